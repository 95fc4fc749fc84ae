package io.holdfast.engine.space;

import java.util.Arrays;

/** Lists of point, site and node indices. */
public final class Indices {
  private Indices() {}

  /** The values at these indices. */
  public static double[] pick(double[] values, int[] at) {
    return Arrays.stream(at).mapToDouble(index -> values[index]).toArray();
  }

  /** The list {@code 0 .. count - 1}. */
  public static int[] upTo(int count) {
    int[] indices = new int[count];
    Arrays.setAll(indices, i -> i);
    return indices;
  }

  /** The values at the given places. */
  public static int[] pick(int[] values, int[] at) {
    int[] picked = new int[at.length];
    Arrays.setAll(picked, i -> values[at[i]]);
    return picked;
  }

  /** For each index below {@code count}, its place in the list, or -1. */
  public static int[] positions(int[] list, int count) {
    int[] positions = new int[count];
    Arrays.fill(positions, -1);
    for (int i = 0; i < list.length; i++) {
      positions[list[i]] = i;
    }
    return positions;
  }

  /** The first place of the largest value. */
  public static int ofLargest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[largest]) {
        largest = i;
      }
    }
    return largest;
  }

  /** Whether the list is {@code 0 .. count - 1}. */
  static boolean isAll(int[] list, int count) {
    if (list.length != count) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      if (list[i] != i) {
        return false;
      }
    }
    return true;
  }
}
