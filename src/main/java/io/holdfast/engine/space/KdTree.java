package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import java.util.Arrays;

/**
 * A balanced k-d tree. The root is node 1, node {@code n} has the children {@code 2n} and {@code 2n
 * + 1}, and a node's items are one run of {@link #items}, which its children halve.
 */
final class KdTree {
  private static final int LEAF_SIZE = 16;

  /** From this size on, building costs more than the queries, and leaves are twice as long. */
  private static final int LARGE = 250_000;

  private static final int SAMPLE = 24;
  private static final int WORTH_SHARING = 20_000;
  private static final int WORTH_SAMPLING = 48;

  final Geometry geometry;

  /** The items' indices and coordinates, in the tree's order. */
  final int[] items;

  final double[] coordinates;

  /** Nodes from this one on are leaves. */
  final int firstLeaf;

  /** Each node's lowest item, so that a search among equal distances can skip the node. */
  final int[] lowestItem;

  private final int dimension;
  private final double[] boxes;
  private final int[] leafStarts;
  private final Lazy<int[]> positions;

  /** Takes over both arrays and reorders them. */
  KdTree(Geometry geometry, double[] coordinates, int[] items, Parallel parallel) {
    this.geometry = geometry;
    this.coordinates = coordinates;
    this.items = items;
    dimension = geometry.dimension;
    int leaves = 1;
    int leafSize = items.length < LARGE ? LEAF_SIZE : 2 * LEAF_SIZE;
    while ((long) leaves * leafSize < items.length) {
      leaves *= 2;
    }
    firstLeaf = leaves;
    boxes = new double[4 * leaves * dimension];
    lowestItem = new int[2 * leaves];
    leafStarts = new int[leaves + 1];
    leafStarts[leaves] = items.length;
    positions = new Lazy<>(() -> Indices.positions(items, items.length));
    build(1, 0, items.length, parallel);
  }

  int start(int leaf) {
    return leafStarts[leaf - firstLeaf];
  }

  int end(int leaf) {
    return leafStarts[leaf - firstLeaf + 1];
  }

  /** Each item's place in the tree's order, if the items are {@code 0 .. n - 1}. */
  int[] positions() {
    return positions.get();
  }

  int leafAt(int position) {
    // Halving keeps every leaf within one leaf's length of where an even split would put it.
    int leaf = firstLeaf + (int) ((long) position * firstLeaf / items.length);
    while (position < start(leaf)) {
      leaf--;
    }
    while (position >= end(leaf)) {
      leaf++;
    }
    return leaf;
  }

  double keyToNode(double[] from, int at, int node) {
    return geometry.keyToBox(from, at, boxes, 2 * node * dimension);
  }

  double keyAcrossNode(double[] from, int at, int node) {
    return geometry.keyAcrossBox(from, at, boxes, 2 * node * dimension);
  }

