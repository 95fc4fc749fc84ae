package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest of a few sites for many points at once. It descends the points' tree, and drops
 * each site that is among the nearest of no point in a node's box.
 *
 * <p>Paper: Kanungo and others, "An efficient k-means clustering algorithm", 2002.
 */
final class KdFilter {
  private static final int LEAVES_PER_TASK = 1024;

  /** With more sites than this for each point of a node, a query for each point is cheaper. */
  private static final int MOST_SITES_PER_POINT = 4;

  /** A shorter list is not worth filtering again. */
  private static final int SPARE_SITES = 1;

  /** Different keys may give equal distances, among which the site index decides. */
  private static final double SLACK = 1 + 1e-9;

  private final KdTree points;
  private final Geometry geometry;
  private final double[] sites;
  private final int @Nullable [] zones;
  private final SiteIndex index;
  private final NearestTable table;
  private final Hits hits = new Hits();

  private KdFilter(
      KdTree points, double[] sites, int @Nullable [] zones, SiteIndex index, NearestTable table) {
    this.points = points;
    this.geometry = points.geometry;
    this.sites = sites;
    this.zones = zones;
    this.index = index;
    this.table = table;
  }

  /** The index must be over the chosen sites. */
  static NearestTable nearest(
      KdTree points,
      double[] sites,
      int[] chosen,
      SiteIndex index,
      int @Nullable [] zones,
      int depth,
      Parallel parallel) {
    NearestTable table = NearestTable.empty(points.items.length, depth);
    int tasks = Math.max(1, points.firstLeaf / LEAVES_PER_TASK);
    parallel.forEach(
        tasks,
        task ->
            new KdFilter(points, sites, zones, index, table)
                .visit(tasks + task, points.firstLeaf / tasks, chosen, chosen.length));
    return table;
  }

  private void visit(int node, int leaves, int[] offered, int offeredCount) {
    int[] kept = new int[offeredCount];
    int count = filter(node, offered, offeredCount, kept);
    int from = points.start(node * leaves);
    int to = points.end(node * leaves + leaves - 1);
    if (count > (long) MOST_SITES_PER_POINT * (to - from)) {
      for (int i = from; i < to; i++) {
        index.nearest(points.items[i], table.depth(), zones, hits);
        table.fill(points.items[i], hits);
      }
    } else if (leaves == 1 || count <= table.depth() + SPARE_SITES) {
      for (int i = from; i < to; i++) {
        scan(i, kept, count);
      }
    } else {
      visit(2 * node, leaves / 2, kept, count);
      visit(2 * node + 1, leaves / 2, kept, count);
    }
  }

  private int filter(int node, int[] offered, int offeredCount, int[] kept) {
    var surelyWithin = new Shortlist(hits, table.depth(), zones);
    for (int i = 0; i < offeredCount; i++) {
      surelyWithin.offer(
          offered[i], points.keyAcrossNode(sites, offered[i] * geometry.dimension, node));
    }
    double limit = surelyWithin.limit() * SLACK;
    int count = 0;
    for (int i = 0; i < offeredCount; i++) {
      if (points.keyToNode(sites, offered[i] * geometry.dimension, node) <= limit) {
        kept[count++] = offered[i];
      }
    }
    return count;
  }

  private void scan(int position, int[] kept, int count) {
    var shortlist = new Shortlist(hits, table.depth(), zones);
    int at = position * geometry.dimension;
    for (int i = 0; i < count; i++) {
      shortlist.offer(
          kept[i], geometry.distance(points.coordinates, at, sites, kept[i] * geometry.dimension));
    }
    shortlist.finish();
    table.fill(points.items[position], hits);
  }
}
