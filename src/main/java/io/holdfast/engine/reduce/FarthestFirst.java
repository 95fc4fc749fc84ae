package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;

/**
 * Plain m-center: starts at the first client, then always picks the client farthest from the picks.
 *
 * <p>Guarantee: 2, if distances are metric. The picks and the farthest client are pairwise at least
 * the radius apart, and two of them must share a center.
 *
 * <p>Cost: m passes over the points; with a spatial index, each pass visits only the points that
 * the pick comes nearer to.
 *
 * <p>Paper: Gonzalez, "Clustering to minimize the maximum intercluster distance", 1985.
 */
public final class FarthestFirst implements PlainClustering {
  @Override
  public Clusters cluster(Problem plain, Budget budget) {
    var traversal = new Traversal(plain);
    while (traversal.picks() < plain.k() && traversal.gap(traversal.farthest()) >= 0) {
      budget.control().throwIfCancelled();
      traversal.pick(traversal.farthest());
    }
    return new Clusters(traversal.sites(), 2, traversal.radius());
  }

  /** What a farthest-first traversal proves about sites that were chosen in another way. */
  public Clusters certify(Problem plain, int[] sites, Budget budget) {
    double spread = cluster(plain, budget).spread();
    double radius = Evaluation.of(plain, sites, budget.parallel()).cost();
    return new Clusters(sites, factor(radius, spread), spread);
  }

  /** The best m-center has at least half the spread as its radius. */
  static double factor(double radius, double spread) {
    if (radius == 0) {
      return 1;
    }
    return Double.isInfinite(radius) ? radius : Math.max(1, 2 * radius / spread);
  }
}
