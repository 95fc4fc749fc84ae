package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Graph.Step;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Shortest paths, found by searches that stop as early as they can. A path's lengths are added up
 * from where the search starts, so two queries may differ in the last digit of one distance.
 */
final class NetworkSpace implements Space {
  private final Graph graph;
  private final int[] pointNodes;
  private final int[] siteNodes;
  private final int[] pointAt;
  private final int[] siteAt;

  private NetworkSpace(Graph graph, int[] pointNodes, int[] siteNodes) {
    this.graph = graph;
    this.pointNodes = pointNodes;
    this.siteNodes = siteNodes;
    pointAt = Indices.positions(pointNodes, graph.nodeCount);
    siteAt = siteNodes == pointNodes ? pointAt : Indices.positions(siteNodes, graph.nodeCount);
  }

  static Space of(Graph graph, int[] pointNodes, int @Nullable [] siteNodes) {
    return new NetworkSpace(graph, pointNodes, siteNodes == null ? pointNodes : siteNodes);
  }

  @Override
  public int pointCount() {
    return pointNodes.length;
  }

  @Override
  public int siteCount() {
    return siteNodes.length;
  }

  @Override
  public boolean sitesArePoints() {
    return siteNodes == pointNodes;
  }

  @Override
  public double distance(int point, int site) {
    double[] found = {Double.POSITIVE_INFINITY};
    graph.search(
        siteNodes[site],
        (node, distance) -> {
          if (node != pointNodes[point]) {
            return Step.GO_ON;
          }
          found[0] = distance;
          return Step.STOP;
        });
    return found[0];
  }

  @Override
  public boolean hasCheapDistances() {
    return false;
  }

  @Override
  public boolean hasLocalQueries() {
    return true;
  }

  @Override
  public double distanceCost() {
    // A search pays for every node and arc that it passes, not only for the points among them.
    return (50.0 * graph.nodeCount + 5.0 * graph.heads.length) / pointCount();
  }

  @Override
  public double workingBytes(int depth) {
    return graph.nodeCount * (100.0 + 12 * depth) + graph.heads.length * 4.0 * depth;
  }

  @Override
  public void column(int site, double[] out) {
    searchAll(siteNodes[site], pointAt, pointCount(), out);
  }

  @Override
  public void row(int point, double[] out) {
    searchAll(pointNodes[point], siteAt, siteCount(), out);
  }

  private void searchAll(int source, int[] itemAt, int count, double[] out) {
    Arrays.fill(out, 0, count, Double.POSITIVE_INFINITY);
    graph.search(
        source,
        (node, distance) -> {
          if (itemAt[node] >= 0) {
            out[itemAt[node]] = distance;
          }
          return Step.GO_ON;
        });
  }

  @Override
  public boolean isMetric() {
    return true;
  }

  @Override
  public SiteIndex indexSites(int[] sites) {
    int[] chosenAt = new int[graph.nodeCount];
    Arrays.fill(chosenAt, -1);
    for (int site : sites) {
      chosenAt[siteNodes[site]] = site;
    }
    return new NetworkSiteIndex(graph, pointNodes, chosenAt);
  }

  @Override
  public ReachIndex indexPoints(double[] reach) {
    return new NetworkReachIndex(graph, pointNodes, pointAt, siteNodes, reach);
  }

  /** One search from all the sites at once, in which a node takes its first few labels. */
  @Override
  public NearestTable nearest(int[] sites, int @Nullable [] zones, int depth, Parallel parallel) {
    NearestTable labels = NearestTable.empty(graph.nodeCount, depth);
    var heap = new MinHeap();
    for (int site : sites) {
      heap.push(0, label(site, siteNodes[site]));
    }
    while (!heap.isEmpty()) {
      double distance = heap.topKey();
      long label = heap.pop();
      int site = (int) (label >>> 32);
      int node = (int) label;
      int slot = freeSlot(labels, node, site, zones);
      if (slot < 0) {
        continue;
      }
      labels.sites()[slot] = site;
      labels.distances()[slot] = distance;
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (freeSlot(labels, graph.heads[arc], site, zones) >= 0) {
          heap.push(distance + graph.lengths[arc], label(site, graph.heads[arc]));
        }
      }
    }
    NearestTable table = NearestTable.empty(pointCount(), depth);
    for (int point = 0; point < pointNodes.length; point++) {
      int from = pointNodes[point] * depth;
      System.arraycopy(labels.sites(), from, table.sites(), point * depth, depth);
      System.arraycopy(labels.distances(), from, table.distances(), point * depth, depth);
    }
    return table;
  }

  private static long label(int site, int node) {
    return (long) site << 32 | node;
  }

  /** Where the site's label would go, or -1 if the node is full or has one from that zone. */
  private static int freeSlot(NearestTable labels, int node, int site, int @Nullable [] zones) {
    for (int rank = 0; rank < labels.depth(); rank++) {
      int held = labels.site(node, rank);
      if (held < 0) {
        return node * labels.depth() + rank;
      }
      if (zones == null ? held == site : zones[held] == zones[site]) {
        return -1;
      }
    }
    return -1;
  }

  @Override
  public Space restrict(int[] points, int[] sites) {
    boolean same = sitesArePoints() && Arrays.equals(points, sites);
    return of(
        graph, Indices.pick(pointNodes, points), same ? null : Indices.pick(siteNodes, sites));
  }

  @Override
  public Space betweenSites() {
    return of(graph, siteNodes, null);
  }

  @Override
  public Space betweenPoints() {
    return of(graph, pointNodes, null);
  }
}
