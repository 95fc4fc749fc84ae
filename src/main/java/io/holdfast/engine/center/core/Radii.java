package io.holdfast.engine.center.core;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;

/** Scores placements by their radius, and charges the work. */
public final class Radii {
  private Radii() {}

  /** Scores the centers over all points. */
  public static Scored score(Problem problem, int[] centers, Work work) {
    return new Scored(centers, evaluate(problem, centers, work).max());
  }

  public static Evaluation evaluate(Problem problem, int[] centers, Work work) {
    work.spend(CoverWork.ofNearest(problem.space(), centers.length, problem.maxL()));
    work.spend(problem.outliers() > 0 ? 120L * problem.pointCount() : 0);
    return Evaluation.of(problem, centers, work.parallel());
  }

  /**
   * The radius that a better placement must keep. It leaves a little room, because a network's
   * queries may differ in the last digit; a bound that reaches it still counts as optimal.
   */
  public static double toBeat(Scored placement) {
    return Math.nextDown(placement.cost() * (1 - Incumbent.ROUNDING / 2));
  }
}
