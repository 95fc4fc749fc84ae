package io.holdfast.engine.median.bound.earnings;

import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Weighted places in up to three dimensions, halved again and again in the middle of their longest
 * side. Each node knows its centroid, its radius and its covariance. Places of different kinds part
 * first.
 */
public final class BallTree {
  public static final int MOST_DIMENSIONS = 3;

  /** Coordinates that crowd toward one value could be halved a thousand times. */
  private static final int DEEPEST = 120;

  private static final int WORTH_SHARING = 20_000;
  private static final double WORK_PER_PLACE_AND_LEVEL = 12;

  /** The places' indices, in the tree's order. */
  public final int[] items;

  public final Node root;

  /** For each of them: x, y, z and its weight. */
  final double[] values;

  private final int leafSize;

  /** The places from {@code start} up to {@code end} in the tree's order. */
  public static final class Node {
    public final int start;
    public final int end;
    public double weight;
    public double x;
    public double y;
    public double z;
    public double radius;

    /** Whether its places are of several kinds. */
    public boolean mixed;

    public @Nullable Node low;
    public @Nullable Node high;

    double xx;
    double yy;
    double zz;
    double xy;
    double xz;
    double yz;

    Node(int start, int end) {
      this.start = start;
      this.end = end;
    }

    /** The root of the weighted mean of the squared distances from the centroid. */
    public double spread() {
      return Math.sqrt(xx + yy + zz);
    }
  }

  /**
   * @param places at least one index into the coordinates
   * @param weights positive for each of them
   */
  public BallTree(
      double[] coordinates,
      int dimension,
      int[] places,
      IntToDoubleFunction weights,
      IntUnaryOperator kinds,
      int leafSize,
      Work work) {
    this.leafSize = leafSize;
    items = places.clone();
    values = new double[4 * items.length];
    for (int i = 0; i < items.length; i++) {
      System.arraycopy(coordinates, items[i] * dimension, values, 4 * i, dimension);
      values[4 * i + 3] = weights.applyAsDouble(items[i]);
    }
    root = buildByKind(0, items.length, kinds, work);
    work.spend(work(items.length, leafSize));
  }

  /** The counted work of building a tree. */
  public static double work(int places, int leafSize) {
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(places / leafSize);
    return WORK_PER_PLACE_AND_LEVEL * places * (levels + 1);
  }

  private Node buildByKind(int start, int end, IntUnaryOperator kinds, Work work) {
    int kind = kinds.applyAsInt(items[start]);
    int split = start;
    for (int i = start; i < end; i++) {
      if (kinds.applyAsInt(items[i]) == kind) {
        swap(i, split++);
      }
    }
    if (split == end) {
      return build(start, end, 0, work);
    }
    var node = new Node(start, end);
    measure(node);
    node.mixed = true;
    node.low = build(start, split, 0, work);
    node.high = buildByKind(split, end, kinds, work);
    return node;
  }

  /** An expiry leaves large leaves, which is slow but not wrong. */
  private Node build(int start, int end, int depth, Work work) {
    var node = new Node(start, end);
    double[] box = measure(node);
    boolean large = end - start >= WORTH_SHARING;
    if (end - start <= leafSize || depth == DEEPEST || (large && work.budget().expired())) {
      return node;
    }
    int axis = 0;
    for (int other = 1; other < MOST_DIMENSIONS; other++) {
      axis = box[other + 3] - box[other] > box[axis + 3] - box[axis] ? other : axis;
    }
    int split = partition(start, end, axis, (box[axis] + box[axis + 3]) / 2);
    if (split > start && split < end) {
      (large ? work.parallel() : Parallel.SERIAL)
          .both(
              () -> node.low = build(start, split, depth + 1, work),
              () -> node.high = build(split, end, depth + 1, work));
    }
    return node;
  }

  /** Fills in the node's moments, and returns its box: the lows, then the highs. */
  private double[] measure(Node node) {
    // Offsets from one of the places keep the sums exact to a share of the radius.
    double[] from = Arrays.copyOfRange(values, 4 * node.start, 4 * node.start + 3);
    double[] box = {from[0], from[1], from[2], from[0], from[1], from[2]};
    double weight = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = 4 * node.start; at < 4 * node.end; at += 4) {
      double w = values[at + 3];
      weight += w;
      x += w * (values[at] - from[0]);
      y += w * (values[at + 1] - from[1]);
      z += w * (values[at + 2] - from[2]);
      for (int axis = 0; axis < MOST_DIMENSIONS; axis++) {
        if (values[at + axis] < box[axis]) {
          box[axis] = values[at + axis];
        } else if (values[at + axis] > box[axis + 3]) {
          box[axis + 3] = values[at + axis];
        }
      }
    }
    node.weight = weight;
    node.x = from[0] + x / weight;
    node.y = from[1] + y / weight;
    node.z = from[2] + z / weight;
    measureSpread(node);
    return box;
  }

  private void measureSpread(Node node) {
    double farthest = 0;
    double perWeight = 1 / node.weight;
    for (int at = 4 * node.start; at < 4 * node.end; at += 4) {
      double x = values[at] - node.x;
      double y = values[at + 1] - node.y;
      double z = values[at + 2] - node.z;
      double share = values[at + 3] * perWeight;
      node.xx += share * x * x;
      node.yy += share * y * y;
      node.zz += share * z * z;
      node.xy += share * x * y;
      node.xz += share * x * z;
      node.yz += share * y * z;
      double squared = x * x + y * y + z * z;
      farthest = squared > farthest ? squared : farthest;
    }
    node.radius = Math.sqrt(farthest);
  }

  private int partition(int start, int end, int axis, double middle) {
    int split = start;
    for (int i = start; i < end; i++) {
      // Swapping every time, and counting by the sign bit, spares a branch that is a coin toss.
      int below = (int) (Double.doubleToRawLongBits(values[4 * i + axis] - middle) >>> 63);
      swap(i, split);
      split += below;
    }
    return split;
  }

  private void swap(int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
    for (int part = 0; part < 4; part++) {
      double value = values[4 * i + part];
      values[4 * i + part] = values[4 * j + part];
      values[4 * j + part] = value;
    }
  }
}
