package io.holdfast.engine.report;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The caller's own lists of centers, with their distances. They keep the caller's order. */
final class GivenLists {
  private GivenLists() {}

  /**
   * A center that its point cannot reach is left out.
   *
   * @param centers by rising index
   * @param assignments a row of sites for each point, filled up with -1
   * @throws IllegalArgumentException if a row is no list of at most l centers in different zones
   */
  static NearestTable measure(Problem problem, int[] centers, int[] assignments) {
    int points = problem.pointCount();
    if (assignments.length % points != 0) {
      throw new IllegalArgumentException("assignments needs rows of one length, one a point.");
    }
    int width = assignments.length / points;
    int depth = IntStream.range(0, points).map(problem::l).max().orElse(1);
    int[] sites = new int[points * depth];
    Arrays.fill(sites, -1);
    for (int point = 0; point < points; point++) {
      int[] row =
          Arrays.stream(assignments, point * width, (point + 1) * width)
              .filter(site -> site >= 0)
              .toArray();
      check(problem, centers, point, row);
      System.arraycopy(row, 0, sites, point * depth, row.length);
    }
    var lists = new NearestTable(depth, sites, distances(problem.space(), centers, sites, depth));
    return keeping(entry -> Double.isFinite(lists.distances()[entry]), lists);
  }

  /** The lists as they are while these sites, given by rising index, are down. */
  static NearestTable without(int[] failed, NearestTable lists) {
    return keeping(entry -> Arrays.binarySearch(failed, lists.sites()[entry]) < 0, lists);
  }

  private static void check(Problem problem, int[] centers, int point, int[] row) {
    if (row.length > problem.l(point)
        || Arrays.stream(row).anyMatch(site -> Arrays.binarySearch(centers, site) < 0)
        || Arrays.stream(row).map(problem::zone).distinct().count() < row.length) {
      throw new IllegalArgumentException(
          "The list of point %d must hold at most %d centers, in different zones, but is %s."
              .formatted(point, problem.l(point), Arrays.toString(row)));
    }
  }

  private static double[] distances(Space space, int[] centers, int[] sites, int depth) {
    double[] distances = new double[sites.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    if (space.hasCheapDistances()) {
      for (int entry = 0; entry < sites.length; entry++) {
        if (sites[entry] >= 0) {
          distances[entry] = space.distance(entry / depth, sites[entry]);
        }
      }
      return distances;
    }
    double[] column = new double[space.pointCount()];
    for (int center : centers) {
      space.column(center, column);
      for (int entry = 0; entry < sites.length; entry++) {
        if (sites[entry] == center) {
          distances[entry] = column[entry / depth];
        }
      }
    }
    return distances;
  }

  private static NearestTable keeping(IntPredicate entries, NearestTable lists) {
    int[] sites = new int[lists.sites().length];
    double[] distances = new double[sites.length];
    Arrays.fill(sites, -1);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int row = 0; row < sites.length; row += lists.depth()) {
      int next = row;
      for (int entry = row; entry < row + lists.depth(); entry++) {
        if (entries.test(entry)) {
          sites[next] = lists.sites()[entry];
          distances[next++] = lists.distances()[entry];
        }
      }
    }
    return new NearestTable(lists.depth(), sites, distances);
  }
}
