package io.holdfast.engine.capacity.knapsack;

/**
 * A bound that tells placements apart: no plan with an allowed set of centers costs less than the
 * base plus the values of its centers.
 */
public record SiteValues(double base, double[] values) {
  /** Bounds every placement by 0. */
  public static SiteValues none(int siteCount) {
    return new SiteValues(0, new double[siteCount]);
  }
}
