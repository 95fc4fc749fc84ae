package io.holdfast.engine.capacity.knapsack;

import io.holdfast.engine.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The multipliers of "a client has at most one center in this zone". A site pays its zone's for
 * each client that it takes, and the bound pays each back once.
 */
final class ZoneMultipliers {
  /** With more pairs of a point and a zone, zones are ignored. */
  private static final int MOST = 200_000;

  private final Problem problem;
  private final int offset;

  /** For each site, its zone's number among those with several sites, or -1. */
  private final int[] columns;

  private final int width;

  /** They stand among all multipliers from the offset on. */
  ZoneMultipliers(Problem problem, int offset) {
    this.problem = problem;
    this.offset = offset;
    int[] shared = isAffordable(problem) ? sharedZones(problem) : new int[0];
    width = shared.length;
    columns = new int[width == 0 ? 0 : problem.siteCount()];
    Arrays.setAll(columns, site -> Math.max(-1, Arrays.binarySearch(shared, problem.zone(site))));
  }

  static boolean isAffordable(Problem problem) {
    return (long) problem.pointCount() * sharedZones(problem).length <= MOST;
  }

  int size() {
    return problem.pointCount() * width;
  }

  /** What the site pays for taking the client. */
  double of(int point, int site, double[] multipliers) {
    return width == 0 || columns[site] < 0 ? 0 : multipliers[first(point) + columns[site]];
  }

  /** Lets a client's multipliers move as fast as its first bid. */
  void scale(double[] scales) {
    for (int point : problem.clients()) {
      Arrays.fill(scales, first(point), first(point + 1), scales[point * problem.maxL()]);
    }
  }

  /** Lifts negative multipliers to 0, and returns their sum. */
  double refund(double[] multipliers) {
    double sum = 0;
    for (int i = offset; i < offset + size(); i++) {
      multipliers[i] = Math.max(0, multipliers[i]);
      sum += multipliers[i];
    }
    return sum;
  }

  /** Writes by how much each client passes its one center in each zone. */
  void slope(RelaxedPlan plan, double[] slope) {
    Arrays.fill(slope, offset, offset + size(), -1);
    for (int link = 0; width > 0 && link < plan.linkCount(); link++) {
      if (columns[plan.site(link)] >= 0) {
        slope[first(plan.point(link)) + columns[plan.site(link)]] += plan.share(link);
      }
    }
  }

  private int first(int point) {
    return offset + point * width;
  }

  /** The zones that a list could name twice, rising. */
  private static int[] sharedZones(Problem problem) {
    if (problem.zones() == null || problem.maxL() == 1) {
      return new int[0];
    }
    int[] zones = Arrays.stream(problem.allowedSites()).map(problem::zone).sorted().toArray();
    return IntStream.range(1, zones.length)
        .filter(i -> zones[i] == zones[i - 1])
        .map(i -> zones[i])
        .distinct()
        .toArray();
  }
}
