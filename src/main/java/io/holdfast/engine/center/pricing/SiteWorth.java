package io.holdfast.engine.center.pricing;

import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.subproblem.NetCells;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.ReachIndex;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * What every site is worth at some rising radii, called levels: the sum of the weights of the
 * points that it serves. The weights are whole numbers, so the sums are exact.
 */
final class SiteWorth {
  /** The triangle inequality is trusted only this far, since distances are rounded. */
  private static final double TRIANGLE_SLACK = 1 + 1e-6;

  private final Problem problem;
  private final int[] points;
  private final int[] weights;
  private final double low;
  private final double high;
  private final double perLevel;

  /** Until {@link #accumulate}, what each level adds to the one below. */
  private final int[][] worth;

  /** The least distance that was counted at each level. */
  private final double[] nearest;

  /**
   * For {@code levels} evenly spaced radii above {@code low}, of which the last is {@code high}.
   *
   * @param weights whose sum, each times its point's l, fits an int
   */
  SiteWorth(Problem problem, int[] points, int[] weights, double low, double high, int levels) {
    this.problem = problem;
    this.points = points;
    this.weights = weights;
    this.low = low;
    this.high = high;
    perLevel = high > low ? levels / (high - low) : 0;
    worth = new int[levels][problem.siteCount()];
    nearest = new double[levels];
    Arrays.fill(nearest, high);
  }

  int[] at(int level) {
    return worth[level];
  }

  int levelOf(double distance) {
    return Math.max(0, Math.min(worth.length - 1, (int) ((distance - low) * perLevel)));
  }

  /** A radius below which no site is worth more than it is at this level. */
  double limit(int level) {
    return Arrays.stream(nearest, level + 1, nearest.length).min().orElse(high);
  }

  /** Sums by a query from each point, in any space. Returns false if the budget expires. */
  boolean sumByPoints(SiteIndex sites, Work work) {
    var hits = new Hits();
    for (int i = 0; i < points.length; i++) {
      if (work.hasExpired()) {
        return false;
      }
      int own = problem.centersAreClients() ? -1 : points[i];
      sites.within(points[i], high, hits);
      work.spend(CoverWork.ofQuery(problem.space(), problem.allowedSites().length, hits.size()));
      for (int j = 0; j < hits.size(); j++) {
        worth[note(hits.distance(j))][hits.item(j)] += hits.item(j) == own ? 0 : weights[i];
      }
    }
    accumulate(0, work);
    return true;
  }

  /**
   * The same in a metric with cheap distances, given cells that hold every allowed site. A point
   * well inside the radius counts for a whole cell at once, and one well outside for none of it.
   *
   * @param negligible for each site, a worth up to which it may be overstated
   */
  boolean sumByCells(NetCells cells, IntToDoubleFunction negligible, Work work) {
    Space space = problem.space().restrict(points, cells.points());
    double[] reach = new double[points.length];
    Arrays.fill(reach, (high + cells.radius()) * TRIANGLE_SLACK);
    ReachIndex index = space.indexPoints(reach);
    work.spend(300L * points.length);
    var hits = new Hits();
    for (int cell = 0, first = 0; cell < cells.sizes().length; first += cells.sizes()[cell++]) {
      if (work.hasExpired()) {
        return false;
      }
      index.reaching(cell, hits);
      work.spend(CoverWork.ofQuery(space, points.length, hits.size()));
      int inside = 0;
      int most = 0;
      var rim = new IntList();
      for (int j = 0; j < hits.size(); j++) {
        most += weights[hits.item(j)];
        if (hits.distance(j) + cells.radius() <= low) {
          inside += weights[hits.item(j)];
        } else {
          rim.add(hits.item(j));
        }
      }
      var notable = new IntList();
      for (int member = first; member < first + cells.sizes()[cell]; member++) {
        int site = cells.members()[member];
        boolean matters = most > inside && most > negligible.applyAsDouble(site);
        worth[0][site] = matters ? inside : most;
        if (matters) {
          notable.add(site);
        }
      }
      if (!notable.isEmpty()) {
        sumRim(rim.toArray(), notable.toArray(), work);
      }
    }
    accumulate(1, work);
    return true;
  }

  /** Adds the points at these places to each of the sites that they reach. */
  private void sumRim(int[] rim, int[] sites, Work work) {
    Space space = problem.space().restrict(Indices.pick(points, rim), sites);
    int[] rimWeights = Indices.pick(weights, rim);
    double[] distances = new double[rim.length];
    int[] sums = new int[worth.length];
    for (int i = 0; i < sites.length; i++) {
      space.column(i, distances);
      for (int j = 0; j < rim.length; j++) {
        if (distances[j] <= high) {
          sums[note(distances[j])] += rimWeights[j];
        }
      }
      for (int level = 0; level < sums.length; level++) {
        worth[level][sites[i]] += sums[level];
        sums[level] = 0;
      }
    }
    work.spend(
        25.0 * rim.length
            + sites.length * (150 + 4.0 * sums.length + rim.length * (space.distanceCost() + 2)));
  }

  /** The level at which a pair at this distance counts. */
  private int note(double distance) {
    int level = levelOf(distance);
    if (distance < nearest[level]) {
      nearest[level] = distance;
    }
    return level;
  }

  /** An exempt center meets its own point's whole demand, of which some may be counted already. */
  private void accumulate(int counted, Work work) {
    for (int i = 0; i < points.length && !problem.centersAreClients(); i++) {
      if (!problem.isForbidden(points[i])) {
        worth[0][points[i]] += weights[i] * (problem.l(points[i]) - counted);
      }
    }
    for (int level = 1; level < worth.length; level++) {
      for (int site = 0; site < worth[level].length; site++) {
        worth[level][site] += worth[level - 1][site];
      }
    }
    work.spend(2L * worth.length * problem.siteCount());
  }
}
