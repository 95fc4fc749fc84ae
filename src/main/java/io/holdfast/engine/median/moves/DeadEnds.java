package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.state.SwapEvaluator;

/**
 * What descents have tried in vain, by the placement's fingerprint. Centers that stand together
 * have the same neighbours, and most kicks lead back to a placement that is known. A mistaken
 * fingerprint only hides a move, so nothing that proves a local optimum may ask here.
 */
final class DeadEnds {
  /** A power of two. A placement takes the slot of an earlier one. */
  private static final int PLACEMENTS = 1024;

  private final SwapEvaluator state;
  private final long[] placements = new long[PLACEMENTS];

  /** By site: the placement against which it was last tried. */
  private final int[] triedAt;

  DeadEnds(SwapEvaluator state) {
    this.state = state;
    triedAt = new int[state.problem.siteCount()];
  }

  /** Records that a descent has ended at the present placement. */
  void add() {
    placements[(int) state.fingerprint() & (PLACEMENTS - 1)] = state.fingerprint();
  }

  /** Whether one has ended here before. */
  boolean isReached() {
    return placements[(int) state.fingerprint() & (PLACEMENTS - 1)] == state.fingerprint();
  }

  /** Records that the site gains nothing against the present placement. */
  void add(int site) {
    triedAt[site] = (int) state.fingerprint();
  }

  boolean holds(int site) {
    return triedAt[site] == (int) state.fingerprint();
  }
}
