package io.holdfast.engine.capacity.bound;

import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Problem;
import java.util.Arrays;

/** What each rank of a list costs and takes, in a relaxation that forgets the order of the list. */
final class RankTerms {
  private final double[][] weights;
  private final double[] roomShares;

  RankTerms(Problem problem, Tariff tariff) {
    weights = new double[problem.maxL() + 1][];
    Arrays.setAll(weights, l -> neverRising(tariff.rankWeights(l)));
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

  /**
   * The rank weights, with each rising run replaced by its mean. That moves weight to shorter
   * trips, so no list costs more; and the relaxation gains nothing by putting a list out of order.
   */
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

  private static double[] neverRising(double[] given) {
    double[] pooled = new double[given.length];
    for (int from = 0; from < given.length; ) {
      int to = from + 1;
      double highest = given[from];
      double sum = 0;
      for (int end = from + 1; end <= given.length; end++) {
        sum += given[end - 1];
        if (sum / (end - from) > highest) {
          highest = sum / (end - from);
          to = end;
        }
      }
      Arrays.fill(pooled, from, to, highest);
      from = to;
    }
    return pooled;
  }
}
