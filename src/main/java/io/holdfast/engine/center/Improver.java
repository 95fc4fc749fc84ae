package io.holdfast.engine.center;

/** A search for a smaller radius that can be paused and resumed. */
interface Improver {
  /** Searches for at most about this work, and no further than down to the proven bound. */
  void run(double lowerBound, Work work);

  /** Makes what it has found since count, as the search is about to end. */
  default void finish(Work work) {}

  /** The best placement so far, with its cost over all points. */
  Scored best();

  /** Continues from a better placement that was found elsewhere. */
  void adopt(Scored placement, Work work);

  /** Clients that have been hard to serve, the hardest first. */
  int[] hardPoints();
}
