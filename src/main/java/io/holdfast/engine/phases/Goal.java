package io.holdfast.engine.phases;

import io.holdfast.engine.model.Slack;

/** What is enough for a search to end, short of a proven optimum. */
public interface Goal {
  Goal NONE = (cost, lowerBound) -> false;

  boolean isMet(double cost, double lowerBound);

  /** The slack keeps the gap within the target when the cost is added up again in another order. */
  static Goal ofGap(double target) {
    return target > 0 ? (cost, bound) -> cost - bound <= Slack.atLeast(target) * cost : NONE;
  }

  /** Met once it is known whether the cost can be as low as the target. */
  static Goal ofDeciding(double target) {
    return (cost, bound) -> cost <= target || bound > target;
  }
}
