package io.holdfast.engine.capacity.knapsack;

import java.util.Arrays;

/**
 * The most profit that fits in a room. It starts from the greedy filling, and branches outwards
 * from the first item that does not fit. Where that takes too long, it answers with the fractional
 * optimum, which is never less.
 *
 * <p>Paper: Pisinger, "An expanding-core algorithm for the exact 0-1 knapsack problem", 1995.
 */
final class Knapsack {
  private static final int MOST_ITEMS_TO_BRANCH = 80;
  private static final int MOST_STEPS = 3000;

  private double[] profits = new double[16];
  private double[] sizes = new double[16];
  private double[] ratios = new double[16];
  private int[] labels = new int[16];

  /** The items by falling ratio. Positions are in this order. */
  private int[] order = new int[16];

  private double[] taken = new double[16];

  /** The positions at which the present filling, and the best, differ from the greedy one. */
  private final int[] flips = new int[MOST_ITEMS_TO_BRANCH];

  private final int[] bestFlips = new int[MOST_ITEMS_TO_BRANCH];
  private int bestFlipCount;

  private int count;
  private double best;
  private double fractional;
  private double priceOfRoom;
  private int steps;

  void clear() {
    count = 0;
  }

  /** The profit must be positive. */
  void add(int label, double profit, double size) {
    if (count == labels.length) {
      profits = Arrays.copyOf(profits, 2 * count);
      sizes = Arrays.copyOf(sizes, 2 * count);
      ratios = Arrays.copyOf(ratios, 2 * count);
      labels = Arrays.copyOf(labels, 2 * count);
      order = new int[2 * count];
      taken = new double[2 * count];
    }
    profits[count] = profit;
    sizes[count] = size;
    ratios[count] = profit / size;
    labels[count++] = label;
  }

  int size() {
    return count;
  }

  /** After {@link #solve}: the label of an item. */
  int label(int position) {
    return labels[order[position]];
  }

  /** After {@link #solve}: the share of that item which is taken. */
  double taken(int position) {
    return taken[position];
  }

  /** After {@link #solve}: the most profit if items could be split. */
  double fractional() {
    return fractional;
  }

  /** After {@link #solve}: what a unit of room adds to that. */
  double priceOfRoom() {
    return priceOfRoom;
  }

  /** How many fillings the last {@link #solve} looked at. */
  int steps() {
    return steps;
  }

  /** No set of the items that fits has more profit. The room must not be negative. */
  double solve(double room) {
    sort();
    double left = room;
    int split = 0;
    best = 0;
    for (; split < count && sizes[order[split]] <= left; split++) {
      left -= sizes[order[split]];
      best += profits[order[split]];
    }
    Arrays.fill(taken, 0, split, 1);
    Arrays.fill(taken, split, count, 0);
    steps = 0;
    priceOfRoom = split < count ? ratios[order[split]] : 0;
    fractional = split < count ? best + left * priceOfRoom : best;
    if (split == count || (count <= MOST_ITEMS_TO_BRANCH && fillExactly(split, left))) {
      return best;
    }
    taken[split] = left / sizes[order[split]];
    return fractional;
  }

  private boolean fillExactly(int split, double left) {
    bestFlipCount = 0;
    branch(split - 1, split, best, left, 0);
    if (steps > MOST_STEPS) {
      return false;
    }
    for (int i = 0; i < bestFlipCount; i++) {
      taken[bestFlips[i]] = 1 - taken[bestFlips[i]];
    }
    return true;
  }

  /** While there is room left it adds an item from {@code next} on; else it takes one out. */
  private void branch(int last, int next, double profit, double left, int depth) {
    if (++steps > MOST_STEPS) {
      return;
    }
    if (left < 0) {
      for (int at = last; at >= 0 && profit + left * ratios[order[at]] > best; at--) {
        flips[depth] = at;
        branch(at - 1, next, profit - profits[order[at]], left + sizes[order[at]], depth + 1);
      }
      return;
    }
    if (profit > best) {
      best = profit;
      bestFlipCount = depth;
      System.arraycopy(flips, 0, bestFlips, 0, depth);
    }
    for (int at = next; at < count && profit + left * ratios[order[at]] > best; at++) {
      flips[depth] = at;
      branch(last, at + 1, profit + profits[order[at]], left - sizes[order[at]], depth + 1);
    }
  }

  /** Many items are first put in order by rounded ratios, which leaves little to insert. */
  private void sort() {
    long[] keys = new long[count > MOST_ITEMS_TO_BRANCH ? count : 0];
    Arrays.setAll(keys, i -> (Double.doubleToLongBits(ratios[i]) & -(1L << 24)) | i);
    Arrays.sort(keys);
    for (int i = 0; i < count; i++) {
      int item = keys.length == 0 ? i : (int) (keys[count - 1 - i] & ((1 << 24) - 1));
      int at = i;
      for (; at > 0 && ratios[order[at - 1]] < ratios[item]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = item;
    }
  }
}
