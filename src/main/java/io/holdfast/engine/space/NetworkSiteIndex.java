package io.holdfast.engine.space;

import io.holdfast.engine.space.Graph.Step;
import org.jspecify.annotations.Nullable;

/** Finds sites by a search outward from the point. */
final class NetworkSiteIndex implements SiteIndex {
  private final Graph graph;
  private final int[] pointNodes;
  private final int[] siteAt;

  NetworkSiteIndex(Graph graph, int[] pointNodes, int[] siteAt) {
    this.graph = graph;
    this.pointNodes = pointNodes;
    this.siteAt = siteAt;
  }

  @Override
  public void within(int point, double radius, Hits out) {
    out.clear();
    graph.search(
        pointNodes[point],
        (node, distance) -> {
          if (distance > radius) {
            return Step.STOP;
          }
          if (siteAt[node] >= 0) {
            out.add(siteAt[node], distance);
          }
          return Step.GO_ON;
        });
  }

  @Override
  public void nearest(int point, int count, int @Nullable [] zones, Hits out) {
    var shortlist = new Shortlist(out, count, zones);
    graph.search(
        pointNodes[point],
        (node, distance) -> {
          if (distance > shortlist.limit()) {
            return Step.STOP;
          }
          if (siteAt[node] >= 0) {
            shortlist.offer(siteAt[node], distance);
          }
          return Step.GO_ON;
        });
    shortlist.finish();
  }
}
