package io.holdfast.engine.median.core;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Quickselect;
import java.util.Arrays;
import java.util.BitSet;

/** The sites that are worth trying for their price, wherever they stand. */
public final class CheapSites {
  private CheapSites() {}

  /**
   * The allowed sites of the start, which take no move, and fewer than {@code count} that cost less
   * to open than all others; rising.
   */
  public static int[] of(Problem problem, int count) {
    var cheap = new BitSet();
    int[] start = problem.start();
    if (start != null) {
      Arrays.stream(start).filter(site -> !problem.isForbidden(site)).forEach(cheap::set);
    }
    double[] prices = problem.openingCosts();
    if (prices != null) {
      int[] allowed = problem.allowedSites();
      double[] values = Indices.pick(prices, allowed);
      int dearer = Math.max(0, allowed.length - count);
      double cut = Quickselect.largest(values, allowed.length, dearer);
      Arrays.stream(allowed).filter(site -> prices[site] < cut).forEach(cheap::set);
    }
    return cheap.stream().toArray();
  }
}
