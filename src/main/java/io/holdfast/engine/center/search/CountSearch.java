package io.holdfast.engine.center.search;

import io.holdfast.engine.work.Work;

/** A search for fewer centers within one radius, which can be paused and resumed. */
public interface CountSearch {
  /**
   * Searches for about this work, and for no fewer centers than the bound.
   *
   * @param best the fewest centers known to keep the radius
   * @return the same, or fewer centers that keep the radius
   */
  int[] shrink(int[] best, int bound, Work work);

  /** Clients that have been hard to serve, the hardest first. */
  int[] activeClients();
}
