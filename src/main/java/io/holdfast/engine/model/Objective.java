package io.holdfast.engine.model;

/** What a placement should keep small. */
public enum Objective {
  /** The largest payment: fault-tolerant k-center. */
  CENTER,
  /** The weighted sum of payments: fault-tolerant k-median. */
  MEDIAN
}
