package io.holdfast.engine.capacity.bound;

import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.work.Work;

/** Bisects for the largest radius within which the {@link KnapsackBound} rules out every plan. */
public final class RadiusBound {
  /** A bisection ends when its range is this share of the radius. */
  private static final double PRECISION = 2e-3;

  private static final int BISECTIONS = 5;
  private static final int EFFORT_GROWTH = 4;

  private final PlanningData data;
  private final NearSites near;
  private final int leastK;
  private final BestPlan best;
  private long workPerProof;
  private double undecided = Double.POSITIVE_INFINITY;
  private int bisections;

  /** The rows must be of all sites that may open. */
  public RadiusBound(PlanningData data, NearSites near, int leastK, BestPlan best) {
    this.data = data;
    this.near = near;
    this.leastK = leastK;
    this.best = best;
    workPerProof = Work.MILLISECOND + 50_000L * data.problem().clients().length;
  }

  /** Tries one radius below that of the best plan. Returns whether more tries are worthwhile. */
  public boolean step(Work work) {
    double low = best.lowerBound();
    double high = Math.min(undecided, best.cutoff());
    double radius = low + (high - low) / 2;
    boolean last = high - low <= PRECISION * high;
    if (KnapsackBound.rulesOut(data, near, leastK, radius, work.part(workPerProof))) {
      best.prove(nextDistance(radius, work));
    } else if (last || nextDistance(low, work) > radius) {
      undecided = Double.POSITIVE_INFINITY;
      workPerProof *= EFFORT_GROWTH;
      bisections++;
    } else {
      undecided = radius;
    }
    if (undecided <= best.lowerBound()) {
      undecided = Double.POSITIVE_INFINITY;
    }
    return bisections < BISECTIONS;
  }

  /** No distance from a client to a site lies between the radius and this. */
  private double nextDistance(double radius, Work work) {
    double next = Double.POSITIVE_INFINITY;
    for (int point : data.problem().clients()) {
      double[] distances = near.distances(point);
      int end = near.offset(point) + near.length(point);
      int at = near.offset(point);
      while (at < end && distances[at] <= radius) {
        at++;
      }
      work.spend(5 + at - near.offset(point));
      next = Math.min(next, at < end ? distances[at] : Math.max(radius, near.horizon(point)));
    }
    return next;
  }
}
