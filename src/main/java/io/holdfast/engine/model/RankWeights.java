package io.holdfast.engine.model;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The ways to state what each of a client's l trips weighs, as functions of l. */
final class RankWeights {
  private RankWeights() {}

  static IntFunction<double[]> of(Charge charge) {
    return l -> {
      double[] weights = new double[l];
      Arrays.fill(weights, charge == Charge.ALL ? 0 : l - 1, l, 1);
      return weights;
    };
  }

  /** The chance that each center is the first that is up. The last counts as up. */
  static IntFunction<double[]> ofFailureProbability(double q) {
    if (!(q >= 0 && q < 1)) {
      throw new IllegalArgumentException(
          "failureProbability must be at least 0 and below 1, but is " + q + ".");
    }
    return l -> {
      double[] weights = new double[l];
      double allDownSoFar = 1;
      for (int rank = 0; rank < l; rank++) {
        weights[rank] = rank == l - 1 ? allDownSoFar : (1 - q) * allDownSoFar;
        allDownSoFar *= q;
      }
      return weights;
    };
  }

  static IntFunction<double[]> given(double[] weights) {
    Shapes.requireAmounts("rankWeights", weights);
    return l -> {
      if (l != weights.length) {
        throw new IllegalArgumentException(
            "rankWeights has %d numbers, but a point needs l = %d centers. Give one for each."
                .formatted(weights.length, l));
      }
      return weights;
    };
  }
}
