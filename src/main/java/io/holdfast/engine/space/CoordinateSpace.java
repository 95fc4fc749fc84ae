package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Points and sites with coordinates: k-d trees in few dimensions, flat scans in many. */
final class CoordinateSpace implements Space {
  /** Past this, a tree visits nearly every leaf and loses to a vectorised scan. */
  private static final int MOST_INDEXED_DIMENSIONS = 8;

  /** Filtering beats a query for each point where boxes are tight and sites are few. */
  private static final int MOST_FILTERED_DIMENSIONS = 4;

  private static final int POINTS_PER_FILTERED_SITE = 16;

  /** In more dimensions, a tree pays only with more sites than this for each orthant. */
  private static final int SCANNED_SITES_PER_ORTHANT = 20;

  private final Geometry geometry;
  private final Cloud points;
  private final Cloud sites;

  private CoordinateSpace(Cloud points, Cloud sites) {
    this.geometry = points.geometry;
    this.points = points;
    this.sites = sites;
  }

  static Space of(Metric metric, int dimension, double[] points, double @Nullable [] sites) {
    var geometry = new Geometry(metric, dimension);
    var cloud = new Cloud(geometry, geometry.embed(points));
    return new CoordinateSpace(
        cloud, sites == null ? cloud : new Cloud(geometry, geometry.embed(sites)));
  }

  @Override
  public int pointCount() {
    return points.count;
  }

  @Override
  public int siteCount() {
    return sites.count;
  }

  @Override
  public boolean sitesArePoints() {
    return sites == points;
  }

  @Override
  public double distance(int point, int site) {
    return geometry.distance(points.coordinates, start(point), sites.coordinates, start(site));
  }

  @Override
  public boolean hasCheapDistances() {
    return true;
  }

  @Override
  public boolean hasLocalQueries() {
    return geometry.dimension <= MOST_INDEXED_DIMENSIONS;
  }

  @Override
  public double distanceCost() {
    return (geometry.isSpherical() ? 8 : 2) + geometry.dimension * (hasLocalQueries() ? 0.5 : 0.15);
  }

  @Override
  public double workingBytes(int depth) {
    // A tree with its boxes, and the coordinates once more by axis.
    double items = points.count + (sitesArePoints() ? 0.0 : sites.count);
    return items * (8 + geometry.dimension * (hasLocalQueries() ? 20.0 : 16.0));
  }

  @Override
  public void column(int site, double[] out) {
    points.blocks().distances(sites.coordinates, start(site), out);
  }

  @Override
  public void row(int point, double[] out) {
    sites.blocks().distances(points.coordinates, start(point), out);
  }

  @Override
  public boolean isMetric() {
    return true;
  }

  @Override
  public void prepareIndexes(Parallel parallel) {
    if (hasLocalQueries()) {
      points.tree(parallel);
      sites.tree(parallel);
    }
  }

  @Override
  public SiteIndex indexSites(int[] chosen) {
    return hasLocalQueries()
        ? new KdSiteIndex(sites.tree(chosen), points.coordinates)
        : new ScanSiteIndex(this, chosen);
  }

  @Override
  public ReachIndex indexPoints(double[] reach) {
    return hasLocalQueries()
        ? new KdReachIndex(points.tree(), sites.coordinates, reach)
        : new ScanReachIndex(this, reach);
  }

  @Override
  public NearestTable nearest(int[] chosen, int @Nullable [] zones, int depth, Parallel parallel) {
    if (geometry.dimension <= MOST_FILTERED_DIMENSIONS
        && points.count >= (long) POINTS_PER_FILTERED_SITE * chosen.length) {
      return KdFilter.nearest(
          points.tree(parallel),
          sites.coordinates,
          chosen,
          indexSites(chosen),
          zones,
          depth,
          parallel);
    }
    boolean few =
        geometry.dimension > MOST_FILTERED_DIMENSIONS
            && chosen.length <= (long) SCANNED_SITES_PER_ORTHANT << geometry.dimension;
    if (hasLocalQueries() && !few) {
      return Space.super.nearest(chosen, zones, depth, parallel);
    }
    AxisBlocks blocks = points.blocks();
    NearestTable.Columns columns =
        (site, first, out) ->
            blocks.distances(first / AxisBlocks.WIDTH, sites.coordinates, start(site), out);
    return NearestTable.byColumns(pointCount(), columns, chosen, zones, depth, parallel);
  }

  @Override
  public Space restrict(int[] somePoints, int[] someSites) {
    Cloud part = points.restrict(somePoints);
    boolean same = sitesArePoints() && Arrays.equals(somePoints, someSites);
    return new CoordinateSpace(part, same ? part : sites.restrict(someSites));
  }

  @Override
  public Positions positions() {
    return new Positions(
        geometry.metric, geometry.dimension, points.coordinates, sites.coordinates);
  }

  @Override
  public Space betweenSites() {
    return new CoordinateSpace(sites, sites);
  }

  @Override
  public Space betweenPoints() {
    return new CoordinateSpace(points, points);
  }

  private int start(int item) {
    return item * geometry.dimension;
  }
}
