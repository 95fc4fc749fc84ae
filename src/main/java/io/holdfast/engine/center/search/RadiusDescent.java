package io.holdfast.engine.center.search;

import io.holdfast.engine.center.core.Radii;
import io.holdfast.engine.center.local.ActiveSetSearch;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/**
 * Shrinks the radius on one subproblem. It asks for large steps while they come easily, and in the
 * end for any radius below the best.
 */
final class RadiusDescent implements RadiusSearch {
  private static final double FIRST_STRIDE = 0.06;
  private static final double LEAST_STRIDE = 0.002;

  /** A stride is halved after this many steps for each center without success. */
  private static final long STEPS_PER_CENTER = 20;

  private static final long LEAST_PATIENCE = 200;

  private final ActiveSetSearch coverSearch;
  private final long patience;
  private Scored best;
  private double stride = FIRST_STRIDE;
  private long stepsAtChange;

  /** Starts from a placement whose cost on the subproblem is at most the given one. */
  RadiusDescent(
      Problem problem, Subproblem subproblem, Scored start, SplittableRandom random, Work work) {
    coverSearch =
        new ActiveSetSearch(problem, subproblem, start.centers(), start.cost(), random, work);
    coverSearch.allowCounts(problem.constraints().minK(), problem.k());
    patience = LEAST_PATIENCE + STEPS_PER_CENTER * start.centers().length;
    best = start;
  }

  @Override
  public void run(double lowerBound, Work work) {
    while (!work.isDone() && lowerBound <= Radii.toBeat(best)) {
      double radius = Math.max(lowerBound, Radii.toBeat(best) * (1 - stride));
      double cost = Double.POSITIVE_INFINITY;
      while (cost > radius && !work.isDone() && !isOutOfPatience()) {
        cost =
            coverSearch.advance(
                radius, stride > 0 ? stepsAtChange + patience : Long.MAX_VALUE, work);
        if (cost <= Radii.toBeat(best)) {
          best = new Scored(coverSearch.centers(), cost);
          coverSearch.narrow(cost, work);
        }
      }
      if (cost <= radius) {
        stepsAtChange = coverSearch.steps();
      } else if (isOutOfPatience()) {
        stride = stride / 2 < LEAST_STRIDE ? 0 : stride / 2;
        stepsAtChange = coverSearch.steps();
      }
    }
  }

  /** Starts with steps of at most this share of the radius. */
  void limitStride(double share) {
    stride = share < stride ? share : stride;
  }

  private boolean isOutOfPatience() {
    return stride > 0 && coverSearch.steps() - stepsAtChange >= patience;
  }

  /** The best placement, with its cost on the subproblem. */
  @Override
  public Scored best() {
    return best;
  }

  @Override
  public void adopt(Scored placement, Work work) {
    best = placement;
    coverSearch.moveTo(placement.centers(), work);
    coverSearch.narrow(placement.cost(), work);
  }

  @Override
  public int[] activeClients() {
    return coverSearch.activeClients();
  }
}
