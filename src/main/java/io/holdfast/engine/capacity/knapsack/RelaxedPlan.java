package io.holdfast.engine.capacity.knapsack;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/** The sites that the relaxation opens and the clients that each takes, be they too few or many. */
public final class RelaxedPlan {
  private final IntList centers = new IntList();
  private final IntList points = new IntList();
  private final IntList sites = new IntList();
  private double[] shares = new double[16];

  void clear() {
    centers.clear();
    points.clear();
    sites.clear();
  }

  void open(int site) {
    centers.add(site);
  }

  void link(int point, int site, double share) {
    if (points.size() == shares.length) {
      shares = Arrays.copyOf(shares, 2 * shares.length);
    }
    shares[points.size()] = share;
    points.add(point);
    sites.add(site);
  }

  /** Do not change the list. */
  public IntList centers() {
    return centers;
  }

  public int linkCount() {
    return points.size();
  }

  public int point(int link) {
    return points.get(link);
  }

  public int site(int link) {
    return sites.get(link);
  }

  /** Below 1 only where a knapsack was answered by its fractional optimum. */
  public double share(int link) {
    return shares[link];
  }

  /**
   * The plan in which each client has the nearest of its links that make a list. It need not hold.
   */
  public Evaluation rounded(PlanningData data, Tariff tariff, NearSites near, Work work) {
    Problem problem = data.problem();
    var assignment = new Assignment(data, tariff, centers.toArray());
    long[] links = new long[linkCount()];
    Arrays.setAll(links, link -> key(point(link), site(link)));
    Arrays.sort(links);
    int[] list = new int[problem.maxL()];
    double[] trips = new double[list.length];
    for (int point : problem.clients()) {
      int l = assignment.isExempt(point) ? 0 : problem.l(point);
      int length = 0;
      int end = near.offset(point) + near.length(point);
      for (int at = near.offset(point); at < end && length < l; at++) {
        int site = near.sites(point)[at];
        if (Arrays.binarySearch(links, key(point, site)) >= 0
            && Arrays.stream(list, 0, length)
                .noneMatch(s -> problem.zone(s) == problem.zone(site))) {
          list[length] = site;
          trips[length++] = near.distances(point)[at];
        }
        work.spend(50);
      }
      if (length == l || tariff.allowsShortLists()) {
        assignment.assign(point, list, trips, 0, length);
      }
    }
    return assignment.evaluation();
  }

  private static long key(int point, int site) {
    return (long) point << Integer.SIZE | site;
  }
}
