package io.holdfast.engine.space.graph;

import java.util.Arrays;

/**
 * The queue of one search: nodes by a distance that is not negative. Such doubles are ordered as
 * their bits are, so the smaller child can be picked without a branch, which the processor could
 * not predict. Unlike {@link MinHeap}, it keeps no order among equal keys.
 */
final class NodeHeap {
  /** From index 1; the 0 at index 0 ends every rise. */
  private long[] keys = new long[64];

  private int[] nodes = new int[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  double topKey() {
    return Double.longBitsToDouble(keys[1]);
  }

  void push(double distance, int node) {
    if (++size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    siftUp(size, Double.doubleToRawLongBits(distance), node);
  }

  /** Moves the gap at the top down to a leaf, and lets the last entry rise from there. */
  int pop() {
    int top = nodes[1];
    long lastKey = keys[size];
    int lastNode = nodes[size];
    keys[size--] = Long.MAX_VALUE;
    int slot = 1;
    for (int child = 2; child <= size; child = 2 * slot) {
      child += (int) ((keys[child + 1] - keys[child]) >>> 63);
      keys[slot] = keys[child];
      nodes[slot] = nodes[child];
      slot = child;
    }
    siftUp(slot, lastKey, lastNode);
    return top;
  }

  private void siftUp(int from, long key, int node) {
    int slot = from;
    for (; key < keys[slot >> 1]; slot >>= 1) {
      keys[slot] = keys[slot >> 1];
      nodes[slot] = nodes[slot >> 1];
    }
    keys[slot] = key;
    nodes[slot] = node;
  }
}
