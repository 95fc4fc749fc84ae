package io.holdfast.engine.capacity.bound;

import java.util.Arrays;

/**
 * The most profit that fits in a room, by depth-first branch and bound on Dantzig's bound. Where
 * that takes too long, it answers with the fractional optimum, which is never less.
 */
final class Knapsack {
  private static final int MOST_ITEMS_TO_BRANCH = 80;
  private static final int MOST_STEPS = 3000;

  private double[] profits = new double[16];
  private double[] sizes = new double[16];
  private double[] ratios = new double[16];
  private int[] labels = new int[16];

  /** The items by falling ratio. The arrays below are in this order. */
  private int[] order = new int[16];

  private double[] taken = new double[16];
  private final boolean[] trial = new boolean[MOST_ITEMS_TO_BRANCH];
  private int count;
  private double best;
  private long steps;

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

  /** How many items the last {@link #solve} looked at. */
  long steps() {
    return steps;
  }

  /** No set of the items that fits has more profit. */
  double solve(double room) {
    sort();
    steps = 0;
    if (count <= MOST_ITEMS_TO_BRANCH) {
      best = -1;
      branch(0, room, 0);
      if (steps <= MOST_STEPS) {
        return best;
      }
    }
    double profit = 0;
    double left = room;
    for (int i = 0; i < count; i++) {
      double size = sizes[order[i]];
      taken[i] = size <= left ? 1 : left / size;
      profit += taken[i] * profits[order[i]];
      left = Math.max(0, left - size);
    }
    return profit;
  }

  private void branch(int next, double room, double profit) {
    if (next == count) {
      if (profit > best) {
        best = profit;
        for (int i = 0; i < count; i++) {
          taken[i] = trial[i] ? 1 : 0;
        }
      }
      return;
    }
    steps++;
    int item = order[next];
    if (sizes[item] <= room) {
      trial[next] = true;
      branch(next + 1, room - sizes[item], profit + profits[item]);
    }
    trial[next] = false;
    if (steps <= MOST_STEPS && profit + fractional(next + 1, room) > best) {
      branch(next + 1, room, profit);
    }
  }

  private double fractional(int from, double room) {
    double profit = 0;
    double left = room;
    for (int i = from; i < count; i++) {
      steps++;
      int item = order[i];
      if (sizes[item] > left) {
        return profit + left * ratios[item];
      }
      left -= sizes[item];
      profit += profits[item];
    }
    return profit;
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
