package io.holdfast.engine.center;

import java.util.Arrays;

/** A growing list of ints. */
final class IntList {
  private int[] values = new int[4];
  private int size;

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int get(int i) {
    return values[i];
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Moves the last value to place {@code i}, and returns that value. */
  int removeAt(int i) {
    values[i] = values[--size];
    return values[i];
  }

  /** Removes a value that the list holds; the last one takes its place. */
  void removeValue(int value) {
    int i = 0;
    while (values[i] != value) {
      i++;
    }
    removeAt(i);
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
