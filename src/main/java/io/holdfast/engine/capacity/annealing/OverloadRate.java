package io.holdfast.engine.capacity.annealing;

import java.util.SplittableRandom;

/**
 * Steers what overloads cost during a cooling, so that the search stays near the edge of what
 * holds. A cooling may begin with cheap overloads, which lets centers move further.
 */
final class OverloadRate {
  private static final double CHANGE = 1.01;

  /** The rate stays within this factor of the usual one. */
  private static final double RANGE = 100;

  /** A soft start has between these shares of the last rate. */
  private static final double SOFTEST = 0.02;

  private static final double LEAST_SOFT = 0.5;

  /** It is back at the last rate after this share of the cooling. */
  private static final double SOFT_PART = 0.5;

  private final Penalties penalties;
  private double usual;
  private double softness = 1;

  /** As a multiple of the usual rate. A short cooling has no time to find the rate again. */
  private double last = 1;

  OverloadRate(Penalties penalties) {
    this.penalties = penalties;
  }

  /** Begins a cooling, in which the usual rate is a usual charge for a mean demand. */
  void begin(double usualRate) {
    usual = usualRate;
    softness = 1;
    penalties.setRate(usual * last);
  }

  /** Gives the cooling that has just begun a soft start. */
  void soften(SplittableRandom random) {
    softness = SOFTEST * StrictMath.pow(LEAST_SOFT / SOFTEST, random.nextDouble());
  }

  /** Sets the rate for the next steps. Returns false while the start is still soft. */
  boolean steer(double progress) {
    if (softness < 1 && progress < SOFT_PART) {
      penalties.setRate(usual * last * StrictMath.pow(softness, 1 - progress / SOFT_PART));
      return false;
    }
    last = Math.max(1 / RANGE, Math.min(RANGE, penalties.holds() ? last / CHANGE : last * CHANGE));
    penalties.setRate(usual * last);
    return true;
  }
}
