package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each point's nearest sites, by distance and then by site index. Point {@code p}'s entry of rank
 * {@code r} is at {@code p * depth + r}. A missing entry has site -1 and an infinite distance.
 */
public record NearestTable(int depth, int[] sites, double[] distances) {
  private static final int POINTS_PER_TASK = 4096;

  /** The point's site of this rank, counted from 0. */
  public int site(int point, int rank) {
    return sites[point * depth + rank];
  }

  /** The point's distance to its site of this rank, counted from 0. */
  public double distance(int point, int rank) {
    return distances[point * depth + rank];
  }

  static NearestTable empty(int pointCount, int depth) {
    int cells = Math.multiplyExact(pointCount, depth);
    var table = new NearestTable(depth, new int[cells], new double[cells]);
    Arrays.fill(table.sites, -1);
    Arrays.fill(table.distances, Double.POSITIVE_INFINITY);
    return table;
  }

  static NearestTable byQueries(
      int pointCount, SiteIndex index, int @Nullable [] zones, int depth, Parallel parallel) {
    NearestTable table = empty(pointCount, depth);
    parallel.forRanges(
        pointCount,
        POINTS_PER_TASK,
        (from, to) -> {
          var hits = new Hits();
          for (int point = from; point < to; point++) {
            index.nearest(point, depth, zones, hits);
            table.fill(point, hits);
          }
        });
    return table;
  }

  /** For spaces whose distances come fastest as runs of one site's column. */
  static NearestTable byColumns(
      int pointCount,
      Columns columns,
      int[] sites,
      int @Nullable [] zones,
      int depth,
      Parallel parallel) {
    NearestTable table = empty(pointCount, depth);
    parallel.forRanges(
        pointCount,
        AxisBlocks.WIDTH,
        (from, to) -> {
          var hits = new Hits[to - from];
          var shortlists = new Shortlist[hits.length];
          Arrays.setAll(hits, i -> new Hits());
          Arrays.setAll(shortlists, i -> new Shortlist(hits[i], depth, zones));
          double[] limits = new double[hits.length];
          Arrays.fill(limits, Double.MAX_VALUE);
          double[] run = new double[hits.length];
          for (int site : sites) {
            columns.read(site, from, run);
            for (int i = 0; i < run.length; i++) {
              if (run[i] <= limits[i] && shortlists[i].offer(site, run[i])) {
                limits[i] = shortlists[i].limit();
              }
            }
          }
          for (int i = 0; i < hits.length; i++) {
            shortlists[i].finish();
            table.fill(from + i, hits[i]);
          }
        });
    return table;
  }

  /** Fills {@code out} with the distances to the site, from a point that starts a block. */
  interface Columns {
    void read(int site, int firstPoint, double[] out);
  }

  void fill(int point, Hits hits) {
    for (int rank = 0; rank < hits.size(); rank++) {
      sites[point * depth + rank] = hits.item(rank);
      distances[point * depth + rank] = hits.distance(rank);
    }
  }
}
