package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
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
            && !problem.constraints().sitesCompete()
            && (long) clusters.sites().length * problem.maxL() <= problem.k();
    if (!Double.isFinite(clusters.factor())
        || !everyAnchorIsReinforced
        || !problem.cost().isLthDistance()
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

  /** The lower bound on the payments that follows from what is proven of the clustering. */
  public static double lowerBound(
      Problem problem, Problem plain, Clusters clusters, Parallel parallel) {
    double bound =
        problem.objective() == Objective.CENTER
            ? radiusBound(clusters)
            : sumBound(problem, plain, clusters, parallel);
    return bound > 0 && Double.isFinite(bound) && everyClientNeedsAFullBall(problem)
        ? bound * ROUNDING
        : 0;
  }

  /** Under it, m + 1 clients would have disjoint balls with l centers in each: more than k. */
  private static double radiusBound(Clusters clusters) {
    return clusters.spread() / 2;
  }

  /**
   * The best plain clustering costs at most twice the least sum of l-th distances, and at l = 1 it
   * is that sum. Of any rank weights, the last is paid on it. A cover pays for no distance.
   */
  private static double sumBound(
      Problem problem, Problem plain, Clusters clusters, Parallel parallel) {
    double last = problem.cost().rankWeights(problem.maxL())[problem.maxL() - 1];
    if (!Double.isFinite(clusters.factor()) || problem.cost().isCover()) {
      return 0;
    }
    double plainBound =
        last * Evaluation.of(plain, clusters.sites(), parallel).cost() / clusters.factor();
    return problem.maxL() == 1 && problem.space().sitesArePoints() ? plainBound : plainBound / 2;
  }

  private static boolean everyClientNeedsAFullBall(Problem problem) {
    return problem.minL() == problem.maxL()
        && problem.centersAreClients()
        && problem.outliers() == 0
        && problem.space().isMetric();
  }
}
