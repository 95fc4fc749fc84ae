package io.holdfast.engine.median.core;

import io.holdfast.engine.model.Problem;

/** How many centers tend to stand together in a good placement. */
public final class Groups {
  private Groups() {}

  /**
   * For clients that need l centers: as many as make the trip that weighs most a short one. That is
   * l if only the l-th trip counts, and 1 if centers seldom fail.
   */
  public static int size(Problem problem, int l) {
    double[] weights = problem.cost().rankWeights(l);
    int size = l;
    for (int rank = weights.length - 1; rank >= 0; rank--) {
      size = weights[rank] > weights[size - 1] ? rank + 1 : size;
    }
    return size;
  }
}
