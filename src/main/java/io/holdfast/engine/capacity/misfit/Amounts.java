package io.holdfast.engine.capacity.misfit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Demands, capacities and prices as a planner would write them. */
public final class Amounts {
  /** Enough to show a miss that is beyond the slack, and too few to show rounding errors. */
  private static final MathContext SHOWN = new MathContext(11);

  private static final MathContext SUGGESTED = new MathContext(3, RoundingMode.CEILING);

  private Amounts() {}

  public static String text(double amount) {
    return Double.isFinite(amount)
        ? BigDecimal.valueOf(amount).round(SHOWN).stripTrailingZeros().toPlainString()
        : "no limit";
  }

  /** The next number of three digits. */
  public static double roundedUp(double amount) {
    return BigDecimal.valueOf(amount).round(SHOWN).round(SUGGESTED).doubleValue();
  }
}
