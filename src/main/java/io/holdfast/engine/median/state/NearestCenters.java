package io.holdfast.engine.median.state;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.NearestTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each client's {@code l + 1} nearest centers, one of each zone: enough to tell what it would pay
 * after any one center opens and any one closes.
 *
 * <p>A missing center stands at a distance that costs the client more than a whole feasible
 * placement. That only steers the search: {@link SumObjective#cost} has the last word.
 */
public final class NearestCenters {
  /** The site of a missing entry; arrays by site have room for it. */
  public final int none;

  private final Problem problem;
  private final double radius;
  private final int depth;
  private final int[] sites;
  private final double[] distances;
  private final int @Nullable [] zones;

  /** With zones, the distance to the next center in each entry's zone. */
  private final double[] spares;

  private final boolean chargesAll;
  private final double penalty;

  /** The row after the last point's, where a change can be tried out. */
  private final int trialRow;

  NearestCenters(SumObjective goal, int[] centers, Parallel parallel) {
    problem = goal.problem();
    radius = goal.radius();
    none = problem.siteCount();
    depth = problem.maxL() + 1;
    zones = problem.zones();
    chargesAll = problem.charge() == Charge.ALL;
    NearestTable table = problem.space().nearest(centers, zones, depth, parallel);
    trialRow = table.sites().length;
    sites = Arrays.copyOf(table.sites(), trialRow + depth);
    distances = Arrays.copyOf(table.distances(), trialRow + depth);
    spares = new double[zones == null ? 0 : sites.length];
    Arrays.fill(spares, Double.POSITIVE_INFINITY);
    penalty = choosePenalty();
    for (int point : problem.clients()) {
      double limit = Math.min(radius, missing(point));
      for (int at = point * depth; at < (point + 1) * depth; at++) {
        if (distances[at] > limit) {
          sites[at] = none;
          distances[at] = missing(point);
        }
      }
    }
  }

  private double choosePenalty() {
    double served = 0;
    double weight = 0;
    double longest = 0;
    boolean complete = true;
    for (int point : problem.clients()) {
      double distance = distance(point, problem.l(point) - 1);
      weight += problem.weight(point);
      if (distance <= Double.MAX_VALUE) {
        served += problem.weight(point) * distance;
        longest = Math.max(longest, distance);
      } else {
        complete = false;
      }
    }
    double scale = complete ? served : weight * longest;
    return scale > 0 ? 4 * depth * scale : weight;
  }

  private double missing(int point) {
    return Math.min(penalty / problem.weight(point), Double.MAX_VALUE / (2 * depth));
  }

  public int site(int point, int rank) {
    return sites[point * depth + rank];
  }

  public double distance(int point, int rank) {
    return distances[point * depth + rank];
  }

  /** No farther center matters to the point. */
  double reach(int point) {
    double last = distance(point, problem.l(point));
    return last < radius ? last : radius;
  }

  /** Tells the point of an open center. */
  void offer(int point, int site, double distance) {
    if (distance <= radius) {
      insert(point * depth, problem.l(point), site, distance);
    }
  }

  /** Takes a center off the point's list; returns whether the others must be offered again. */
  boolean forget(int point, int site) {
    int row = point * depth;
    int last = row + problem.l(point);
    if (zones != null) {
      Arrays.fill(sites, row, last + 1, none);
      Arrays.fill(distances, row, last + 1, missing(point));
      Arrays.fill(spares, row, last + 1, Double.POSITIVE_INFINITY);
      return true;
    }
    int at = row;
    while (at <= last && sites[at] != site) {
      at++;
    }
    if (at > last) {
      return false;
    }
    for (; at < last; at++) {
      sites[at] = sites[at + 1];
      distances[at] = distances[at + 1];
    }
    sites[last] = none;
    distances[last] = missing(point);
    return true;
  }

  private void insert(int row, int l, int site, double distance) {
    int at = row + l;
    if (distance >= distances[at]) {
      return;
    }
    double spare = Double.POSITIVE_INFINITY;
    for (int held = row; held <= row + l && sites[held] != none; held++) {
      if (sites[held] == site) {
        return;
      }
      if (zones != null && zones[sites[held]] == zones[site]) {
        if (distance >= distances[held]) {
          spares[held] = Math.min(spares[held], distance);
          return;
        }
        spare = distances[held];
        at = held;
        break;
      }
    }
    for (; at > row && distance < distances[at - 1]; at--) {
      sites[at] = sites[at - 1];
      distances[at] = distances[at - 1];
      if (zones != null) {
        spares[at] = spares[at - 1];
      }
    }
    sites[at] = site;
    distances[at] = distance;
    if (zones != null) {
      spares[at] = spare;
    }
  }

  /**
   * Adds to each center's entry, {@code sign} times, how much more the point would pay without it.
   *
   * @param exempt whether the point pays nothing while it is a center itself
   * @return what the point pays, times its weight
   */
  double account(int point, boolean exempt, double sign, double[] losses) {
    return account(point, point * depth, exempt, sign, losses);
  }

  private double account(int point, int row, boolean exempt, double sign, double[] losses) {
    int end = row + problem.l(point);
    double weight = problem.weight(point);
    double payment = chargesAll ? 0 : distances[end - 1];
    for (int at = row; at < end; at++) {
      double next = zones == null ? distances[end] : Math.min(distances[end], spares[at]);
      double rise = next - distances[chargesAll ? at : end - 1];
      if (rise > 0 && (!exempt || sites[at] == point)) {
        losses[sites[at]] += sign * weight * rise;
      }
      payment += chargesAll ? distances[at] : 0;
    }
    if (exempt) {
      losses[point] += sign * weight * payment;
      return 0;
    }
    return weight * payment;
  }

  /**
   * Prices a new center for the points that reach it.
   *
   * @param reliefs gets, for each center, how much less its closing would then cost
   * @return how much less the points would pay
   */
  double price(int site, Hits hits, boolean[] open, double[] reliefs) {
    boolean exempts = !problem.centersAreClients();
    boolean general = zones != null || chargesAll;
    double gain = 0;
    for (int i = 0; i < hits.size(); i++) {
      int point = hits.item(i);
      double distance = hits.distance(i);
      if (general || (exempts && (open[point] || point == site))) {
        gain += account(point, exempts && open[point], 1, reliefs);
        copyToTrialRow(point);
        insert(trialRow, problem.l(point), site, distance);
        gain -= account(point, trialRow, exempts && (open[point] || point == site), -1, reliefs);
        continue;
      }
      int row = point * depth;
      int paid = row + problem.l(point) - 1;
      double weight = problem.weight(point);
      double payment = distances[paid];
      double relief = weight * (distances[paid + 1] - Math.max(distance, payment));
      double floor = paid > row ? Math.max(distance, distances[paid - 1]) : distance;
      double saving = weight * Math.max(0, payment - floor);
      gain += saving;
      reliefs[sites[paid]] += relief;
      for (int at = row; at < paid; at++) {
        reliefs[sites[at]] += relief - saving;
      }
    }
    return gain;
  }

  /** The counted work of {@link #price} for one point. */
  double pricingWork() {
    return zones != null || chargesAll ? 10.0 * depth : 2.0 * depth;
  }

  private void copyToTrialRow(int point) {
    for (int rank = 0; rank < depth; rank++) {
      sites[trialRow + rank] = site(point, rank);
      distances[trialRow + rank] = distance(point, rank);
      if (zones != null) {
        spares[trialRow + rank] = spares[point * depth + rank];
      }
    }
  }
}
