package io.holdfast.engine;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestLists;
import java.util.Arrays;

/**
 * Solves a tiny problem exactly, by trying every placement. Of those with the best radius, it takes
 * the one with the least sum of distances.
 */
final class Enumeration {
  /** List entries that are touched in all: about 50 ms. */
  private static final double MOST_STEPS = 2e7;

  private static final double MOST_CELLS = 1e6;

  private final Problem problem;
  private final int[] free;
  private final double[][] columns;
  private final int[][] conflicts;

  /** For each site, how many centers are too close to it. */
  private final int[] blockers;

  private final boolean[] open;

  /** Element i: the lists with the first i centers open. */
  private final NearestLists[] lists;

  private final int[] centers;
  private final double[] payments;
  private int[] best = {};
  private double bestCost = Double.POSITIVE_INFINITY;
  private double bestSum = Double.POSITIVE_INFINITY;

  private Enumeration(Problem problem) {
    this.problem = problem;
    int points = problem.pointCount();
    free = Arrays.stream(problem.allowedSites()).filter(s -> !problem.isRequired(s)).toArray();
    columns = new double[problem.siteCount()][points];
    conflicts = new int[problem.siteCount()][];
    Separation separation = Separation.of(problem);
    for (int site : problem.allowedSites()) {
      problem.space().column(site, columns[site]);
      conflicts[site] = separation.conflicts(site);
    }
    blockers = new int[problem.siteCount()];
    open = new boolean[Math.max(points, problem.siteCount())];
    lists = new NearestLists[problem.k() + 1];
    Arrays.setAll(lists, i -> NearestLists.empty(points, problem.maxL(), problem.zones()));
    centers = new int[problem.k()];
    payments = new double[points];
  }

  static boolean isAffordable(Problem problem) {
    int fixed = problem.required().length;
    int choices = problem.allowedSites().length - fixed;
    double entries = (double) problem.pointCount() * (problem.maxL() + problem.outliers() / 4.0);
    // Choosing j of s sites in rising order makes a tree of C(s + 1, j) nodes.
    double nodes = 1;
    for (int i = 0; i < problem.k() - fixed && nodes <= MOST_STEPS; i++) {
      nodes *= (choices + 1.0 - i) / (i + 1);
    }
    return nodes * entries <= MOST_STEPS
        && problem.siteCount() * entries <= MOST_CELLS
        && problem.space().hasCheapDistances();
  }

  /** The best placement of a feasible problem. */
  static int[] solve(Problem problem) {
    var enumeration = new Enumeration(problem);
    int[] required = problem.required();
    for (int i = 0; i < required.length; i++) {
      enumeration.place(i, required[i]);
    }
    enumeration.extend(required.length, 0);
    return enumeration.best;
  }

  private void extend(int size, int firstChoice) {
    if (size == centers.length) {
      score(lists[size]);
      return;
    }
    for (int i = firstChoice; i <= free.length - (centers.length - size); i++) {
      if (blockers[free[i]] == 0) {
        place(size, free[i]);
        extend(size + 1, i + 1);
        mark(free[i], false);
      }
    }
  }

  private void place(int slot, int site) {
    centers[slot] = site;
    lists[slot + 1].copyFrom(lists[slot]);
    lists[slot + 1].add(site, columns[site]);
    mark(site, true);
  }

  private void mark(int site, boolean opens) {
    open[site] = opens;
    for (int other : conflicts[site]) {
      blockers[other] += opens ? 1 : -1;
    }
  }

  private void score(NearestLists nearest) {
    boolean byRadius = problem.objective() == Objective.CENTER;
    int tooFar = 0;
    for (int point : problem.clients()) {
      int l = problem.l(point);
      double payment = 0;
      if (problem.centersAreClients() || !open[point]) {
        for (int rank = problem.charge() == Charge.ALL ? 0 : l - 1; rank < l; rank++) {
          payment += nearest.distance(point, rank);
        }
      }
      if (byRadius && payment > bestCost && ++tooFar > problem.outliers()) {
        return;
      }
      payments[point] = payment;
    }
    for (int i = 0; i < problem.outliers(); i++) {
      payments[Indices.ofLargest(payments)] = 0;
    }
    double sum = 0;
    double max = 0;
    for (int point : problem.clients()) {
      sum += problem.weight(point) * payments[point];
      max = Math.max(max, payments[point]);
    }
    double cost = byRadius ? max : sum;
    if (cost < bestCost || (cost == bestCost && sum < bestSum)) {
      best = centers.clone();
      bestCost = cost;
      bestSum = sum;
    }
  }
}
