package io.holdfast.engine.capacity.knapsack;

import java.util.Arrays;

/** What clients would pay each site, and the room that they would take: its knapsack's items. */
final class SiteItems {
  /** In place of an item or a bid. */
  static final int NONE = -1;

  /** Each site's items are a linked list. */
  private final int[] firsts;

  private final double[] totals;
  private int[] nexts = new int[256];
  private double[] profits = new double[256];
  private double[] sizes = new double[256];
  private int[] met = new int[256];
  private int[] givenUp = new int[256];
  private boolean[] forced = new boolean[256];
  private int count;

  SiteItems(int siteCount) {
    firsts = new int[siteCount];
    totals = new double[siteCount];
  }

  void clear() {
    Arrays.fill(firsts, NONE);
    Arrays.fill(totals, 0);
    count = 0;
  }

  /**
   * Adds an item that meets one bid and may give up another.
   *
   * @param must whether the site has to take it; only then may the profit be 0 or less
   */
  void add(int site, double profit, double size, int meets, int givesUp, boolean must) {
    if (count == met.length) {
      int length = count + count / 2;
      nexts = Arrays.copyOf(nexts, length);
      profits = Arrays.copyOf(profits, length);
      sizes = Arrays.copyOf(sizes, length);
      met = Arrays.copyOf(met, length);
      givenUp = Arrays.copyOf(givenUp, length);
      forced = Arrays.copyOf(forced, length);
    }
    nexts[count] = firsts[site];
    profits[count] = profit;
    sizes[count] = size;
    met[count] = meets;
    givenUp[count] = givesUp;
    forced[count] = must;
    firsts[site] = count++;
    totals[site] += profit;
  }

  int count() {
    return count;
  }

  /** The profit of all the site's items. */
  double total(int site) {
    return totals[site];
  }

  int first(int site) {
    return firsts[site];
  }

  int next(int item) {
    return nexts[item];
  }

  double profit(int item) {
    return profits[item];
  }

  double size(int item) {
    return sizes[item];
  }

  int met(int item) {
    return met[item];
  }

  int givenUp(int item) {
    return givenUp[item];
  }

  boolean isForced(int item) {
    return forced[item];
  }
}
