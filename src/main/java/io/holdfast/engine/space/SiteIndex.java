package io.holdfast.engine.space;

import org.jspecify.annotations.Nullable;

/** Finds the sites near a point, among a fixed set of sites. Any thread may query it. */
public interface SiteIndex {
  /**
   * Replaces {@code out} with the reachable sites within the radius, inclusive, in no set order.
   */
  void within(int point, double radius, Hits out);

  /**
   * Replaces {@code out} with the {@code count} nearest reachable sites, or as many as there are,
   * ordered by distance and then by site index.
   *
   * @param zones each site's zone, by site index; if given, only the nearest site of a zone counts
   */
  void nearest(int point, int count, int @Nullable [] zones, Hits out);
}
