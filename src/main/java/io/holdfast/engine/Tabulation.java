package io.holdfast.engine;

import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import java.time.Duration;

/** Computes all distances up front where they are costly and few, since searches reuse them. */
final class Tabulation {
  private static final double MOST_CELLS = 6e6;
  private static final double MOST_NANOS = 1.5e9;

  /** Below this many nanoseconds, computing a distance is as good as looking it up. */
  private static final double COSTLY = 4;

  private Tabulation() {}

  static Problem ifWorthwhile(Problem problem, SolveOptions options, Parallel parallel) {
    return isWorthwhile(problem, options)
        ? problem.toBuilder().space(Spaces.tabulated(problem.space(), parallel)).build()
        : problem;
  }

  static boolean isWorthwhile(Problem problem, SolveOptions options) {
    Space space = problem.space();
    boolean searches = options.improve() || problem.objective() == Objective.MEDIAN;
    boolean costly =
        !space.hasCheapDistances() || (!space.hasLocalQueries() && space.distanceCost() > COSTLY);
    double cells = (double) space.pointCount() * space.siteCount();
    Duration limit = options.timeLimit();
    double nanos = limit == null ? MOST_NANOS : Math.min(MOST_NANOS, 1e7 + limit.toNanos() / 3.0);
    return searches && costly && cells <= MOST_CELLS && cells * space.distanceCost() <= nanos;
  }
}
