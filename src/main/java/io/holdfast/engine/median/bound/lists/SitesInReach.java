package io.holdfast.engine.median.bound.lists;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.ReachIndex;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * For each client, the allowed sites within its radius, found by one search from each site. On a
 * network with fewer sites than clients, that is cheaper than one from each client.
 */
final class SitesInReach {
  /** For each point, its first entry; and then the count. */
  private final int[] first;

  private final int[] sites;
  private final double[] distances;

  /** Null unless this way is the cheaper one, and the time lasts for all sites. */
  static @Nullable SitesInReach find(CandidateRadii radii, double stretch, Work work) {
    Problem problem = radii.problem();
    if (!pays(problem)) {
      return null;
    }
    double[] reach = new double[problem.pointCount()];
    Arrays.setAll(reach, point -> problem.isClient(point) ? radii.radius(point, stretch) : -1);
    ReachIndex index = problem.space().indexPoints(reach);
    int[] allowed = problem.allowedSites();
    int[][] points = new int[allowed.length][];
    double[][] trips = new double[allowed.length][];
    work.parallel()
        .forRanges(
            allowed.length,
            16,
            (from, to) -> {
              var hits = new Hits();
              for (int at = from; at < to && !work.budget().expired(); at++) {
                index.reaching(allowed[at], hits);
                points[at] = new int[hits.size()];
                trips[at] = new double[hits.size()];
                Arrays.setAll(points[at], hits::item);
                Arrays.setAll(trips[at], hits::distance);
              }
            });
    return Arrays.stream(points).allMatch(Objects::nonNull)
        ? new SitesInReach(reach.length, allowed, points, trips)
        : null;
  }

  private SitesInReach(int pointCount, int[] allowed, int[][] points, double[][] trips) {
    first = new int[pointCount + 1];
    for (int[] found : points) {
      for (int point : found) {
        first[point]++;
      }
    }
    for (int point = 0; point < pointCount; point++) {
      first[point + 1] += first[point];
    }
    sites = new int[first[pointCount]];
    distances = new double[sites.length];
    for (int at = 0; at < allowed.length; at++) {
      for (int i = 0; i < points[at].length; i++) {
        int entry = --first[points[at][i]];
        sites[entry] = allowed[at];
        distances[entry] = trips[at][i];
      }
    }
  }

  static boolean pays(Problem problem) {
    return !problem.space().hasCheapDistances()
        && problem.allowedSites().length < problem.clients().length;
  }

  /** Replaces {@code out} with the point's sites. */
  void of(int point, Hits out) {
    out.clear();
    for (int entry = first[point]; entry < first[point + 1]; entry++) {
      out.add(sites[entry], distances[entry]);
    }
  }
}
