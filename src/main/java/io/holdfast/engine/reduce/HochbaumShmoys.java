package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Problem;

/**
 * Plain m-center by bisection on a threshold: a sweep picks each client that is farther than the
 * threshold from the picks so far, and succeeds if m picks are enough.
 *
 * <p>Guarantee: 2, if distances are metric. A failed sweep shows m + 1 clients that are far apart,
 * and the bisection ends when a successful one covers all within that distance. If the budget
 * expires first, the factor is what has been proven by then.
 *
 * <p>Cost: about log n sweeps, each like a farthest-first traversal.
 *
 * <p>Paper: Hochbaum and Shmoys, "A best possible heuristic for the k-center problem", 1985.
 */
public final class HochbaumShmoys implements PlainClustering {
  @Override
  public Clusters cluster(Problem plain, Budget budget) {
    Sweep best = sweep(plain, Double.MAX_VALUE, budget);
    double spread = 0;
    while (Double.isFinite(best.radius) && spread < best.radius && !budget.expired()) {
      double threshold = Math.min(spread / 2 + best.radius / 2, Math.nextDown(best.radius));
      Sweep sweep = sweep(plain, Math.max(spread, threshold), budget);
      if (sweep.spread > 0) {
        spread = sweep.spread;
      }
      if (sweep.radius < best.radius) {
        best = sweep;
      }
    }
    return new Clusters(best.sites, Math.max(2, FarthestFirst.factor(best.radius, spread)), spread);
  }

  /** The spread is above the threshold if the sweep failed, and 0 if not. */
  private record Sweep(int[] sites, double radius, double spread) {}

  private static Sweep sweep(Problem plain, double threshold, Budget budget) {
    var traversal = new Traversal(plain);
    double closest = Double.POSITIVE_INFINITY;
    for (int point : plain.clients()) {
      if (traversal.gap(point) > threshold) {
        budget.control().throwIfCancelled();
        closest = Math.min(closest, traversal.gap(point));
        if (traversal.picks() == plain.k()) {
          return new Sweep(traversal.sites(), traversal.radius(), closest);
        }
        traversal.pick(point);
      }
    }
    return new Sweep(traversal.sites(), traversal.radius(), 0);
  }
}
