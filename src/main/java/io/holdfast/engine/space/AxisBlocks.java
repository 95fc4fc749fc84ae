package io.holdfast.engine.space;

import java.util.Arrays;

/**
 * Coordinates stored axis by axis in blocks, for the distances from one point to many.
 *
 * <p>The loops run across points, so the JIT vectorises them without reordering a sum: every key is
 * the same, bit for bit, as {@link Geometry#key}'s.
 */
final class AxisBlocks {
  /** A block of some hundred axes still fits the second-level cache. */
  static final int WIDTH = 256;

  private final Geometry geometry;
  private final double[] coordinates;
  private final double[][][] blocks;

  AxisBlocks(Geometry geometry, double[] coordinates) {
    this.geometry = geometry;
    this.coordinates = coordinates;
    int dimension = geometry.dimension;
    int count = coordinates.length / dimension;
    blocks = new double[(count + WIDTH - 1) / WIDTH][][];
    for (int block = 0; block < blocks.length; block++) {
      int first = block * WIDTH;
      int width = Math.min(WIDTH, count - first);
      double[][] axes = new double[dimension][width];
      for (int i = 0; i < width; i++) {
        for (int axis = 0; axis < dimension; axis++) {
          axes[axis][i] = coordinates[(first + i) * dimension + axis];
        }
      }
      blocks[block] = axes;
    }
  }

  /** Writes every item's distance to the coordinates that start at {@code from[at]}. */
  void distances(double[] from, int at, double[] out) {
    if (blocks.length == 1) {
      distances(0, from, at, out);
      return;
    }
    double[] part = new double[WIDTH];
    for (int block = 0; block < blocks.length; block++) {
      System.arraycopy(part, 0, out, block * WIDTH, distances(block, from, at, part));
    }
  }

  /** The same for one block; returns the number of its items. */
  int distances(int block, double[] from, int at, double[] out) {
    double[][] axes = blocks[block];
    int width = axes[0].length;
    Arrays.fill(out, 0, width, 0);
    int axis = 0;
    switch (geometry.metric) {
      case MANHATTAN -> {
        for (; axis < axes.length; axis++) {
          addGaps(axes[axis], from[at + axis], out);
        }
      }
      case CHEBYSHEV -> {
        for (; axis < axes.length; axis++) {
          keepWiderGaps(axes[axis], from[at + axis], out);
        }
      }
      default -> {
        for (; axis + 1 < axes.length; axis += 2) {
          addSquares(axes[axis], from[at + axis], axes[axis + 1], from[at + axis + 1], out);
        }
        if (axis < axes.length) {
          addSquares(axes[axis], from[at + axis], out);
        }
      }
    }
    if (geometry.isSpherical()) {
      for (int i = 0; i < width; i++) {
        out[i] =
            geometry.distance(out[i], from, at, coordinates, (block * WIDTH + i) * axes.length);
      }
    } else if (geometry.metric == Metric.EUCLIDEAN) {
      for (int i = 0; i < width; i++) {
        out[i] = Math.sqrt(out[i]);
      }
    }
    return width;
  }

  private static void addSquares(double[] xs, double x, double[] ys, double y, double[] keys) {
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - x;
      double dy = ys[i] - y;
      keys[i] = keys[i] + dx * dx + dy * dy;
    }
  }

  private static void addSquares(double[] xs, double x, double[] keys) {
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - x;
      keys[i] += dx * dx;
    }
  }

  private static void addGaps(double[] xs, double x, double[] keys) {
    for (int i = 0; i < xs.length; i++) {
      keys[i] += Math.abs(xs[i] - x);
    }
  }

  private static void keepWiderGaps(double[] xs, double x, double[] keys) {
    for (int i = 0; i < xs.length; i++) {
      keys[i] = Math.max(keys[i], Math.abs(xs[i] - x));
    }
  }
}
