package io.holdfast.engine.center.core;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;

/** How much counted work a search for a radius gets, and what its queries cost. */
public final class CoverWork {
  private CoverWork() {}

  /** The work for a whole search: 0.1 s for 100 points, 2 s for 1,000 and at most 3 s. */
  public static long allowance(Problem problem, Budget budget) {
    if (budget.openEnded()) {
      return Long.MAX_VALUE / 4;
    }
    double points = problem.clients().length;
    double size = Math.max(points, Math.sqrt(points * problem.allowedSites().length));
    double millis = Math.min(3000, Math.max(50, 90 * StrictMath.pow(size / 100, 1.3)));
    return (long) (millis * Work.MILLISECOND * budget.effort());
  }

  /** This share of what is left. */
  public static Work share(Work work, double share) {
    return work.part((long) (work.left() * share));
  }

  /** A query that found {@code hits} of the {@code indexed} items. */
  public static long ofQuery(Space space, int indexed, int hits) {
    double visited = indexed;
    if (!space.hasCheapDistances()) {
      visited =
          2.0 * (hits + 1) * Math.max(1.0, (double) space.pointCount() / Math.max(1, indexed));
    } else if (space.hasLocalQueries()) {
      visited = 3.0 * hits + 100;
    }
    return (long) (visited * space.distanceCost()) + 6L * hits + 50;
  }

  /** Finding each point's {@code depth} nearest of some centers. */
  public static long ofNearest(Space space, int centers, int depth) {
    double visited = centers;
    if (!space.hasCheapDistances()) {
      visited = 4.0 * depth;
    } else if (space.hasLocalQueries()) {
      visited = Math.min(2.0 * centers, 10 + 2.0 * depth);
    }
    return (long) (space.pointCount() * (visited * space.distanceCost() + 25.0 * depth));
  }
}
