package io.holdfast.engine.center.core;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.work.Selection;

/** Compares sites by what they take of a problem's spending limits. */
public final class Prices {
  /** Stands for the share of a site that is dearer than a whole limit, which may be 0. */
  private static final double UNAFFORDABLE = 4;

  private Prices() {}

  public static boolean areLimited(Problem problem) {
    return !problem.constraints().spendingLimits().isEmpty();
  }

  /** The site's shares of all the limits, added up; 0 if there is none. */
  public static double share(Problem problem, int site) {
    double share = 0;
    for (SpendingLimit limit : problem.constraints().spendingLimits()) {
      double price = limit.price(site);
      share += price > limit.limit() ? UNAFFORDABLE : price == 0 ? 0 : price / limit.limit();
    }
    return share;
  }

  /** The sites by rising share, and then in the given order. */
  public static int[] cheapestFirst(Problem problem, int[] sites) {
    return areLimited(problem) ? Selection.falling(sites, site -> 1 / share(problem, site)) : sites;
  }
}
