package io.holdfast.engine.median.bound.branching;

import static io.holdfast.engine.median.bound.relaxation.SiteChoice.FREE;
import static io.holdfast.engine.median.bound.relaxation.SiteChoice.OPEN;
import static io.holdfast.engine.median.bound.relaxation.SiteChoice.SHUT;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/** Fixes the free sites that the constraints leave no choice about, given the fixed ones. */
final class SitePropagation {
  /** Prices that are added in another order must not shut a site that just fits. */
  private static final double PRICE_ROUNDING = 1 + 1e-12;

  private final Problem problem;
  private final Separation separation;
  private final byte[] states;

  SitePropagation(Problem problem, byte[] states) {
    this.problem = problem;
    this.states = states;
    separation = Separation.of(problem);
  }

  /** Returns false if it finds that no allowed placement is left. */
  boolean run(Work work) {
    int[] open = sitesThatAre(OPEN);
    if (!keepApart(open, work) || !keepWithinLimits(open)) {
      return false;
    }
    int[] free = sitesThatAre(FREE);
    int minK = problem.constraints().minK();
    int maxK = problem.constraints().maxK();
    if (open.length == maxK || open.length + free.length == minK) {
      for (int site : free) {
        states[site] = open.length == maxK ? SHUT : OPEN;
      }
    }
    return open.length <= maxK && open.length + free.length >= minK;
  }

  int[] sitesThatAre(byte state) {
    int[] sites = new int[states.length];
    int count = 0;
    for (int site = 0; site < states.length; site++) {
      if (states[site] == state) {
        sites[count++] = site;
      }
    }
    return Arrays.copyOf(sites, count);
  }

  private boolean keepApart(int[] open, Work work) {
    for (int site : open) {
      for (int other : separation.conflicts(site)) {
        if (states[other] == OPEN) {
          return false;
        }
        states[other] = SHUT;
        work.spend(20);
      }
    }
    return true;
  }

  private boolean keepWithinLimits(int[] open) {
    for (SpendingLimit limit : problem.constraints().spendingLimits()) {
      double spent = limit.spentOn(open);
      double most = limit.limit() * PRICE_ROUNDING;
      if (spent > most) {
        return false;
      }
      for (int site : sitesThatAre(FREE)) {
        states[site] = spent + limit.price(site) > most ? SHUT : FREE;
      }
    }
    return true;
  }
}
