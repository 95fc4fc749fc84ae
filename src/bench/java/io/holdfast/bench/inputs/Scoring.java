package io.holdfast.bench.inputs;

import io.holdfast.engine.model.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A placement's cost, worked out without the engine. */
public final class Scoring {
  private Scoring() {}

  public static double cost(
      Objective objective, Input input, int[] centers, int l, boolean exempt) {
    double[][] ranks = new double[l][input.count()];
    Arrays.stream(ranks).forEach(rank -> Arrays.fill(rank, Double.POSITIVE_INFINITY));
    var byZone = Arrays.stream(centers).boxed().collect(Collectors.groupingBy(input::zone));
    for (List<Integer> zone : byZone.values()) {
      double[] carried = input.distancesTo(zone.get(0));
      for (int site : zone.subList(1, zone.size())) {
        sortPairs(carried, input.distancesTo(site));
      }
      for (double[] rank : ranks) {
        sortPairs(rank, carried);
      }
    }
    double[] payments = ranks[l - 1];
    if (exempt) {
      Arrays.stream(centers).forEach(center -> payments[center] = 0);
    }
    return objective == Objective.CENTER
        ? Arrays.stream(payments).max().orElseThrow()
        : IntStream.range(0, payments.length).mapToDouble(i -> input.weight(i) * payments[i]).sum();
  }

  /** At each index, leaves the smaller value in the first array and the larger in the second. */
  public static void sortPairs(double[] smaller, double[] larger) {
    for (int i = 0; i < smaller.length; i++) {
      double least = Math.min(smaller[i], larger[i]);
      larger[i] = Math.max(smaller[i], larger[i]);
      smaller[i] = least;
    }
  }
}
