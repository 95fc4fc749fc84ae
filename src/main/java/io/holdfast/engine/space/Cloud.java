package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;

/** Stored coordinates of points or of sites, with the structures that are built on demand. */
final class Cloud {
  final Geometry geometry;
  final double[] coordinates;
  final int count;
  private final Lazy<KdTree> tree;
  private final Lazy<AxisBlocks> blocks;

  Cloud(Geometry geometry, double[] coordinates) {
    this.geometry = geometry;
    this.coordinates = coordinates;
    count = coordinates.length / geometry.dimension;
    tree = new Lazy<>(() -> buildTree(Parallel.SERIAL));
    blocks = new Lazy<>(() -> new AxisBlocks(geometry, coordinates));
  }

  KdTree tree() {
    return tree.get();
  }

  KdTree tree(Parallel parallel) {
    return tree.get(() -> buildTree(parallel));
  }

  private KdTree buildTree(Parallel parallel) {
    return new KdTree(geometry, coordinates.clone(), Indices.upTo(count), parallel);
  }

  /** A tree over some items, which keep their indices. */
  KdTree tree(int[] items) {
    return Indices.isAll(items, count)
        ? tree()
        : new KdTree(geometry, gather(items), items.clone(), Parallel.SERIAL);
  }

  AxisBlocks blocks() {
    return blocks.get();
  }

  Cloud restrict(int[] items) {
    return Indices.isAll(items, count) ? this : new Cloud(geometry, gather(items));
  }

  private double[] gather(int[] items) {
    int dimension = geometry.dimension;
    double[] gathered = new double[items.length * dimension];
    for (int i = 0; i < items.length; i++) {
      System.arraycopy(coordinates, items[i] * dimension, gathered, i * dimension, dimension);
    }
    return gathered;
  }
}
