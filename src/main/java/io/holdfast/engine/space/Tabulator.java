package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Computes a space's table of distances, once. */
final class Tabulator {
  /** A task is about this many nanoseconds of work, so that the clock is read often enough. */
  private static final double TASK_NANOS = 1e6;

  private final Parallel parallel;
  private final BooleanSupplier expired;
  private volatile boolean abandoned;

  Tabulator(Parallel parallel, BooleanSupplier expired) {
    this.parallel = parallel;
    this.expired = expired;
  }

  /** The table, or the space itself if the time expires first. */
  Space tabulate(Space space) {
    Space table;
    if (space.sitesArePoints()) {
      table = square(space);
    } else if (!(space instanceof NetworkSpace network)) {
      table = rectangle(space, byColumns(space), space::betweenSites);
    } else if (space.siteCount() <= space.pointCount()) {
      table = withSiteDistances(network);
    } else {
      table = rectangle(space, byRows(space), space::betweenSites);
    }
    return abandoned ? space : table;
  }

  private Space square(Space space) {
    double[][] columns = byColumns(space);
    if (space.isMetric()) {
      // A path's lengths, added up from its two ends, may differ in the last digit.
      SquareTables.keepShorterWay(columns);
    }
    return new MatrixSpace(
        columns,
        columns.length,
        true,
        space::isMetric,
        () -> new MatrixSpace(SquareTables.shorterWay(columns), true),
        () -> null);
  }

  /** A search from a site passes the other sites anyway, so their table costs no more searches. */
  private Space withSiteDistances(NetworkSpace network) {
    Space both = network.withSitesAsPoints();
    int points = network.pointCount();
    int sites = network.siteCount();
    double[][] columns = new double[sites][];
    double[][] among = new double[sites][];
    forEachSearch(
        sites,
        both,
        site -> {
          double[] column = new double[points + sites];
          both.column(site, column);
          columns[site] = Arrays.copyOf(column, points);
          among[site] = Arrays.copyOfRange(column, points, column.length);
        });
    if (abandoned) {
      return network;
    }
    SquareTables.keepShorterWay(among);
    return rectangle(network, columns, () -> symmetric(among, network.isMetric()));
  }

  private static Space symmetric(double[][] table, boolean metric) {
    return new MatrixSpace(
        table, table.length, true, () -> metric, () -> symmetric(table, metric), () -> null);
  }

  private static Space rectangle(
      Space space, double[][] columns, Supplier<@Nullable Space> betweenSites) {
    return new MatrixSpace(
        columns, space.pointCount(), false, space::isMetric, betweenSites, space::betweenPoints);
  }

  private double[][] byColumns(Space space) {
    double[][] columns = new double[space.siteCount()][space.pointCount()];
    forEachSearch(columns.length, space, site -> space.column(site, columns[site]));
    return columns;
  }

  /** Takes fewer searches where the points are fewer than the sites. */
  private double[][] byRows(Space space) {
    double[][] columns = new double[space.siteCount()][space.pointCount()];
    forEachSearch(
        space.pointCount(),
        space,
        point -> {
          double[] row = new double[columns.length];
          space.row(point, row);
          for (int site = 0; site < row.length; site++) {
            columns[site][point] = row[site];
          }
        });
    return columns;
  }

  private void forEachSearch(int count, Space space, IntConsumer search) {
    double nanosEach = space.pointCount() * space.distanceCost();
    parallel.forRanges(
        count,
        (int) Math.max(1, Math.min(count, TASK_NANOS / nanosEach)),
        (from, to) -> {
          if (abandoned || expired.getAsBoolean()) {
            abandoned = true;
            return;
          }
          for (int item = from; item < to; item++) {
            search.accept(item);
          }
        });
  }
}