  private void build(int node, int from, int to, Parallel parallel) {
    if (node >= firstLeaf) {
      leafStarts[node - firstLeaf] = from;
      boxLeaf(node, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    int axis = widestAxis(from, to, Math.max(1, (to - from) / SAMPLE));
    if (axis < 0) {
      axis = widestAxis(from, to, 1);
    }
    if (axis < 0) {
      Arrays.sort(items, from, to);
    } else {
      select(axis, from, to - 1, middle);
    }
    if (to - from >= WORTH_SHARING) {
      int[] cuts = {from, middle, to};
      parallel.forEach(2, half -> build(2 * node + half, cuts[half], cuts[half + 1], parallel));
    } else {
      build(2 * node, from, middle, parallel);
      build(2 * node + 1, middle, to, parallel);
    }
    lowestItem[node] = Math.min(lowestItem[2 * node], lowestItem[2 * node + 1]);
    int box = 2 * node * dimension;
    for (int i = 0; i < 2 * dimension; i++) {
      double left = boxes[2 * box + i];
      double right = boxes[2 * box + 2 * dimension + i];
      boxes[box + i] = i < dimension ? Math.min(left, right) : Math.max(left, right);
    }
  }

  private void boxLeaf(int leaf, int from, int to) {
    int lows = 2 * leaf * dimension;
    int highs = lows + dimension;
    Arrays.fill(boxes, lows, highs, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, highs, highs + dimension, Double.NEGATIVE_INFINITY);
    lowestItem[leaf] = Integer.MAX_VALUE;
    for (int i = from; i < to; i++) {
      lowestItem[leaf] = Math.min(lowestItem[leaf], items[i]);
      for (int axis = 0; axis < dimension; axis++) {
        boxes[lows + axis] = Math.min(boxes[lows + axis], value(i, axis));
        boxes[highs + axis] = Math.max(boxes[highs + axis], value(i, axis));
      }
    }
  }

  /** The axis along which every {@code stride}-th item spreads most, or -1 if they coincide. */
  private int widestAxis(int from, int to, int stride) {
    int widest = -1;
    double widestSpread = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i += stride) {
        low = Math.min(low, value(i, axis));
        high = Math.max(high, value(i, axis));
      }
      if (high - low > widestSpread) {
        widestSpread = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  /** Puts the item of rank {@code target} in its place. */
  private void select(int axis, int first, int last, int target) {
    int low = first;
    int high = last;
    int smallSteps = 0;
    while (low < high) {
      int size = high - low + 1;
      swap(size > WORTH_SAMPLING ? sampledPivot(axis, low, size, target) : target, high);
      double pivot = value(high, axis);
      int split = moveToFront(axis, low, high, pivot, 0);
      swap(split, high);
      if (split > target) {
        high = split - 1;
        continue;
      }
      // Small steps may mean many copies of the pivot, which must then be passed all at once.
      smallSteps = split - low < size / 16 ? smallSteps + 1 : 0;
      low = smallSteps > 1 ? moveToFront(axis, split + 1, high + 1, pivot, 1) : split + 1;
      if (low > target) {
        return;
      }
    }
  }

  /**
   * The place of an item a little nearer to the range's middle than the target, by a sample. The
   * target then falls in the smaller part, and two passes find it (Floyd and Rivest).
   */
  private int sampledPivot(int axis, int low, int size, int target) {
    int count = (int) Math.sqrt(size) + size / 256;
    for (int i = 0; i < count; i++) {
      swap(low + i, low + (int) ((long) i * size / count));
    }
    double share = (target - low + 0.5) / size;
    double margin = (1 - 2 * share) * (1 + 1.5 * Math.sqrt(count * share * (1 - share)));
    int place = low + (int) (count * share + margin);
    select(axis, low, low + count - 1, place);
    return place;
  }

  /**
   * Moves the items below the pivot to the front, or with {@code orEqual} 1 those not above it, and
   * returns where they end. It counts by the sign bit, since a branch would be mispredicted half
   * the time.
   */
  private int moveToFront(int axis, int from, int to, double pivot, int orEqual) {
    double direction = 1 - 2 * orEqual;
    int end = from;
    for (int i = from; i < to; i++) {
      double difference = direction * (value(i, axis) - pivot) + 0.0;
      swap(i, end);
      end += (int) (Double.doubleToRawLongBits(difference) >>> 63) ^ orEqual;
    }
    return end;
  }

  private double value(int position, int axis) {
    return coordinates[position * dimension + axis];
  }

  private void swap(int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
    // Setting up a loop costs more than the two or three turns that a map needs.
    swapAxis(i, j, 0);
    if (dimension > 1) {
      swapAxis(i, j, 1);
    }
    if (dimension > 2) {
      swapAxis(i, j, 2);
    }
    for (int axis = 3; axis < dimension; axis++) {
      swapAxis(i, j, axis);
    }
  }

  private void swapAxis(int i, int j, int axis) {
    double value = value(i, axis);
    coordinates[i * dimension + axis] = value(j, axis);
    coordinates[j * dimension + axis] = value;
  }
}
