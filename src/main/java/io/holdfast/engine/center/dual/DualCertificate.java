package io.holdfast.engine.center.dual;

import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.subproblem.ClientCells;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Duals on some clients, checked against every site without storing a cover. The proof is that of
 * {@link CoverRelaxation}: a placement's sites must be worth the weighted demand.
 */
final class DualCertificate {
  private final Problem problem;
  private final int[] points;
  private final double[] duals;
  private final int[] sizes;
  private final double[] multipliers;

  /**
   * What each site is worth at some rising radii, called levels.
   *
   * @param limits for each level, a radius below which no site is worth more than it is there
   */
  record Worth(double[][] levels, double[] limits) {}

  /**
   * For distinct clients, and duals that are not negative.
   *
   * @param sizes how many outliers it takes to leave each point unserved
   */
  DualCertificate(
      Problem problem, int[] points, double[] duals, int[] sizes, double[] multipliers) {
    this.multipliers = multipliers;
    this.sizes = sizes;
    this.problem = problem;
    this.points = points;
    this.duals = duals;
  }

  /**
   * The worth at {@code count} evenly spaced radii above {@code low}, of which the last is {@code
   * high} itself; null if the budget expires.
   */
  @Nullable Worth worth(SiteIndex sites, double low, double high, int count, Work work) {
    double[][] worth = new double[count][problem.siteCount()];
    double[] nearest = new double[count];
    Arrays.fill(nearest, high);
    double perLevel = high > low ? count / (high - low) : 0;
    var hits = new Hits();
    for (int i = 0; i < points.length; i++) {
      if (work.hasExpired()) {
        return null;
      }
      if (duals[i] == 0) {
        continue;
      }
      int own = problem.centersAreClients() ? -1 : points[i];
      if (own >= 0 && !problem.isForbidden(own)) {
        worth[0][own] += duals[i] * problem.l(own);
      }
      sites.within(points[i], high, hits);
      work.spend(CoverWork.ofQuery(problem.space(), problem.allowedSites().length, hits.size()));
      for (int j = 0; j < hits.size(); j++) {
        double distance = hits.distance(j);
        int level = Math.max(0, Math.min(count - 1, (int) ((distance - low) * perLevel)));
        worth[level][hits.item(j)] += hits.item(j) == own ? 0 : duals[i];
        nearest[level] = distance < nearest[level] ? distance : nearest[level];
      }
    }
    double[] limits = new double[count];
    limits[count - 1] = high;
    for (int level = 1; level < count; level++) {
      limits[count - 1 - level] = Math.min(limits[count - level], nearest[count - level]);
      for (int site = 0; site < worth[level].length; site++) {
        worth[level][site] += worth[level - 1][site];
      }
    }
    work.spend(3L * count * problem.siteCount());
    return new Worth(worth, limits);
  }

  /** Whether the required sites and any that are allowed beside them are not worth enough. */
  boolean refute(double[] worth, Allowance besideRequired, Work work) {
    double[] demands = new double[points.length];
    Arrays.setAll(demands, i -> duals[i] * problem.l(points[i]));
    double demand = Arrays.stream(demands).sum();
    double offered = ClientCells.mostValue(demands, sizes, problem.outliers());
    double[] free = worth.clone();
    for (int site : problem.required()) {
      offered += worth[site];
      free[site] = 0;
    }
    offered +=
        new ColumnOffer(Indices.upTo(free.length), besideRequired).of(free, multipliers, work);
    work.spend(12L * free.length);
    return CoverRelaxation.surplus(offered, demand) < 0;
  }
}
