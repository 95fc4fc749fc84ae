package io.holdfast.engine.capacity.knapsack;

import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.FallingWeights;
import java.util.Arrays;

/** What each rank of a list costs and takes, in a relaxation that forgets the order of the list. */
final class RankTerms {
  private final Problem problem;
  private final double[][] weights;
  private final double[] roomShares;

  RankTerms(Problem problem, Tariff tariff) {
    this.problem = problem;
    weights = new double[problem.maxL() + 1][];
    Arrays.setAll(weights, l -> FallingWeights.pooled(tariff.rankWeights(l)));
    roomShares = new double[problem.maxL()];
    Arrays.fill(roomShares, 1);
    long allZones = Arrays.stream(problem.allowedSites()).map(problem::zone).distinct().count();
    long zones = Math.min(problem.k(), allZones);
    if (!Outages.isDedicated(problem) && zones > problem.maxL()) {
      for (int rank = 1; rank < roomShares.length; rank++) {
        roomShares[rank] = roomShares[rank - 1] * (problem.maxL() - rank) / (double) (zones - rank);
      }
    }
  }

  /** The pooled rank weights. With them, a list that is out of order gains nothing. */
  double[] weights(int l) {
    return weights[l];
  }

  /**
   * The share of its demand that a client of this rank brings, as a mean over all outages of l − 1
   * other zones. A center that holds in each of them holds the mean. It never rises with the rank.
   */
  double roomShare(int rank) {
    return roomShares[rank];
  }

  /**
   * Gives each client's ranks that cost and take the same the mean of their values. The bound is
   * concave and symmetric in their bids, so equal bids are best, and save the ascent a ridge.
   */
  void shareAmongEqualRanks(double[] values) {
    int depth = problem.maxL();
    for (int point : depth > 1 ? problem.clients() : new int[0]) {
      int l = problem.l(point);
      for (int from = 0, to = 1; from < l; from = to++) {
        double sum = values[point * depth + from];
        for (;
            to < l && weights[l][to] == weights[l][from] && roomShares[to] == roomShares[from];
            to++) {
          sum += values[point * depth + to];
        }
        Arrays.fill(values, point * depth + from, point * depth + to, sum / (to - from));
      }
    }
  }
}
