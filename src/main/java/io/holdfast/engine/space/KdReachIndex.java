package io.holdfast.engine.space;

/** Keeps the longest reach of each node of a k-d tree, and skips nodes that fall short. */
final class KdReachIndex implements ReachIndex {
  private final KdTree tree;
  private final Geometry geometry;
  private final double[] sites;

  /** In the tree's order. */
  private final double[] reach;

  /** For each node, at least its points' longest reach; exactly that unless it is loose. */
  private final double[] longest;

  /** For each node that is not loose, the first point with that reach. */
  private final int[] farthest;

  private final boolean[] loose;

  KdReachIndex(KdTree tree, double[] sites, double[] reachByPoint) {
    this.tree = tree;
    this.sites = sites;
    geometry = tree.geometry;
    reach = new double[reachByPoint.length];
    for (int i = 0; i < reach.length; i++) {
      reach[i] = reachByPoint[tree.items[i]];
    }
    longest = new double[2 * tree.firstLeaf];
    farthest = new int[longest.length];
    loose = new boolean[longest.length];
    for (int node = longest.length - 1; node >= 1; node--) {
      measure(node);
    }
  }

  private KdReachIndex(KdReachIndex other) {
    tree = other.tree;
    geometry = other.geometry;
    sites = other.sites;
    reach = other.reach.clone();
    longest = other.longest.clone();
    farthest = other.farthest.clone();
    loose = other.loose.clone();
  }

  @Override
  public void reaching(int site, Hits out) {
    out.clear();
    collect(1, site * geometry.dimension, out);
  }

  private void collect(int node, int at, Hits out) {
    double keyLimit = geometry.keyLimit(longest[node]);
    if (tree.keyToNode(sites, at, node) > keyLimit) {
      return;
    }
    if (node < tree.firstLeaf) {
      collect(2 * node, at, out);
      collect(2 * node + 1, at, out);
      return;
    }
    for (int i = tree.start(node), end = tree.end(node); i < end; i++) {
      double distance = distanceWithin(keyLimit, i, at);
      if (distance <= reach[i]) {
        out.add(tree.items[i], distance);
      }
    }
  }

  @Override
  public double reach(int point) {
    return reach[tree.positions()[point]];
  }

  @Override
  public void setReach(int point, double value) {
    int position = tree.positions()[point];
    reach[position] = value;
    for (int node = tree.leafAt(position);
        node >= 1 && (!loose[node] || longest[node] < value);
        node /= 2) {
      loose[node] = true;
      longest[node] = Math.max(longest[node], value);
    }
  }

  @Override
  public void tighten() {
    tighten(1);
  }

  private void tighten(int node) {
    if (loose[node]) {
      if (node < tree.firstLeaf) {
        tighten(2 * node);
        tighten(2 * node + 1);
      }
      measure(node);
    }
  }

  @Override
  public int shrinkTo(int site) {
    tighten();
    shrink(1, site * geometry.dimension);
    return farthest[1];
  }

  private void shrink(int node, int at) {
    double keyLimit = geometry.keyLimit(longest[node]);
    if (longest[node] <= 0 || tree.keyToNode(sites, at, node) > keyLimit) {
      return;
    }
    if (node < tree.firstLeaf) {
      shrink(2 * node, at);
      shrink(2 * node + 1, at);
    } else {
      for (int i = tree.start(node), end = tree.end(node); i < end; i++) {
        double distance = distanceWithin(keyLimit, i, at);
        if (distance < reach[i]) {
          reach[i] = distance;
        }
      }
    }
    measure(node);
  }

  @Override
  public ReachIndex copy() {
    return new KdReachIndex(this);
  }

  /** The distance from the point at this position to the site, or infinity past the key. */
  private double distanceWithin(double keyLimit, int position, int at) {
    int point = position * geometry.dimension;
    double key = geometry.key(tree.coordinates, point, sites, at);
    return key <= keyLimit
        ? geometry.distance(key, tree.coordinates, point, sites, at)
        : Double.POSITIVE_INFINITY;
  }

  private void measure(int node) {
    boolean leaf = node >= tree.firstLeaf;
    double[] reaches = leaf ? reach : longest;
    int[] points = leaf ? tree.items : farthest;
    double most = Double.NEGATIVE_INFINITY;
    int first = -1;
    int end = leaf ? tree.end(node) : 2 * node + 2;
    for (int i = leaf ? tree.start(node) : 2 * node; i < end; i++) {
      if (reaches[i] > most || (reaches[i] == most && points[i] < first)) {
        most = reaches[i];
        first = points[i];
      }
    }
    longest[node] = most;
    farthest[node] = first;
    loose[node] = false;
  }
}
