package io.holdfast.engine.space;

import io.holdfast.engine.space.graph.Graph;
import io.holdfast.engine.space.graph.Graph.Step;
import io.holdfast.engine.space.graph.MinHeap;
import java.util.Arrays;

/**
 * Finds the points that reach a site by a search backward from the site. Each node knows the most
 * reach that any point has left on arriving there; a search that has come farther turns back.
 */
final class NetworkReachIndex implements ReachIndex {
  /**
   * Covers the rounding of lengths that are added up in one direction and taken off in the other.
   */
  private static final double SLACK = 1 + 1e-9;

  private final Graph graph;
  private final int[] pointNodes;
  private final Occupants points;
  private final int[] siteNodes;
  private final double[] reach;

  /** For each node, at least the reach that is left there, once the raised nodes have spread. */
  private final double[] left;

  private final MinHeap raised = new MinHeap();
  private volatile boolean spread = true;
  private long shrunk;

  NetworkReachIndex(
      Graph graph, int[] pointNodes, Occupants points, int[] siteNodes, double[] reach) {
    this.graph = graph;
    this.pointNodes = pointNodes;
    this.points = points;
    this.siteNodes = siteNodes;
    this.reach = reach.clone();
    left = new double[graph.nodeCount];
    rebuild();
  }

  @Override
  public void reaching(int site, Hits out) {
    reachingAny(new int[] {site}, out);
  }

  @Override
  public void reachingAny(int[] sites, Hits out) {
    if (!spread) {
      spread();
    }
    out.clear();
    graph
        .reversed()
        .search(
            Indices.pick(siteNodes, sites),
            (node, distance) -> {
              if (distance > left[node]) {
                return Step.SKIP;
              }
              for (int point = points.first(node); point >= 0; point = points.next(point)) {
                if (distance <= reach[point]) {
                  out.add(point, distance);
                }
              }
              return Step.GO_ON;
            });
  }

  @Override
  public double reach(int point) {
    return reach[point];
  }

  @Override
  public void setReach(int point, double value) {
    if (value < reach[point]) {
      shrunk++;
    }
    reach[point] = value;
    raise(pointNodes[point], value * SLACK);
  }

  @Override
  public void tighten() {
    // A rebuild passes over the whole network, so it waits until the changes have paid for it.
    if (2 * shrunk > reach.length) {
      rebuild();
    }
  }

  @Override
  public int shrinkTo(int site) {
    var hits = new Hits();
    reaching(site, hits);
    for (int i = 0; i < hits.size(); i++) {
      setReach(hits.item(i), hits.distance(i));
    }
    tighten();
    return Indices.ofLargest(reach);
  }

  @Override
  public ReachIndex copy() {
    return new NetworkReachIndex(graph, pointNodes, points, siteNodes, reach);
  }

  private void rebuild() {
    shrunk = 0;
    raised.clear();
    Arrays.fill(left, -1);
    for (int point = 0; point < reach.length; point++) {
      left[pointNodes[point]] = Math.max(left[pointNodes[point]], reach[point] * SLACK);
    }
    // Reaches seldom differ by more than the edge between them, so few nodes need the queue.
    for (int node : pointNodes) {
      passOn(node);
    }
  }

  private void raise(int node, double value) {
    if (value >= 0 && value > left[node]) {
      left[node] = value;
      raised.push(-value, node);
      spread = false;
    }
  }

  private void passOn(int node) {
    for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      raise(graph.heads[arc], left[node] - graph.lengths[arc]);
    }
  }

  private synchronized void spread() {
    while (!raised.isEmpty()) {
      double value = -raised.topKey();
      int node = (int) raised.pop();
      if (value == left[node]) {
        passOn(node);
      }
    }
    spread = true;
  }
}
