package io.holdfast.engine;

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
  TARGET_GAP
}
