package io.holdfast.engine.space.graph;

import java.util.Arrays;

/** A priority queue of numbered entries, by key and then by number. */
public final class MinHeap {
  private double[] keys = new double[64];
  private long[] entries = new long[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public double topKey() {
    return keys[0];
  }

  public void push(double key, long entry) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      entries = Arrays.copyOf(entries, 2 * size);
    }
    int slot = size++;
    while (slot > 0 && precedes(key, entry, (slot - 1) / 2)) {
      slot = moveInto(slot, (slot - 1) / 2);
    }
    keys[slot] = key;
    entries[slot] = entry;
  }

  public long pop() {
    long top = entries[0];
    double key = keys[--size];
    long entry = entries[size];
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && precedes(keys[child + 1], entries[child + 1], child)) {
        child++;
      }
      if (precedes(key, entry, child)) {
        break;
      }
      slot = moveInto(slot, child);
    }
    keys[slot] = key;
    entries[slot] = entry;
    return top;
  }

  private boolean precedes(double key, long entry, int slot) {
    return key < keys[slot] || (key == keys[slot] && entry < entries[slot]);
  }

  private int moveInto(int slot, int from) {
    keys[slot] = keys[from];
    entries[slot] = entries[from];
    return from;
  }
}
