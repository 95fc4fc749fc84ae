package io.holdfast.engine.work;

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

  /** The distinct items of all the lists, in the order in which they first appear. */
  public static int[] distinct(int[]... lists) {
    var seen = new BitSet();
    var items = new IntList();
    for (int[] list : lists) {
      for (int item : list) {
        if (!seen.get(item)) {
          seen.set(item);
          items.add(item);
        }
      }
    }
    return items.toArray();
  }

  /** The distinct items of all the lists, rising. */
  public static int[] union(int[]... lists) {
    var all = new BitSet();
    for (int[] list : lists) {
      Arrays.stream(list).forEach(all::set);
    }
    return all.stream().toArray();
  }
}
