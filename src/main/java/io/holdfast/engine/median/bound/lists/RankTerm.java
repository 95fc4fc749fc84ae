package io.holdfast.engine.median.bound.lists;

import io.holdfast.engine.model.Cost;
import io.holdfast.engine.work.FallingWeights;
import java.util.ArrayList;
import java.util.List;

/**
 * One term of a payment by rank weights: a weight times the sum of a client's first few trips, or
 * times the last of them. Each term is relaxed as if it were a client of its own.
 *
 * @param need how many trips it is about
 * @param lastOnly whether only the longest of them counts
 */
public record RankTerm(int need, double weight, boolean lastOnly) {
  /**
   * Terms that add up to the payment. As much as possible goes into sums, whose relaxation is the
   * tighter: that is all of it if the rank weights never rise.
   */
  public static List<RankTerm> exact(Cost cost, int l) {
    double[] weights = cost.rankWeights(l);
    double[] falling = weights.clone();
    var terms = new ArrayList<RankTerm>();
    for (int rank = 1; rank < l; rank++) {
      falling[rank] = Math.min(falling[rank - 1], weights[rank]);
      if (weights[rank] > falling[rank]) {
        terms.add(new RankTerm(rank + 1, weights[rank] - falling[rank], true));
      }
    }
    terms.addAll(sums(falling, cost));
    return terms;
  }

  /** Sums alone, by rising need, that add up to no more than the payment. */
  public static List<RankTerm> pooled(Cost cost, int l) {
    return sums(FallingWeights.pooled(cost.rankWeights(l)), cost);
  }

  /** A last trip that costs nothing still gets a term if it must stay within a cap. */
  private static List<RankTerm> sums(double[] falling, Cost cost) {
    int l = falling.length;
    var terms = new ArrayList<RankTerm>();
    for (int need = 1; need <= l; need++) {
      double weight = falling[need - 1] - (need < l ? falling[need] : 0);
      if (weight > 0) {
        terms.add(new RankTerm(need, weight, false));
      }
    }
    if (cost.hasMaxDistance() && cost.rankWeights(l)[l - 1] == 0) {
      terms.add(new RankTerm(l, 0, false));
    }
    return terms;
  }
}
