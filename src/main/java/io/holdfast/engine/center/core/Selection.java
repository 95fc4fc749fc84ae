package io.holdfast.engine.center.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Orders indices without boxing them. */
public final class Selection {
  private Selection() {}

  /**
   * The items by falling key, compared as floats, and then in the given order. No key is negative.
   */
  public static int[] falling(int[] items, IntToDoubleFunction key) {
    long[] packed = new long[items.length];
    for (int i = 0; i < items.length; i++) {
      long bits = Float.floatToIntBits((float) key.applyAsDouble(items[i]));
      packed[i] = -bits << 32 | i;
    }
    Arrays.sort(packed);
    int[] ranked = new int[items.length];
    Arrays.setAll(ranked, i -> items[(int) packed[i]]);
    return ranked;
  }

  /** The first {@code count} items, or all if there are fewer. */
  public static int[] first(int[] items, int count) {
    return items.length <= count ? items : Arrays.copyOf(items, count);
  }

  /** Up to {@code count} of the items, in random order. */
  public static int[] sample(int[] items, int count, SplittableRandom random) {
    int[] shuffled = items.clone();
    for (int i = 0; i < Math.min(count, items.length); i++) {
      int j = random.nextInt(i, items.length);
      int item = shuffled[j];
      shuffled[j] = shuffled[i];
      shuffled[i] = item;
    }
    return first(shuffled, count);
  }

  /** The distinct items of all the lists, rising. */
  public static int[] union(int[]... lists) {
    var all = new BitSet();
    for (int[] list : lists) {
      Arrays.stream(list).forEach(all::set);
    }
    return all.stream().toArray();
  }

  /**
   * The sum of the {@code count} largest values, which move to the front, the least of them last.
   */
  public static double sumOfLargest(double[] values, int size, int count) {
    int taken = Math.min(size, count);
    if (taken > 0) {
      largest(values, size, taken - 1);
    }
    double sum = 0;
    for (int i = 0; i < taken; i++) {
      sum += values[i];
    }
    return sum;
  }

  /** The value of this rank, counted from 0 for the largest. Reorders the first {@code size}. */
  public static double largest(double[] values, int size, int rank) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      double pivot = values[(low + high) >>> 1];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] > pivot) {
          i++;
        }
        while (values[j] < pivot) {
          j--;
        }
        if (i <= j) {
          double value = values[i];
          values[i++] = values[j];
          values[j--] = value;
        }
      }
      if (rank <= j) {
        high = j;
      } else if (rank >= i) {
        low = i;
      } else {
        break;
      }
    }
    return values[rank];
  }
}
