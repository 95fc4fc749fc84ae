package io.holdfast.engine.center.pricing;

import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.dual.ColumnOffer;
import io.holdfast.engine.center.dual.CoverRelaxation;
import io.holdfast.engine.center.subproblem.ClientCells;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Dual weights on some clients, to be checked against every site. The proof is that of {@link
 * CoverRelaxation}: a placement's sites must be worth the weighted demand. It holds for any
 * weights, so they are first rounded to whole numbers.
 */
final class DualCertificate {
  /** What the weighted demand is scaled to: fine enough for millions of points, and an int. */
  private static final double WHOLE_DEMAND = 2e9;

  private final Problem problem;
  private final int[] points;
  private final int[] weights;
  private final double[] multipliers;
  private final double scale;
  private final double demand;

  /** The most demand that the outliers can take away. */
  private final double waived;

  /**
   * For distinct clients, and duals that are not negative.
   *
   * @param sizes how many outliers it takes to leave each point unserved
   * @param multipliers a guess at what each whole spending limit is worth at these duals
   */
  DualCertificate(
      Problem problem, int[] clients, double[] duals, int[] sizes, double[] multipliers) {
    this.problem = problem;
    double total =
        IntStream.range(0, clients.length).mapToDouble(i -> duals[i] * problem.l(clients[i])).sum();
    scale = total > Double.MIN_NORMAL * WHOLE_DEMAND ? WHOLE_DEMAND / total : 0;
    int[] kept = IntStream.range(0, clients.length).filter(i -> duals[i] * scale >= 1).toArray();
    points = Indices.pick(clients, kept);
    weights = Arrays.stream(kept).map(i -> (int) (duals[i] * scale)).toArray();
    this.multipliers = Arrays.stream(multipliers).map(value -> value * scale).toArray();
    double[] demands = new double[points.length];
    Arrays.setAll(demands, i -> (double) weights[i] * problem.l(points[i]));
    demand = Arrays.stream(demands).sum();
    waived = ClientCells.mostValue(demands, Indices.pick(sizes, kept), problem.outliers());
  }

  /** How many units of weight a dual of 1 has become. */
  double scale() {
    return scale;
  }

  /** Room for the sites' worth at these weights, still to be summed. */
  SiteWorth worth(double low, double high, int levels) {
    return new SiteWorth(problem, points, weights, low, high, levels);
  }

  /** Whether no allowed choice of at most {@code count} sites is worth enough. */
  boolean refutes(int[] worth, int count, Work work) {
    return CoverRelaxation.surplus(waived + offer(worth, count, work), demand) < 0;
  }

  /** How many times the best choice of sites it would take. Above 1, they are refuted. */
  double need(int[] worth, int count, Work work) {
    return (demand - waived) / Math.max(1, offer(worth, count, work));
  }

  /** What may open beside the required sites, among at most so many centers. */
  static Allowance besideRequired(Problem problem, int count) {
    int[] required = problem.required();
    Allowance all = Allowance.of(problem, 0, Math.max(count, required.length));
    return Objects.requireNonNull(all.after(required), "the required sites are affordable");
  }

  private double offer(int[] worth, int count, Work work) {
    int[] optional =
        Arrays.stream(problem.allowedSites())
            .filter(s -> worth[s] > 0 && !problem.isRequired(s))
            .toArray();
    double[] values = Arrays.stream(optional).mapToDouble(site -> worth[site]).toArray();
    work.spend(20L * worth.length);
    return Arrays.stream(problem.required()).mapToDouble(site -> worth[site]).sum()
        + new ColumnOffer(optional, besideRequired(problem, count)).of(values, multipliers, work);
  }
}
