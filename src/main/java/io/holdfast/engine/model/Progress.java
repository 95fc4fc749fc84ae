package io.holdfast.engine.model;

/**
 * How far a run has come.
 *
 * @param cost the best cost so far; infinite before the first placement
 * @param lowerBound the best proven bound so far
 */
public record Progress(Phase phase, double cost, double lowerBound) {
  /** What the engine is doing. */
  public enum Phase {
    /** The plain clustering. */
    REDUCE,
    /** Opening the sites around the anchors. */
    REINFORCE,
    /** Looking for a better placement. */
    SEARCH,
    /** Raising the lower bound. */
    BOUND,
    /** Looking for a lower sum of distances within the best radius. */
    POLISH,
    /** Scoring the placement over all points. */
    EVALUATE
  }
}
