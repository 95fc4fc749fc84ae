package io.holdfast.engine.space;

import java.util.Arrays;

/** A reusable list of points or sites with their distances: the answer to a query. */
public final class Hits {
  private int[] items = new int[16];
  private double[] distances = new double[16];
  private int size;
  private double[] scratch = new double[0];

  public int size() {
    return size;
  }

  public int item(int i) {
    return items[i];
  }

  public double distance(int i) {
    return distances[i];
  }

  /** A copy of the items. */
  public int[] items() {
    return Arrays.copyOf(items, size);
  }

  public void clear() {
    size = 0;
  }

  public void add(int item, double distance) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
      distances = Arrays.copyOf(distances, size * 2);
    }
    items[size] = item;
    distances[size++] = distance;
  }

  /** Orders the hits by distance, then by item. */
  public void sort() {
    heapify();
    for (int end = size - 1; end > 0; end--) {
      swap(0, end);
      siftDown(0, end);
    }
  }

  void addAll(Hits more) {
    for (int i = 0; i < more.size; i++) {
      add(more.items[i], more.distances[i]);
    }
  }

  /** Leaves each item once, at the least of its distances. */
  void keepNearestOfEach() {
    long[] byItem = new long[size];
    Arrays.setAll(byItem, i -> (long) items[i] << 32 | i);
    Arrays.sort(byItem);
    double[] given = Arrays.copyOf(distances, size);
    clear();
    for (long entry : byItem) {
      int item = (int) (entry >>> 32);
      if (size > 0 && items[size - 1] == item) {
        distances[size - 1] = Math.min(distances[size - 1], given[(int) entry]);
      } else {
        add(item, given[(int) entry]);
      }
    }
  }

  /** Room for a query's intermediate values, so that an index needs no state per thread. */
  double[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new double[length];
    }
    return scratch;
  }

  void set(int i, int item, double distance) {
    items[i] = item;
    distances[i] = distance;
  }

  void heapify() {
    for (int i = size / 2 - 1; i >= 0; i--) {
      siftDown(i, size);
    }
  }

  /** Restores a heap with the last hit in order on top, of the first {@code end} hits. */
  void siftDown(int from, int end) {
    int parent = from;
    for (int child = 2 * parent + 1; child < end; child = 2 * parent + 1) {
      if (child + 1 < end && precedes(items[child], distances[child], child + 1)) {
        child++;
      }
      if (!precedes(items[parent], distances[parent], child)) {
        return;
      }
      swap(parent, child);
      parent = child;
    }
  }

  /** Whether the given hit comes before the {@code i}-th in order. */
  boolean precedes(int item, double distance, int i) {
    return distance < distances[i] || (distance == distances[i] && item < items[i]);
  }

  private void swap(int i, int j) {
    int item = items[i];
    double distance = distances[i];
    set(i, items[j], distances[j]);
    set(j, item, distance);
  }
}
