package io.holdfast.engine.model;

import io.holdfast.engine.space.Indices;
import java.util.Arrays;

/**
 * What sites can hold, and what clients take of it.
 *
 * @param capacity for each site, as the caller gave it; infinite for no limit
 * @param demand for each point; it is taken whole at one center, and only by clients that pay
 */
public record Capacities(double[] capacity, double[] demand, Reserve reserve) {
  /** The most demand that the site may get: its capacity, with the slack. */
  public double room(int site) {
    return Slack.atMost(capacity[site]);
  }

  void check(int pointCount, int siteCount) {
    Shapes.requireLength("capacity", capacity.length, siteCount, "sites");
    Shapes.requireLimit("capacity", Arrays.stream(capacity).min().orElse(0));
    Shapes.requireAmounts("demand", demand, pointCount, "points");
  }

  Capacities restrict(int[] points, int[] sites) {
    return new Capacities(Indices.pick(capacity, sites), Indices.pick(demand, points), reserve);
  }
}
