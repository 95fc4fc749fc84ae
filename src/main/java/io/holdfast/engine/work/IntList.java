package io.holdfast.engine.work;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
  private int[] values = new int[4];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int i) {
    return values[i];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Moves the last value to place {@code i}, and returns that value. */
  public int removeAt(int i) {
    values[i] = values[--size];
    return values[i];
  }

  /** Removes a value that the list holds; the last one takes its place. */
  public void removeValue(int value) {
    int i = 0;
    while (values[i] != value) {
      i++;
    }
    removeAt(i);
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
