package io.holdfast.engine.work;

import java.util.Arrays;

/** Rank weights for the relaxations that forget the order of a client's trips. */
public final class FallingWeights {
  private FallingWeights() {}

  /**
   * The weights with each rising run replaced by its mean, so that they never rise. That moves
   * weight to shorter trips, so no client pays more.
   */
  public static double[] pooled(double[] weights) {
    double[] falling = new double[weights.length];
    for (int first = 0, end; first < weights.length; first = end) {
      double sum = 0;
      double highestMean = -1;
      end = first;
      for (int last = first; last < weights.length; last++) {
        sum += weights[last];
        if (sum / (last - first + 1) >= highestMean) {
          highestMean = sum / (last - first + 1);
          end = last + 1;
        }
      }
      Arrays.fill(
          falling,
          first,
          end,
          first == 0 ? highestMean : Math.min(highestMean, falling[first - 1]));
    }
    return falling;
  }
}
