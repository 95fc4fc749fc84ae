package io.holdfast.engine;

import io.holdfast.engine.model.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A placement with the proof of how good it is.
 *
 * @param lowerBound no allowed placement costs less; equal to the cost if optimal
 * @param kLowerBound for {@link Task.Cover} and {@link Task.CoverShare} only: no fewer centers do
 * @param moves how the placement differs from the problem's start, if it has one
 * @param failureReport the placement's own, if the options ask for it
 */
public record Solution(
    Placement placement,
    double cost,
    double lowerBound,
    Baseline baseline,
    StoppedBy stoppedBy,
    @Nullable Integer kLowerBound,
    List<Warning> warnings,
    @Nullable Moves moves,
    @Nullable Assessment failureReport)
    implements Outcome {

  /** With no start and no failure report. */
  public Solution(
      Placement placement,
      double cost,
      double lowerBound,
      Baseline baseline,
      StoppedBy stoppedBy,
      @Nullable Integer kLowerBound,
      List<Warning> warnings) {
    this(placement, cost, lowerBound, baseline, stoppedBy, kLowerBound, warnings, null, null);
  }

  public double gap() {
    return cost == 0 ? 0 : (cost - lowerBound) / cost;
  }

  public boolean optimal() {
    return lowerBound >= cost;
  }

  /** The centers that are not in the start, and the start's sites that are no centers; rising. */
  public record Moves(int[] opened, int[] closed) {}

  /**
   * Reduce-and-reinforce's own outcome.
   *
   * @param anchors point indices, in the order in which they were picked
   * @param centers site indices, rising
   * @param guarantee the proven approximation factor, or null if a premise is not known to hold
   */
  public record Baseline(double cost, int[] anchors, int[] centers, @Nullable Double guarantee) {}
}
