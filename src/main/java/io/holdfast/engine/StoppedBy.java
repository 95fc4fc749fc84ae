package io.holdfast.engine;

import io.holdfast.engine.model.Budget;

/** Why a search ended. */
public enum StoppedBy {
  /** The bound met the cost. */
  OPTIMAL,
  /** The counted work was done. */
  EFFORT,
  TIME_LIMIT,
  /** The caller asked. */
  REQUEST,
  /** The gap was as small as the caller wanted. */
  TARGET_GAP;

  static StoppedBy of(boolean proven, boolean withinTargetGap, Budget budget) {
    if (proven) {
      return OPTIMAL;
    }
    if (withinTargetGap) {
      return TARGET_GAP;
    }
    if (!budget.wasCutShort()) {
      return EFFORT;
    }
    return budget.control().isStopped() ? REQUEST : TIME_LIMIT;
  }
}
