package io.holdfast.engine.median.core;

import io.holdfast.engine.space.Space;

/** What the queries of a search for a sum cost in counted work. */
public final class SumWork {
  private SumWork() {}

  /** A query that finds so many hits among so many items. */
  public static double ofQuery(Space space, int items, int hits) {
    return space.distanceCost() * (space.hasLocalQueries() ? 120 + 2.5 * hits : items + hits);
  }

  /** Finding each point's nearest few of this many sites. */
  public static double ofNearest(Space space, int sites, int depth) {
    double distances = space.hasLocalQueries() ? 20 : sites;
    double each = space.hasCheapDistances() ? distances : 3 * depth;
    return space.pointCount() * (each * space.distanceCost() + 40.0 * depth);
  }
}
