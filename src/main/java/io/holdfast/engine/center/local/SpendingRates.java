package io.holdfast.engine.center.local;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import java.util.Arrays;
import java.util.List;

/**
 * Turns prices into the units of the rows' penalty, so that a swap weighs the two together. A
 * limit's rate rises while the centers overspend it and falls while they do not, which keeps the
 * search at the edge of what it can afford.
 */
final class SpendingRates {
  /** The change in one step: a rate doubles in some 35 steps, about as fast as young weights. */
  private static final double GROWTH = 1.02;

  /** At the least rate, a site of average price is charged this much: nothing, once rounded. */
  private static final double LEAST_CHARGE = 0.1;

  /** No site is charged more for one limit, which keeps sums far from overflow. */
  private static final double MOST_CHARGE = 1e15;

  private final List<SpendingLimit> limits;

  /** For each limit, the mean of its prices, and what a site of that price is charged. */
  private final double[] meanPrices;

  private final double[] charges;

  SpendingRates(Problem problem, int[] sites) {
    limits = problem.constraints().spendingLimits();
    meanPrices = limits.stream().mapToDouble(limit -> meanPrice(limit, sites)).toArray();
    charges = new double[limits.size()];
    Arrays.fill(charges, 1);
  }

  private static double meanPrice(SpendingLimit limit, int[] sites) {
    return Arrays.stream(sites)
        .mapToDouble(site -> Math.min(limit.price(site), limit.limit()))
        .filter(price -> price > 0)
        .average()
        .orElse(1);
  }

  boolean isEmpty() {
    return charges.length == 0;
  }

  double price(int limit, int site) {
    return limits.get(limit).price(site);
  }

  /** What opening the site adds to the penalty. */
  long charge(int site) {
    double charge = 0;
    for (int limit = 0; limit < charges.length; limit++) {
      charge += Math.min(MOST_CHARGE, price(limit, site) / meanPrices[limit] * charges[limit]);
    }
    return Math.round(charge);
  }

  void adapt(CenterSlots centers) {
    for (int limit = 0; limit < charges.length; limit++) {
      double next = centers.overspends(limit) ? charges[limit] * GROWTH : charges[limit] / GROWTH;
      charges[limit] = Math.max(LEAST_CHARGE, Math.min(MOST_CHARGE, next));
    }
  }
}
