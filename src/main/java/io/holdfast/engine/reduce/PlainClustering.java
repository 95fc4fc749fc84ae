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
   * A plain clustering and what is proven of it.
   *
   * @param factor the clustering costs at most this multiple of the best one if the space is
   *     metric; infinite if nothing is proven
   */
  record Clusters(int[] sites, double factor) {}
}
