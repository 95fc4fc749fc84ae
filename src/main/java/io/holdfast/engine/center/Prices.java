package io.holdfast.engine.center;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import java.util.Arrays;

/**
 * Prices on some clients, checked against every site without storing a cover. The proof is that of
 * {@link Relaxation}: a placement's sites must be worth the priced demand.
 */
final class Prices {
  private final Problem problem;
  private final int[] points;
  private final double[] prices;

  /** For distinct clients, and prices that are not negative. */
  Prices(Problem problem, int[] points, double[] prices) {
    this.problem = problem;
    this.points = points;
    this.prices = prices;
  }

  /**
   * What each site is worth at each of {@code count} evenly spaced radii: those of {@link #radius}.
   * The result is empty if the budget expires.
   */
  double[][] worth(SiteIndex sites, double low, double high, int count, Work work) {
    double[][] worth = new double[count][problem.siteCount()];
    double perLevel = high > low ? count / (high - low) : 0;
    var hits = new Hits();
    for (int i = 0; i < points.length; i++) {
      if (work.hasExpired()) {
        return new double[0][];
      }
      if (prices[i] == 0) {
        continue;
      }
      int own = problem.centersAreClients() ? -1 : points[i];
      if (own >= 0 && !problem.isForbidden(own)) {
        worth[0][own] += prices[i] * problem.l(own);
      }
      sites.within(points[i], high, hits);
      work.spendOnQuery(problem.space(), problem.allowedSites().length, hits.size());
      for (int j = 0; j < hits.size(); j++) {
        // Rounded towards the lower level, where a site counts too early rather than too late.
        int level = (int) Math.max(0, (hits.distance(j) - low) * perLevel - 1e-6);
        worth[Math.min(level, count - 1)][hits.item(j)] += hits.item(j) == own ? 0 : prices[i];
      }
    }
    for (int level = 1; level < count; level++) {
      for (int site = 0; site < worth[level].length; site++) {
        worth[level][site] += worth[level - 1][site];
      }
    }
    work.spend(3L * count * problem.siteCount());
    return worth;
  }

  /** The radius of a level: every site within it, or a little further, counts there. */
  static double radius(double low, double high, int count, int level) {
    return level == count - 1 ? high : low + (high - low) * (level + 1) / count;
  }

  /** Whether no {@code count} sites, the required among them, are worth enough. */
  boolean refute(double[] worth, int count, Work work) {
    double[] demands = new double[points.length];
    Arrays.setAll(demands, i -> prices[i] * problem.l(points[i]));
    double demand = Arrays.stream(demands).sum();
    double offered = Ranking.sumOfLargest(demands, demands.length, problem.outliers());
    double[] free = worth.clone();
    for (int site : problem.required()) {
      offered += worth[site];
      free[site] = 0;
    }
    offered += Ranking.sumOfLargest(free, free.length, count - problem.required().length);
    work.spend(12L * free.length);
    return Relaxation.surplus(offered, demand) < 0;
  }
}
