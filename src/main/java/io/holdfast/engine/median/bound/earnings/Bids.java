package io.holdfast.engine.median.bound.earnings;

import io.holdfast.engine.median.bound.lists.CandidateRadii;
import io.holdfast.engine.median.bound.lists.PaymentTerms;
import io.holdfast.engine.model.Problem;
import java.util.Arrays;

/**
 * What every client bids: for each term of its payment, as its cell does for each unit of weight.
 * Of a bid with the height {@code h} and the reach {@code r}, a site at the distance {@code d}
 * earns {@code h · max(0, r − d)}; in a cover it earns {@code h} if {@code d ≤ r}.
 */
public final class Bids {
  final Problem problem;
  final boolean cover;

  /** For each point, its cell; any value for a point that is no client. */
  final int[] cellOf;

  /** For each cell, its first term; and then the count. */
  final int[] first;

  final double[] heights;
  final double[] reaches;

  private final int[] needs;

  /**
   * Any bids are valid.
   *
   * @param terms the pooled terms of a problem with the same rank weights and no cap, whose clients
   *     are the cells; all clients of a cell must have the cell's {@code l}
   * @param bids for each of these terms
   */
  public Bids(Problem problem, int[] cellOf, PaymentTerms terms, double[] bids) {
    this.problem = problem;
    this.cellOf = cellOf;
    cover = problem.cost().isCover();
    first = terms.first;
    needs = terms.need;
    heights = new double[terms.count];
    reaches = new double[terms.count];
    for (int term = 0; term < terms.count; term++) {
      double weight = terms.weight[term];
      double trip = bids[term] / terms.lists.problem().weight(terms.client[term]) / weight;
      trip = trip > 0 && trip <= Double.MAX_VALUE ? trip : 0;
      heights[term] = cover ? weight * Math.min(1, trip) : weight;
      reaches[term] = cover ? problem.cost().coverRadius() * CandidateRadii.PATH_ROUNDING : trip;
    }
  }

  /** How far the cell's clients reach with any of their bids; negative if they bid nothing. */
  double reach(int cell) {
    double reach = -1;
    for (int term = first[cell]; term < first[cell + 1]; term++) {
      reach = heights[term] > 0 ? Math.max(reach, reaches[term]) : reach;
    }
    return reach;
  }

  /** What all clients pay: each bid once for every center that its term needs. */
  double paid() {
    double[] perWeight = new double[first.length - 1];
    for (int cell = 0; cell < perWeight.length; cell++) {
      for (int term = first[cell]; term < first[cell + 1]; term++) {
        perWeight[cell] += needs[term] * heights[term] * (cover ? 1 : reaches[term]);
      }
    }
    return Arrays.stream(problem.clients())
        .mapToDouble(point -> problem.weight(point) * perWeight[cellOf[point]])
        .sum();
  }
}
