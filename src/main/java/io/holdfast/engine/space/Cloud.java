package io.holdfast.engine.space;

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
    int size = coordinates.length / geometry.dimension;
    count = size;
    tree = new Lazy<>(() -> new KdTree(geometry, coordinates.clone(), Indices.upTo(size)));
    blocks = new Lazy<>(() -> new AxisBlocks(geometry, coordinates));
  }

  KdTree tree() {
    return tree.get();
  }

  /** A tree over some items, which keep their indices. */
  KdTree tree(int[] items) {
    return Indices.isAll(items, count)
        ? tree()
        : new KdTree(geometry, gather(items), items.clone());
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
