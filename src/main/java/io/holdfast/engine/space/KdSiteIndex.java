package io.holdfast.engine.space;

import org.jspecify.annotations.Nullable;

/** Finds sites in a k-d tree. */
final class KdSiteIndex implements SiteIndex {
  private static final int MIXED = -1;

  private final KdTree tree;
  private final Geometry geometry;
  private final double[] points;
  private volatile @Nullable NodeZones lastZones;

  /** The zone that all of a node's sites share, or {@link #MIXED}. */
  private record NodeZones(int[] ofSite, int[] ofNode) {}

  KdSiteIndex(KdTree tree, double[] points) {
    this.tree = tree;
    this.geometry = tree.geometry;
    this.points = points;
  }

  @Override
  public void within(int point, double radius, Hits out) {
    out.clear();
    collect(1, point * geometry.dimension, radius, geometry.keyLimit(radius), out);
  }

  private void collect(int node, int at, double radius, double keyLimit, Hits out) {
    if (tree.keyToNode(points, at, node) > keyLimit) {
      return;
    }
    if (node < tree.firstLeaf) {
      collect(2 * node, at, radius, keyLimit, out);
      collect(2 * node + 1, at, radius, keyLimit, out);
      return;
    }
    for (int i = tree.start(node), end = tree.end(node); i < end; i++) {
      double key = geometry.key(points, at, tree.coordinates, i * geometry.dimension);
      if (key <= keyLimit) {
        double distance =
            geometry.distance(key, points, at, tree.coordinates, i * geometry.dimension);
        if (distance <= radius) {
          out.add(tree.items[i], distance);
        }
      }
    }
  }

  @Override
  public void nearest(int point, int count, int @Nullable [] zones, Hits out) {
    var shortlist = new Shortlist(out, count, zones);
    new Descent(point * geometry.dimension, shortlist, zones == null ? null : nodeZones(zones))
        .visit(1);
    shortlist.finish();
  }

  private int[] nodeZones(int[] zones) {
    NodeZones known = lastZones;
    if (known != null && known.ofSite == zones) {
      return known.ofNode;
    }
    int[] ofNode = new int[2 * tree.firstLeaf];
    for (int node = ofNode.length - 1; node >= 1; node--) {
      if (node < tree.firstLeaf) {
        ofNode[node] = ofNode[2 * node] == ofNode[2 * node + 1] ? ofNode[2 * node] : MIXED;
        continue;
      }
      for (int i = tree.start(node); i < tree.end(node); i++) {
        int zone = zones[tree.items[i]];
        ofNode[node] = i == tree.start(node) || ofNode[node] == zone ? zone : MIXED;
      }
    }
    lastZones = new NodeZones(zones, ofNode);
    return ofNode;
  }

  /** One search for the nearest sites, the nearer child first. */
  private final class Descent {
    private final int at;
    private final Shortlist shortlist;
    private final int @Nullable [] nodeZones;
    private double keyLimit = Double.POSITIVE_INFINITY;

    Descent(int at, Shortlist shortlist, int @Nullable [] nodeZones) {
      this.at = at;
      this.shortlist = shortlist;
      this.nodeZones = nodeZones;
    }

    void visit(int node) {
      if (node >= tree.firstLeaf) {
        scan(node);
        return;
      }
      double left = tree.keyToNode(points, at, 2 * node);
      double right = tree.keyToNode(points, at, 2 * node + 1);
      boolean leftFirst = left <= right;
      int first = leftFirst ? 2 * node : 2 * node + 1;
      if (matters(first, leftFirst ? left : right)) {
        visit(first);
      }
      if (matters(first ^ 1, leftFirst ? right : left)) {
        visit(first ^ 1);
      }
    }

    private boolean matters(int node, double key) {
      if (key > keyLimit) {
        return false;
      }
      // A node at the very limit is one of many coincident sites, of which only the first count.
      boolean atLimit = key >= keyLimit * (1 - 1e-9);
      if (atLimit && !shortlist.admits(tree.lowestItem[node], geometry.leastDistance(key))) {
        return false;
      }
      return nodeZones == null
          || nodeZones[node] == MIXED
          || !shortlist.holdsBetter(
              nodeZones[node], tree.lowestItem[node], geometry.leastDistance(key));
    }

    private void scan(int leaf) {
      double[] sites = tree.coordinates;
      for (int i = tree.start(leaf), end = tree.end(leaf); i < end; i++) {
        int site = i * geometry.dimension;
        double key = geometry.key(points, at, sites, site);
        if (key <= keyLimit
            && shortlist.offer(tree.items[i], geometry.distance(key, points, at, sites, site))) {
          keyLimit = geometry.keyLimit(shortlist.limit());
        }
      }
    }
  }
}
