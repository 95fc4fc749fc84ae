package io.holdfast.engine.model;

/**
 * How exactly a caller's limit must be met. Decimals do not add up in binary as they do on paper,
 * so a limit counts as met when it is missed by no more than one part in a billion.
 */
public final class Slack {
  private static final double PART = 1e-9;

  private Slack() {}

  /** The largest value that still meets this upper limit. */
  public static double atMost(double limit) {
    return Double.isInfinite(limit) ? limit : Math.min(Double.MAX_VALUE, limit * (1 + PART));
  }

  /** The smallest value that still meets this lower limit. */
  public static double atLeast(double limit) {
    return limit * (1 - PART);
  }
}
