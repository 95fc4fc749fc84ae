package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.reduce.PlainClustering.Clusters;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is proven of a reinforced clustering. The proofs, in docs/algorithms.md, need a metric and
 * one l for all clients. Weights, separate sites, forbidden sites and zones leave them intact.
 */
public final class Guarantee {
  /** Computed distances obey the triangle inequality only up to their rounding. */
  private static final double ROUNDING = 1 - 1e-9;

  private Guarantee() {}

  /**
   * The approximation factor, or null if a premise is not known to hold.
   *
   * @param farthestFirst whether the clusters come from {@link FarthestFirst#cluster}
   */
  public static @Nullable Double factor(Problem problem, Clusters clusters, boolean farthestFirst) {
    boolean everyAnchorIsReinforced =
        problem.required().length == 0
            && problem.minSeparation() == 0
            && (long) clusters.sites().length * problem.maxL() <= problem.k();
    if (!Double.isFinite(clusters.factor())
        || !everyAnchorIsReinforced
        || problem.charge() != Charge.LTH
        || !everyClientNeedsAFullBall(problem)) {
      return null;
    }
    if (problem.objective() == Objective.MEDIAN) {
      return 1 + 4 * clusters.factor();
    }
    if (!Arrays.stream(clusters.sites()).allMatch(problem::isClient)) {
      return null;
    }
    return farthestFirst ? 3 : 1 + 2 * clusters.factor();
  }

  /**
   * A lower bound on the largest payment. Under a radius below half the spread, m + 1 clients would
   * have disjoint balls with l centers in each, which is more than k.
   */
  public static double radiusBound(Problem problem, Clusters clusters) {
    double spread = clusters.spread();
    return spread > 0 && Double.isFinite(spread) && everyClientNeedsAFullBall(problem)
        ? spread / 2 * ROUNDING
        : 0;
  }

  private static boolean everyClientNeedsAFullBall(Problem problem) {
    return problem.minL() == problem.maxL()
        && problem.centersAreClients()
        && problem.outliers() == 0
        && problem.space().isMetric();
  }
}
