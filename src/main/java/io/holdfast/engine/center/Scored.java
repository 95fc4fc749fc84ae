package io.holdfast.engine.center;

import io.holdfast.engine.model.Incumbent;

/** A placement and its cost. */
record Scored(int[] centers, double cost) {
  /**
   * The radius that a better placement must keep. It leaves a little room, because a network's
   * queries may differ in the last digit; a bound that reaches it still counts as optimal.
   */
  double radiusToBeat() {
    return Math.nextDown(cost * (1 - Incumbent.ROUNDING / 2));
  }
}
