package io.holdfast.engine.capacity.annealing;

/**
 * How large the steps of a search are, and how hot it runs.
 *
 * @param moreCenters a step reaches fewer than so many centers beyond a client's l
 * @param mostPerCenter it takes the lists from up to so many members of each
 * @param siteMoves the share of the steps that change the centers, while clusters are small
 * @param hot the first temperature, in usual charges
 * @param cold the last
 */
record Regime(int moreCenters, int mostPerCenter, double siteMoves, double hot, double cold) {
  static final Regime COARSE = new Regime(4, 4, 0.4, 0.6, 0.04);

  /** For a shared reserve, whose room for each handover is too small to refill many lists well. */
  static final Regime FINE = new Regime(3, 1, 0.12, 0.35, 0.03);
}
