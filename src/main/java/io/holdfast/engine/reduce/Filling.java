package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestLists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Opens the centers that reinforcing left over, greedily, where they help most. It has no guarantee
 * of its own, and needs none: any filling keeps the proof.
 */
final class Filling {
  /** For a sum, how many clients, spread by their share of it, each propose a site. */
  private static final int PROPOSALS = 8;

  /** Nanoseconds of counted work, after which the rest opens by rising index. */
  private static final double WORK = 3e8;

  private final Problem problem;
  private final OpenSites open;
  private final NearestLists nearest;
  private final double[] column;
  private final double[] row;

  /** Clients for whom no closed site is nearer than their l-th center. */
  private final BitSet settled = new BitSet();

  private Filling(Problem problem, OpenSites open, Budget budget) {
    this.problem = problem;
    this.open = open;
    nearest =
        new NearestLists(
            problem
                .space()
                .nearest(open.sites(), problem.zones(), problem.maxL(), budget.parallel()),
            problem.zones());
    column = new double[problem.pointCount()];
    row = new double[problem.siteCount()];
  }

  static int[] complete(Problem problem, OpenSites open, Budget budget) {
    if (!open.isFull()) {
      new Filling(problem, open, budget).openHelpfulSites(budget);
    }
    int[] sites = problem.allowedSites();
    for (int i = 0; i < sites.length && !open.isFull(); i++) {
      if (open.mayOpen(sites[i])) {
        open.open(sites[i]);
      }
    }
    for (int i = 0; !open.isFull(); i++) {
      open.open(sites[i]);
    }
    return open.sites();
  }

  private void openHelpfulSites(Budget budget) {
    boolean bySum = problem.objective() == Objective.MEDIAN;
    double passes = (column.length + (double) row.length) * (bySum ? PROPOSALS : 1);
    double rounds =
        Math.max(problem.maxL(), WORK / (passes * (problem.space().distanceCost() + 4)));
    for (int round = 0; round < rounds && !open.isFull() && !budget.expired(); round++) {
      int worst = worstClient();
      if (worst < 0) {
        return;
      }
      int site = bySum && Double.isFinite(payment(worst)) ? bestProposal() : siteFor(worst);
      if (site >= 0) {
        open.open(site);
        problem.space().column(site, column);
        nearest.add(site, column);
      }
    }
  }

  private int worstClient() {
    int worst = -1;
    double largest = 0;
    for (int point : problem.clients()) {
      if (payment(point) > largest) {
        largest = payment(point);
        worst = point;
      }
    }
    return worst;
  }

  private int bestProposal() {
    double total = Arrays.stream(problem.clients()).mapToDouble(this::share).sum();
    var proposers = IntStream.builder();
    double passed = 0;
    int made = 0;
    for (int point : problem.clients()) {
      passed += share(point);
      if (made < PROPOSALS && share(point) > 0 && passed >= total * (made + 0.5) / PROPOSALS) {
        proposers.add(point);
        made++;
      }
    }
    int best = -1;
    double bestGain = -1;
    for (int site : proposers.build().map(this::siteFor).filter(s -> s >= 0).toArray()) {
      double gain = gain(site);
      if (gain > bestGain) {
        bestGain = gain;
        best = site;
      }
    }
    return best;
  }

  /** By how much the sum of the l-th distances would fall, zones aside. */
  private double gain(int site) {
    problem.space().column(site, column);
    double gain = 0;
    for (int point : problem.clients()) {
      if (column[point] < payment(point)) {
        int l = problem.l(point);
        double next = Math.max(column[point], l > 1 ? nearest.distance(point, l - 2) : 0);
        gain += problem.weight(point) * (payment(point) - next);
      }
    }
    return gain;
  }

  /** The nearest closed site that would enter the client's list, or -1. */
  private int siteFor(int point) {
    problem.space().row(point, row);
    int best = -1;
    double limit = payment(point);
    for (int site : problem.allowedSites()) {
      if (row[site] < limit && open.mayOpen(site) && nearest.wouldTake(point, site, row[site])) {
        limit = row[site];
        best = site;
      }
    }
    settled.set(point, best < 0);
    return best;
  }

  private double payment(int point) {
    return settled.get(point) ? 0 : nearest.distance(point, problem.l(point) - 1);
  }

  private double share(int point) {
    return problem.weight(point) * payment(point);
  }
}
