package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Problem;

/** The "reduce" step: ordinary m-center or m-median clustering, with no fault tolerance. */
public interface PlainClustering {
  /**
   * Picks at most {@code plain.k()} distinct sites. It delivers even if the budget has expired, and
   * even if no choice reaches every client.
   *
   * @param plain a problem with {@code l} = 1 and no option but weights and forbidden sites
   */
  Clusters cluster(Problem plain, Budget budget);

  /**
   * A plain clustering and what is proven of it if the space is metric.
   *
   * @param factor the clustering costs at most this multiple of the best one; infinite if nothing
   *     is proven
   * @param spread some m + 1 clients are pairwise at least this far apart
   */
  record Clusters(int[] sites, double factor, double spread) {
    public Clusters(int[] sites, double factor) {
      this(sites, factor, 0);
    }
  }
}
