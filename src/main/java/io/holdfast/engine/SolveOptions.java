package io.holdfast.engine;

import io.holdfast.engine.model.Objective;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to search.
 *
 * @param improve false for plain reduce-and-reinforce
 * @param swaps 1 or 2: how many centers local search exchanges at once
 * @param anchors from 1 to k / l distinct points to reinforce in place of the subroutine's, or null
 * @param timeLimit null to stop by counted work
 * @param targetGap the search ends as soon as the gap is at most this
 * @param failureReport whether a {@link Solution} is to hold the failure report of its placement
 */
public record SolveOptions(
    boolean improve,
    Subroutine subroutine,
    int swaps,
    int @Nullable [] anchors,
    @Nullable Duration timeLimit,
    long seed,
    double targetGap,
    boolean failureReport) {

  /** With no target gap and no failure report. */
  public SolveOptions(
      boolean improve,
      Subroutine subroutine,
      int swaps,
      int @Nullable [] anchors,
      @Nullable Duration timeLimit,
      long seed) {
    this(improve, subroutine, swaps, anchors, timeLimit, seed, 0, false);
  }

  public static SolveOptions defaults(Objective objective) {
    return new SolveOptions(true, Subroutine.defaultFor(objective), 1, null, null, 0);
  }
}
