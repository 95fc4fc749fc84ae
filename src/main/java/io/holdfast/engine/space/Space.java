package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The distances from points, which need service, to sites, where a center may open. An unreachable
 * pair is infinitely far. A space is immutable and may be used from any number of threads.
 *
 * <p>{@link Spaces} makes them.
 */
public interface Space {
  int pointCount();

  int siteCount();

  /** Whether site {@code i} is point {@code i}. */
  boolean sitesArePoints();

  /** One distance. Avoid it in loops unless {@link #hasCheapDistances()}. */
  double distance(int point, int site);

  /** False for a network, where one distance costs a search: use the bulk queries there. */
  boolean hasCheapDistances();

  /** Whether the indexes skip far items. If not, each query scans everything. */
  boolean hasLocalQueries();

  /** Whether both hold, as for coordinates in few dimensions: single queries are then cheap. */
  default boolean hasSpatialIndex() {
    return hasCheapDistances() && hasLocalQueries();
  }

  /** About how many nanoseconds one distance takes within a bulk query, for sizing counted work. */
  double distanceCost();

  /** About how many bytes its indexes and searches take, in queries for so many nearest sites. */
  default double workingBytes(int depth) {
    return 0;
  }

  /** Writes every point's distance to the site. */
  void column(int site, double[] out);

  /** Writes the point's distance to every site. */
  void row(int point, double[] out);

  /**
   * Whether symmetry and the triangle inequality are known to hold among all points and sites. A
   * matrix is checked on the first call, if it is small enough. A one-way network is no metric.
   */
  boolean isMetric();

  /** Builds now, with help, what the indexes would otherwise build alone at their first use. */
  default void prepareIndexes(Parallel parallel) {}

  /** An index over these sites. It reports them by their index in this space. */
  SiteIndex indexSites(int[] sites);

  /**
   * An index over all points, each with a reach of its own; a negative reach leaves the point out.
   * The array is copied.
   */
  ReachIndex indexPoints(double[] reach);

  /**
   * Every point's {@code depth} nearest of the given sites.
   *
   * @param zones each site's zone, by site index; if given, only the nearest site of a zone counts
   */
  default NearestTable nearest(int[] sites, int @Nullable [] zones, int depth, Parallel parallel) {
    return NearestTable.byQueries(pointCount(), indexSites(sites), zones, depth, parallel);
  }

  /**
   * The space of these distinct points and sites, renumbered from 0 in the given order. Its sites
   * are its points if they were here and the two lists are equal.
   */
  Space restrict(int[] points, int[] sites);

  /**
   * The space whose points and sites are both this space's sites, or null if the distances between
   * sites are unknown. Of two directions, the shorter counts, so it is symmetric but need not be a
   * metric.
   */
  @Nullable Space betweenSites();

  /**
   * The space whose sites are this space's points, or null if those distances are unknown. Its
   * trips run as they do here.
   */
  @Nullable Space betweenPoints();

  /** The coordinates from which the distances follow, or null if there are none. */
  default @Nullable Positions positions() {
    return null;
  }
}
