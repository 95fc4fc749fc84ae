package io.holdfast.engine.space;

import io.holdfast.engine.space.graph.Graph;
import io.holdfast.engine.space.graph.Graph.Step;
import org.jspecify.annotations.Nullable;

/** Finds sites by a search outward from the point. */
final class NetworkSiteIndex implements SiteIndex {
  private final Graph graph;
  private final int[] pointNodes;
  private final Occupants sites;

  NetworkSiteIndex(Graph graph, int[] pointNodes, Occupants sites) {
    this.graph = graph;
    this.pointNodes = pointNodes;
    this.sites = sites;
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
          for (int site = sites.first(node); site >= 0; site = sites.next(site)) {
            out.add(site, distance);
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
          for (int site = sites.first(node); site >= 0; site = sites.next(site)) {
            shortlist.offer(site, distance);
          }
          return Step.GO_ON;
        });
    shortlist.finish();
  }
}
