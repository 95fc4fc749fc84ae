package io.holdfast.engine.work;

/**
 * Finds the largest of some values, none of them NaN, without sorting them.
 *
 * <p>Cost: linear on average. Paper: Hoare, "Algorithm 65: Find", 1961.
 */
public final class Quickselect {
  private Quickselect() {}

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
