package io.holdfast.engine.model;

/** What a point pays under {@link Objective#MEDIAN}. */
public enum Charge {
  /** The distance to its l-th nearest center. */
  LTH,
  /** The sum of the distances to its l nearest centers. */
  ALL
}
