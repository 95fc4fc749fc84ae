package io.holdfast.engine.phases;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Task;
import io.holdfast.engine.capacity.CapacitatedSearch;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;

/** An upper estimate of a run's live memory, by which work is admitted. */
public final class MemoryEstimate {
  private static final double FIXED = 200_000;

  /** A site index and a distance. */
  private static final double ENTRY = 12;

  /** A search's lists of pairs of a point and a site. */
  private static final double PER_PAIR = 30;

  private static final double MOST_FOR_PAIRS = 150e6;

  private MemoryEstimate() {}

  public static long of(Task task) {
    Problem problem = task.problem();
    double places = Math.max(problem.pointCount(), problem.siteCount());
    int depth = Math.max(problem.l(), problem.maxL());
    double bytes =
        FIXED + problem.space().workingBytes(depth + 1) + places * (32 + 2 * ENTRY * depth);
    if (task instanceof Task.Solve solve) {
      bytes += search(problem, solve.options(), places);
      bytes += problem.capacities() == null ? 0 : CapacitatedSearch.memoryEstimate(problem);
    }
    if (task instanceof Task.Curve curve) {
      double steps = (curve.to() - curve.from()) / (double) curve.step() + 1;
      bytes += steps * curve.to() * ENTRY;
    }
    if (!(task instanceof Task.Solve solve) || solve.options().failureReport()) {
      bytes += places * (16 + 4 * ENTRY) + problem.constraints().minK() * 400.0;
    }
    return (long) bytes;
  }

  private static double search(Problem problem, SolveOptions options, double places) {
    if (!options.improve() && problem.objective() == Objective.CENTER) {
      return 0;
    }
    double cells = (double) problem.pointCount() * problem.siteCount();
    double perPlace = options.improve() ? 80 + 40.0 * (problem.maxL() + 1) : 60;
    return places * perPlace
        + Math.min(PER_PAIR * cells, MOST_FOR_PAIRS)
        + Tabulation.bytes(problem, options);
  }
}
