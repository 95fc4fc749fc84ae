package io.holdfast.engine.median.state;

import static io.holdfast.engine.median.state.SwapEvaluator.NO_SITE;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * How far a changing placement is above its spending limits, and the fine for that. The excess over
 * each limit is counted in sites of mean price. The fine is infinite unless a search sets a rate.
 */
public final class Spending {
  private final SpendingLimit[] limits;
  private final double[] meanPrices;
  private final double[] spent;
  private final IndexSet centers;
  private final Work work;
  private double rate = Double.POSITIVE_INFINITY;
  private double excess;
  private boolean stale = true;

  Spending(Problem problem, IndexSet centers, Work work) {
    this.centers = centers;
    this.work = work;
    limits = problem.constraints().spendingLimits().toArray(SpendingLimit[]::new);
    spent = new double[limits.length];
    meanPrices = new double[limits.length];
    Arrays.setAll(
        meanPrices, i -> Arrays.stream(limits[i].prices()).filter(p -> p > 0).average().orElse(1));
  }

  public boolean isLimited() {
    return limits.length > 0;
  }

  public boolean isOverLimit() {
    return excess() > 0;
  }

  /** Whether this site counts against some limit. */
  public boolean hasPrice(int site) {
    return Arrays.stream(limits).anyMatch(limit -> limit.price(site) > 0);
  }

  /** Sets the fine for each unit of excess. An infinite one enforces the limits. */
  public void fineAt(double value) {
    rate = value;
  }

  double rate() {
    return rate;
  }

  /** Call it when the centers have changed. */
  void forget() {
    stale = isLimited();
  }

  double fine() {
    return excess() > 0 ? rate * excess : 0;
  }

  /** Whether it matters to the fine which center this site replaces. */
  boolean binds(int site) {
    return isLimited() && excessAfter(site, NO_SITE) > 0;
  }

  /** How much the fine rises if the site replaces the center; either may be absent. */
  double fineChange(int site, int center) {
    if (!isLimited()) {
      return 0;
    }
    double after = excessAfter(site, center);
    if (Double.isInfinite(rate)) {
      return after > 0 ? rate : 0;
    }
    return rate * (after - excess);
  }

  private double excess() {
    addUp();
    return excess;
  }

  private double excessAfter(int site, int center) {
    addUp();
    double after = 0;
    for (int i = 0; i < limits.length; i++) {
      double in = site == NO_SITE ? 0 : limits[i].price(site);
      double out = center == NO_SITE ? 0 : limits[i].price(center);
      after += Math.max(0, spent[i] - out + in - limits[i].limit()) / meanPrices[i];
    }
    return after;
  }

  /** Afresh, since a running total would keep the rounding of a large price that has left. */
  private void addUp() {
    if (stale) {
      stale = false;
      for (int i = 0; i < limits.length; i++) {
        spent[i] = 0;
        for (int at = 0; at < centers.size(); at++) {
          spent[i] += limits[i].price(centers.get(at));
        }
      }
      excess = excessAfter(NO_SITE, NO_SITE);
      work.spend(1.0 * limits.length * centers.size());
    }
  }
}
