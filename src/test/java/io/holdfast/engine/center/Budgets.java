package io.holdfast.engine.center;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.RunControl;
import java.time.Duration;

/** Budgets on a clock that stands still, so that a loaded machine changes no result. */
public final class Budgets {
  private Budgets() {}

  public static Budget counted(long seed) {
    return counted(seed, RunControl.serial());
  }

  static Budget counted(long seed, RunControl control) {
    return Budget.start(null, seed, control, () -> 0);
  }

  static Budget expired() {
    return Budget.start(Duration.ZERO, 0, RunControl.serial(), () -> 0);
  }
}
