package io.holdfast.engine.center.dual;

import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.List;

/**
 * What each column costs in the linear programme of a cover. Without knapsacks that is 1. With them
 * it is a blend of its shares of the count and of each knapsack, in which the limit that the
 * openings strain most gains weight. Any blend will do for a proof.
 */
final class ColumnCosts {
  /** How fast the blend follows the strain. Faster, it overshoots, as the openings lag behind. */
  private static final double RATE = 0.3;

  /** A limit keeps this much weight, so that it can soon bind again. */
  private static final double LEAST_WEIGHT = 1e-3;

  private final ColumnOffer offer;
  private final List<Allowance.Knapsack> knapsacks;
  private final int most;
  private final double total;

  /** The weight of each knapsack, and then of the count. They add up to 1. */
  private final double[] blend;

  private final double[] costs;

  /**
   * Starts from a blend, which it changes in place.
   *
   * @param demand the cover's, which no sensible solution has more columns than
   */
  ColumnCosts(ColumnOffer offer, Allowance allowance, int columns, double demand, double[] blend) {
    this.offer = offer;
    knapsacks = allowance.knapsacks();
    most = allowance.most();
    this.blend = blend;
    total = offer.knapsacks() == 0 ? most : Math.min(most, Math.max(1, demand));
    costs = new double[columns];
    Arrays.fill(costs, 1);
    if (offer.knapsacks() > 0) {
      update();
    }
  }

  double of(int column) {
    return costs[column];
  }

  /** The same for any site, whether or not it is a column. */
  double ofSite(int site) {
    double share = blend[knapsacks.size()] / most;
    for (int knapsack = 0; knapsack < knapsacks.size(); knapsack++) {
      share += blend[knapsack] * knapsacks.get(knapsack).share(site);
    }
    return total * share;
  }

  /** What an allowed solution costs at most. */
  double total() {
    return total;
  }

  /** The dual value of each whole knapsack. */
  double[] multipliers() {
    double[] multipliers = new double[offer.knapsacks()];
    Arrays.setAll(multipliers, knapsack -> total * blend[knapsack]);
    return multipliers;
  }

  /** Shifts the blend toward the limits that these openings strain most. */
  void follow(double[] openings, Work work) {
    if (offer.knapsacks() == 0) {
      return;
    }
    double[] strain = strains(openings);
    double largest = Arrays.stream(strain).max().orElseThrow();
    for (int limit = 0; limit < blend.length && largest > 0; limit++) {
      double factor = StrictMath.exp(RATE * (strain[limit] / largest - 1));
      blend[limit] = Math.max(LEAST_WEIGHT, blend[limit] * factor);
    }
    update();
    work.spend(4L * blend.length * costs.length);
  }

  /** What the openings take of the limit that they strain most, in the units of the total. */
  double spentOn(double[] openings) {
    return total * Arrays.stream(strains(openings)).max().orElseThrow();
  }

  private double[] strains(double[] openings) {
    double[] strain = new double[offer.knapsacks() + 1];
    for (int column = 0; column < costs.length; column++) {
      for (int knapsack = 0; knapsack < offer.knapsacks(); knapsack++) {
        strain[knapsack] += openings[column] * offer.share(knapsack, column);
      }
      strain[offer.knapsacks()] += openings[column] / most;
    }
    return strain;
  }

  private void update() {
    double sum = Arrays.stream(blend).sum();
    Arrays.setAll(blend, limit -> blend[limit] / sum);
    Arrays.fill(costs, total * blend[offer.knapsacks()] / most);
    for (int knapsack = 0; knapsack < offer.knapsacks(); knapsack++) {
      for (int column = 0; column < costs.length; column++) {
        costs[column] += total * blend[knapsack] * offer.share(knapsack, column);
      }
    }
  }
}
