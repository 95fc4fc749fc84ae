package io.holdfast.engine.median.bound.lists;

import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.work.CostGrid;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * What the lower bounds see of a problem: for each client, its nearest sites by rising cost, and a
 * cost that no site off the list undercuts. A cost is the client's weight times what the trip
 * counts as, before any rank weight.
 *
 * <p>Charging every site off the list that cost makes no placement dearer, so a bound for the lists
 * is a bound for the problem. That needs no metric.
 */
public final class CandidateLists {
  /** An insertion sort that moves each entry farther than this on average gives way to a heap. */
  private static final long MOST_SHIFTS = 20;

  public final int[][] sites;
  public final double[][] costs;

  private final CandidateRadii radii;
  private final Problem problem;
  private final int[] points;

  /** For each client, the least cost of a site that is not listed; infinite if none may serve. */
  private final double[] beyond;

  private final CostGrid grid;
  private final long entries;

  /**
   * An expiry leaves some lists empty, which only weakens a bound.
   *
   * @param longest the most sites to list for one client
   */
  public CandidateLists(
      CandidateRadii radii, double stretch, int longest, SiteIndex index, Work work) {
    this.radii = radii;
    problem = radii.problem();
    points = problem.clients();
    sites = new int[points.length][0];
    costs = new double[points.length][0];
    beyond = new double[points.length];
    SitesInReach found = SitesInReach.find(radii, stretch, work);
    work.parallel()
        .forRanges(
            points.length,
            64,
            (from, to) -> {
              var hits = new Hits();
              for (int client = from; client < to && !work.budget().expired(); client++) {
                double radius = radii.radius(points[client], stretch);
                if (found == null) {
                  index.within(points[client], radius, hits);
                } else {
                  found.of(points[client], hits);
                }
                list(client, hits, radius, longest);
              }
            });
    entries = Arrays.stream(costs).mapToLong(row -> row.length).sum();
    grid = cutToWholeCosts() ? CostGrid.ofWholeTrips(problem) : CostGrid.NONE;
  }

  public Problem problem() {
    return problem;
  }

  public int clientCount() {
    return points.length;
  }

  public long entries() {
    return entries;
  }

  /** A guess at the cost up to which sites compete to be among the client's first few. */
  public double guess(int client, int need) {
    return Math.min(
        radii.ceiling(), problem.weight(points[client]) * radii.guess(points[client], need));
  }

  /** The least cost that a placement can have, if it has at least this one. */
  public double roundUp(double bound) {
    return grid.roundUp(bound);
  }

  Cost cost() {
    return problem.cost();
  }

  int l(int client) {
    return problem.l(points[client]);
  }

  /** What a trip off the list may be charged at this rank weight: anything, if there is none. */
  double offList(int client, double rankWeight) {
    return Double.isInfinite(beyond[client]) ? radii.ceiling() : rankWeight * beyond[client];
  }

  /** Returns whether all costs are whole, after rounding down those off the lists. */
  private boolean cutToWholeCosts() {
    if (!Arrays.stream(costs).allMatch(row -> CostGrid.areWhole(row, 1, 0))) {
      return false;
    }
    // Lists of little but zeros say nothing of the costs beyond, which must not be cut to 0.
    long priced =
        Arrays.stream(costs).filter(row -> row.length > 0 && row[row.length - 1] > 0).count();
    if (2 * priced > costs.length) {
      Arrays.setAll(beyond, client -> Math.floor(beyond[client]));
    }
    return Arrays.stream(beyond).allMatch(cost -> cost == Math.floor(cost));
  }

  private void list(int client, Hits hits, double radius, int longest) {
    int[] order = order(hits);
    int length = Math.min(order.length, longest);
    double weight = problem.weight(points[client]);
    sites[client] = new int[length];
    costs[client] = new double[length];
    for (int i = 0; i < length; i++) {
      sites[client][i] = hits.item(order[i]);
      costs[client][i] = weight * trip(hits.distance(order[i]));
    }
    if (length < order.length) {
      beyond[client] = weight * trip(hits.distance(order[length]));
    } else if (radius >= cost().longestTrip()) {
      beyond[client] = Double.POSITIVE_INFINITY;
    } else {
      beyond[client] = weight * (cost().isCover() ? 1 : radius);
    }
  }

  /** A trip that ends within rounding of a cover's radius counts as covered. */
  private double trip(double distance) {
    return cost().isCover() && distance <= cost().coverRadius() * CandidateRadii.PATH_ROUNDING
        ? 0
        : cost().ofTrip(distance);
  }

  /** The hits' places by rising distance. Buckets leave little for an insertion sort to do. */
  private static int[] order(Hits hits) {
    int size = hits.size();
    double farthest = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      farthest = Math.max(farthest, hits.distance(i));
    }
    int[] buckets = new int[size];
    int[] starts = new int[size + 2];
    for (int i = 0; i < size; i++) {
      double share = hits.distance(i) / farthest;
      buckets[i] = (int) (share * share * size);
      starts[buckets[i] + 1]++;
    }
    for (int bucket = 0; bucket <= size; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[starts[buckets[i]]++] = i;
    }
    long shifts = 0;
    for (int i = 1; i < size; i++) {
      int hit = order[i];
      int at = i;
      for (; at > 0 && hits.distance(order[at - 1]) > hits.distance(hit); at--) {
        order[at] = order[at - 1];
      }
      order[at] = hit;
      shifts += i - at;
      if (shifts > MOST_SHIFTS * size) {
        hits.sort();
        return Indices.upTo(size);
      }
    }
    return order;
  }
}
