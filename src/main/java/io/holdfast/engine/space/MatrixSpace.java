package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Distances looked up in a table, which is stored site by site. */
final class MatrixSpace implements Space {
  private final double[][] columns;
  private final int pointCount;
  private final boolean sitesArePoints;
  private final Lazy<Boolean> symmetric;
  private final Lazy<Boolean> metric;
  private final Lazy<Optional<Space>> betweenSites;
  private final Supplier<@Nullable Space> betweenPoints;

  /** A caller's table, of which nothing else is known. */
  MatrixSpace(double[][] columns, boolean sitesArePoints) {
    this(
        columns,
        columns[0].length,
        sitesArePoints,
        () -> sitesArePoints && SquareTables.isMetric(columns),
        () -> sitesArePoints ? new MatrixSpace(SquareTables.shorterWay(columns), true) : null,
        () -> null);
  }

  /** A table that was computed from a space, which knows more than the table shows. */
  MatrixSpace(
      double[][] columns,
      int pointCount,
      boolean sitesArePoints,
      BooleanSupplier metric,
      Supplier<@Nullable Space> betweenSites,
      Supplier<@Nullable Space> betweenPoints) {
    this.columns = columns;
    this.pointCount = pointCount;
    this.sitesArePoints = sitesArePoints;
    this.symmetric = new Lazy<>(() -> sitesArePoints && SquareTables.isSymmetric(columns));
    this.metric = new Lazy<>(metric::getAsBoolean);
    this.betweenSites = new Lazy<>(() -> Optional.ofNullable(betweenSites.get()));
    this.betweenPoints = betweenPoints;
  }

  @Override
  public int pointCount() {
    return pointCount;
  }

  @Override
  public int siteCount() {
    return columns.length;
  }

  @Override
  public boolean sitesArePoints() {
    return sitesArePoints;
  }

  @Override
  public double distance(int point, int site) {
    return columns[site][point];
  }

  @Override
  public boolean hasCheapDistances() {
    return true;
  }

  @Override
  public boolean hasLocalQueries() {
    return false;
  }

  @Override
  public double distanceCost() {
    return 1;
  }

  @Override
  public void column(int site, double[] out) {
    System.arraycopy(columns[site], 0, out, 0, pointCount);
  }

  @Override
  public void row(int point, double[] out) {
    if (symmetric.get()) {
      column(point, out);
      return;
    }
    for (int site = 0; site < columns.length; site++) {
      out[site] = columns[site][point];
    }
  }

  @Override
  public boolean isMetric() {
    return metric.get();
  }

  @Override
  public SiteIndex indexSites(int[] sites) {
    return new ScanSiteIndex(this, sites);
  }

  @Override
  public ReachIndex indexPoints(double[] reach) {
    return new ScanReachIndex(this, reach);
  }

  @Override
  public NearestTable nearest(int[] sites, int @Nullable [] zones, int depth, Parallel parallel) {
    NearestTable.Columns runs =
        (site, first, out) -> System.arraycopy(columns[site], first, out, 0, out.length);
    return NearestTable.byColumns(pointCount, runs, sites, zones, depth, parallel);
  }

  @Override
  public Space restrict(int[] points, int[] sites) {
    boolean allPoints = Indices.isAll(points, pointCount);
    if (allPoints && Indices.isAll(sites, columns.length)) {
      return this;
    }
    double[][] part = new double[sites.length][];
    for (int i = 0; i < sites.length; i++) {
      double[] column = columns[sites[i]];
      part[i] = allPoints ? column : Arrays.stream(points).mapToDouble(p -> column[p]).toArray();
    }
    return new MatrixSpace(
        part,
        points.length,
        sitesArePoints && Arrays.equals(points, sites),
        this::isMetric,
        () -> among(betweenSites(), sites),
        () -> among(betweenPoints(), points));
  }

  @Override
  public @Nullable Space betweenSites() {
    return betweenSites.get().orElse(null);
  }

  @Override
  public @Nullable Space betweenPoints() {
    return sitesArePoints ? this : betweenPoints.get();
  }

  private static @Nullable Space among(@Nullable Space space, int[] items) {
    return space == null ? null : space.restrict(items, items);
  }
}
