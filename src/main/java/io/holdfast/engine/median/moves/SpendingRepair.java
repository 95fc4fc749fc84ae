package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.core.CheapSites;
import io.holdfast.engine.median.state.Spending;
import io.holdfast.engine.median.state.SwapEvaluator;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A descent under spending limits. Once a limit is reached, money for a move must first be saved
 * elsewhere, and no single swap does both. So the descent may overspend for a fine, which then
 * rises until the placement is within its limits again (strategic oscillation). Over many descents,
 * the first fine settles near what a unit of money is worth.
 */
final class SpendingRepair {
  /** The first guess at the fine for one site too many, as a share of a center's mean cost. */
  private static final double FIRST_RATE = 0.2;

  /** Limits that never bind must not wear the rate down to nothing. */
  private static final double LEAST_RATE = 1e-4;

  private static final double ADAPTATION = 1.2;

  /** Each rise of the fine is steeper than the last, so that a few reach any size. */
  private static final double RISE = 1.5;

  private static final int MOST_RISES = 10;

  /** Savings are looked for at so many centers, and at so many cheap sites, at a time. */
  private static final int TRIES = 48;

  private final SwapEvaluator state;
  private final Spending spending;
  private final SwapDescent descent;
  private final SplittableRandom random;
  private final int[] cheap;
  private double share = FIRST_RATE;

  SpendingRepair(SwapEvaluator state, SwapDescent descent, SplittableRandom random) {
    this.state = state;
    this.descent = descent;
    this.random = random;
    spending = state.spending;
    cheap =
        spending.isLimited()
            ? CheapSites.of(state.problem, TRIES + 2 * state.centers.size())
            : new int[0];
  }

  /** Runs a descent. As a rule it ends within the limits, even if it did not begin so. */
  void around(Runnable firstDescent) {
    if (!spending.isLimited()) {
      firstDescent.run();
      return;
    }
    double rate = share * state.scale() / state.centers.size();
    spending.fineAt(rate);
    firstDescent.run();
    int rises = 0;
    for (; spending.isOverLimit() && rises < MOST_RISES && !state.work.isDone(); rises++) {
      save();
      rate *= RISE * (rises + 1);
      spending.fineAt(rate);
    }
    spending.fineAt(Double.POSITIVE_INFINITY);
    if (rises != 1) {
      share = Math.max(LEAST_RATE, rises == 0 ? share / ADAPTATION : share * ADAPTATION);
    }
  }

  /** Makes the savings that gain at the present fine, those that hurt least first. */
  private void save() {
    boolean saved = true;
    while (saved && spending.isOverLimit() && !state.work.isDone()) {
      saved = descent.tryBestOf(someOf(closedCheapSites())) || descent.tryClosing(state.cheapest());
    }
    if (spending.isOverLimit()) {
      int[] priced = Arrays.stream(state.centers.toArray()).filter(spending::hasPrice).toArray();
      Arrays.stream(someOf(priced)).forEach(state.disturbed::add);
    }
    descent.nearby();
  }

  private int[] closedCheapSites() {
    state.work.spend(100 + 3.0 * cheap.length);
    return Arrays.stream(cheap).filter(site -> !state.centers.contains(site)).toArray();
  }

  private int[] someOf(int[] sites) {
    if (sites.length <= TRIES) {
      return sites;
    }
    return random.ints(TRIES, 0, sites.length).map(i -> sites[i]).toArray();
  }
}
