package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.graph.Contraction;
import io.holdfast.engine.space.graph.Graph;
import io.holdfast.engine.space.graph.Graph.Step;
import io.holdfast.engine.space.graph.MinHeap;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shortest paths from points to sites, found by searches that stop as early as they can: along the
 * arcs from a point, and against them from a site. A path's lengths are added up from where the
 * search starts, so two queries may differ in the last digit of one distance.
 */
final class NetworkSpace implements Space {
  /** With places on a larger share of the nodes, contraction finds too little to remove. */
  private static final double MOST_OCCUPIED = 0.8;

  private final Graph graph;
  private final int[] pointNodes;
  private final int[] siteNodes;
  private final Occupants pointsAt;
  private final Occupants sitesAt;

  private NetworkSpace(Graph graph, int[] pointNodes, int[] siteNodes) {
    this.graph = graph;
    this.pointNodes = pointNodes;
    this.siteNodes = siteNodes;
    pointsAt = new Occupants(graph.nodeCount, pointNodes);
    sitesAt = siteNodes == pointNodes ? pointsAt : new Occupants(graph.nodeCount, siteNodes);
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
    graph
        .reversed()
        .search(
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
    return graph.searchCost() / pointCount();
  }

  @Override
  public double workingBytes(int depth) {
    // The reversed network, and the smaller ones that contraction makes.
    double copies = (graph.isTwoWay() ? 0 : 1) + (isContractible() ? 2 : 0);
    return graph.nodeCount * (100.0 + 12 * depth)
        + graph.heads.length * (4.0 * depth + 12 * copies);
  }

  @Override
  public void column(int site, double[] out) {
    searchAll(graph.reversed(), siteNodes[site], pointsAt, pointCount(), out);
  }

  @Override
  public void row(int point, double[] out) {
    searchAll(graph, pointNodes[point], sitesAt, siteCount(), out);
  }

  private static void searchAll(Graph way, int source, Occupants items, int count, double[] out) {
    Arrays.fill(out, 0, count, Double.POSITIVE_INFINITY);
    int[] missing = {count};
    way.search(
        source,
        (node, distance) -> {
          for (int item = items.first(node); item >= 0; item = items.next(item)) {
            out[item] = distance;
            missing[0]--;
          }
          return missing[0] > 0 ? Step.GO_ON : Step.STOP;
        });
  }

  @Override
  public boolean isMetric() {
    return graph.isTwoWay();
  }

  @Override
  public SiteIndex indexSites(int[] sites) {
    return new NetworkSiteIndex(
        graph, pointNodes, new Occupants(graph.nodeCount, siteNodes, sites));
  }

  @Override
  public ReachIndex indexPoints(double[] reach) {
    return new NetworkReachIndex(graph, pointNodes, pointsAt, siteNodes, reach);
  }

  /** One search from all the sites at once, in which a node takes its first few labels. */
  @Override
  public NearestTable nearest(int[] sites, int @Nullable [] zones, int depth, Parallel parallel) {
    NearestTable labels = NearestTable.empty(graph.nodeCount, depth);
    Graph back = graph.reversed();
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
      for (int arc = back.firstArc[node]; arc < back.firstArc[node + 1]; arc++) {
        if (freeSlot(labels, back.heads[arc], site, zones) >= 0) {
          heap.push(distance + back.lengths[arc], label(site, back.heads[arc]));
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
    Space there = of(graph, siteNodes, null);
    return graph.isTwoWay()
        ? there
        : new ShorterWaySpace(there, of(graph.reversed(), siteNodes, null));
  }

  @Override
  public Space betweenPoints() {
    return of(graph, pointNodes, null);
  }

  /** The space whose points are these points and then these sites. */
  Space withSitesAsPoints() {
    return of(graph, placeNodes(), siteNodes);
  }

  /** The same distances on a network that bypasses nodes without a place. */
  Space contracted(double nanos, Parallel parallel, BooleanSupplier expired) {
    if (!isContractible()) {
      return this;
    }
    Contraction smaller = Contraction.of(graph, placeNodes(), nanos, parallel, expired);
    int[] nodes = smaller.keptNodes();
    return of(
        smaller.graph(),
        Arrays.copyOf(nodes, pointCount()),
        sitesArePoints() ? null : Arrays.copyOfRange(nodes, pointCount(), nodes.length));
  }

  private boolean isContractible() {
    return Math.max(pointCount(), siteCount()) < MOST_OCCUPIED * graph.nodeCount;
  }

  private int[] placeNodes() {
    return sitesArePoints()
        ? pointNodes
        : IntStream.concat(Arrays.stream(pointNodes), Arrays.stream(siteNodes)).toArray();
  }
}
