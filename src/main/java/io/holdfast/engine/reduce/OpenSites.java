package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.model.SpendingLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A placement that grows toward the least k, starting with the required sites. */
final class OpenSites {
  private final Problem problem;
  private final Separation separation;
  private final BitSet open = new BitSet();
  private final Blockers blockers;
  private final List<SpendingLimit> limits;
  private final double[] spent;

  /** For each limit, element i: the least that i more centers can cost. */
  private final double[][] cheapest;

  private int count;

  OpenSites(Problem problem) {
    this.problem = problem;
    separation = Separation.of(problem);
    blockers = new Blockers(problem);
    limits = problem.constraints().spendingLimits();
    spent = new double[limits.size()];
    cheapest = new double[limits.size()][];
    Arrays.setAll(
        cheapest, i -> runningSums(CenterCounts.optionalPrices(problem, limits.get(i)::price)));
    for (int site : problem.required()) {
      open(site);
    }
  }

  boolean isFull() {
    return count >= problem.constraints().minK();
  }

  boolean isOpen(int site) {
    return open.get(site);
  }

  /** Whether the site is closed, and no constraint keeps it so. */
  boolean mayOpen(int site) {
    return !open.get(site)
        && !blockers.isBlocked(site)
        && !problem.isForbidden(site)
        && affords(site);
  }

  /** Whether enough would be left after it for the cheapest way to reach k. */
  private boolean affords(int site) {
    int toCome = Math.max(0, problem.constraints().minK() - count - 1);
    for (int i = 0; i < spent.length; i++) {
      if (spent[i] + limits.get(i).price(site) + cheapest[i][toCome] > limits.get(i).limit()) {
        return false;
      }
    }
    return true;
  }

  private static double[] runningSums(double[] prices) {
    double[] sums = new double[prices.length + 1];
    for (int i = 0; i < prices.length; i++) {
      sums[i + 1] = sums[i] + prices[i];
    }
    return sums;
  }

  void open(int site) {
    if (!open.get(site)) {
      open.set(site);
      count++;
      Arrays.setAll(spent, i -> spent[i] + limits.get(i).price(site));
      blockers.open(site, separation.conflicts(site));
    }
  }

  int[] sites() {
    return open.stream().toArray();
  }
}
