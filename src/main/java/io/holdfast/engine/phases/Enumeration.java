package io.holdfast.engine.phases;

import io.holdfast.engine.model.Blockers;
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
  private final Blockers blockers;
  private final boolean[] open;

  /** Element i: the lists with the first i centers open. */
  private final NearestLists[] lists;

  private final int[] centers;
  private final double[] payments;
  private final double[] trips;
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
    blockers = new Blockers(problem);
    open = new boolean[Math.max(points, problem.siteCount())];
    lists = new NearestLists[problem.k() + 1];
    Arrays.setAll(lists, i -> NearestLists.empty(points, problem.maxL(), problem.zones()));
    centers = new int[problem.k()];
    payments = new double[points];
    trips = new double[problem.maxL()];
  }

  static boolean isAffordable(Problem problem) {
    int fixed = problem.required().length;
    int choices = problem.allowedSites().length - fixed;
    double entries = (double) problem.pointCount() * (problem.maxL() + problem.outliers() / 4.0);
    // Choosing j of s sites in rising order makes a tree of C(s + 1, j) nodes. Each further size
    // that is allowed adds no more than its own tree.
    double tree = 1;
    double nodes = problem.constraints().minK() == fixed ? 1 : 0;
    for (int size = fixed + 1; size <= problem.k() && Math.max(tree, nodes) <= MOST_STEPS; size++) {
      tree *= (choices + 2.0 - (size - fixed)) / (size - fixed);
      nodes += size >= problem.constraints().minK() ? tree : 0;
    }
    return Math.max(tree, nodes) * entries <= MOST_STEPS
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
    int missing = problem.constraints().minK() - size;
    if (missing <= 0) {
      score(size);
    }
    for (int i = firstChoice;
        size < centers.length && i <= free.length - Math.max(1, missing);
        i++) {
      if (!blockers.isBlocked(free[i])) {
        place(size, free[i]);
        extend(size + 1, i + 1);
        open[free[i]] = false;
        blockers.close(free[i], conflicts[free[i]]);
      }
    }
  }

  private void place(int slot, int site) {
    centers[slot] = site;
    lists[slot + 1].copyFrom(lists[slot]);
    lists[slot + 1].add(site, columns[site]);
    open[site] = true;
    blockers.open(site, conflicts[site]);
  }

  private void score(int size) {
    boolean byRadius = problem.objective() == Objective.CENTER;
    int tooFar = 0;
    for (int point : problem.clients()) {
      double payment = problem.centersAreClients() || !open[point] ? payment(size, point) : 0;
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
    if (byRadius || sum <= bestCost) {
      keepIfBest(Arrays.copyOf(centers, size), byRadius ? max : sum, sum);
    }
  }

  private void keepIfBest(int[] placement, double paid, double sum) {
    double cost = paid + problem.cost().opening(placement);
    if ((cost < bestCost || (cost == bestCost && sum < bestSum))
        && problem.constraints().affords(placement)) {
      best = placement;
      bestCost = cost;
      bestSum = sum;
    }
  }

  private double payment(int size, int point) {
    int l = problem.l(point);
    for (int rank = 0; rank < l; rank++) {
      trips[rank] = lists[size].distance(point, rank);
    }
    return trips[l - 1] > problem.cost().longestTrip()
        ? Double.POSITIVE_INFINITY
        : problem.cost().payment(trips, 0, l);
  }
}
