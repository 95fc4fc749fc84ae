package io.holdfast.engine.center.core;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;

/** A placement and its cost. */
public record Scored(int[] centers, double cost) {
  /** Scores the centers over all points. */
  public static Scored of(Problem problem, int[] centers, Work work) {
    return new Scored(centers, evaluate(problem, centers, work).max());
  }

  public static Evaluation evaluate(Problem problem, int[] centers, Work work) {
    work.spendOnNearest(problem.space(), centers.length, problem.maxL());
    work.spend(problem.outliers() > 0 ? 120L * problem.pointCount() : 0);
    return Evaluation.of(problem, centers, work.budget().parallel());
  }

  /**
   * The radius that a better placement must keep. It leaves a little room, because a network's
   * queries may differ in the last digit; a bound that reaches it still counts as optimal.
   */
  public double radiusToBeat() {
    return Math.nextDown(cost * (1 - Incumbent.ROUNDING / 2));
  }
}
