package io.holdfast.engine.capacity.bound;

import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.knapsack.Fixings;
import io.holdfast.engine.capacity.knapsack.KnapsackRelaxation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * Raises the bound of the {@link KnapsackRelaxation}. Each step starts from the best multipliers so
 * far, along a running mean of the subgradients.
 *
 * <p>Paper: Barahona and Anbil, "The volume algorithm: producing primal solutions with a
 * subgradient method", 2000.
 */
public final class KnapsackBound {
  /**
   * How boldly an ascent goes.
   *
   * @param firstStep as a share of the step that would reach the aim
   * @param patience the step shrinks after so many tries in a row that gain nothing
   */
  public record Pace(double firstStep, int patience) {
    /** For multipliers that are far from the best. */
    public static final Pace COLD = new Pace(0.1, 20);

    /** For the best multipliers of a slightly different relaxation. */
    public static final Pace WARM = new Pace(0.5, 2);
  }

  private static final double LONGEST_STEP = 2;
  private static final double SHORTEST_STEP = 2e-4;
  private static final double GROWTH = 1.1;
  private static final double SHRINKAGE = 0.66;

  /** The share of the newest subgradient in the mean is this, and falls with the step. */
  private static final double NEWEST_SHARE = 0.1;

  private static final double LEAST_NEWEST_SHARE = 0.02;

  /** A search for a proof that no plan holds aims at this share of its first bids. */
  private static final double AIM_OF_PROOF = 0.05;

  private final KnapsackRelaxation relaxation;
  private final Pace pace;
  private final double[] scales;
  private final double[] best;
  private final double[] trial;
  private final double[] slope;
  private final double[] direction;
  private double bound = Double.NEGATIVE_INFINITY;
  private double step;
  private int tries;
  private int misses;

  /** Starts from these multipliers, which it takes over. */
  public KnapsackBound(KnapsackRelaxation relaxation, double[] multipliers, Pace pace) {
    this.relaxation = relaxation;
    this.pace = pace;
    scales = relaxation.scales();
    best = multipliers;
    trial = new double[scales.length];
    slope = new double[scales.length];
    direction = new double[scales.length];
    step = pace.firstStep;
  }

  /**
   * Tries to prove that no plan holds with every trip within the radius. Such a plan would cost 0
   * where trips are free, so any positive bound rules it out.
   */
  public static boolean rulesOut(
      PlanningData data, NearSites near, int leastK, double radius, Work work) {
    Problem problem = data.problem();
    Tariff free = Tariff.own(problem).free().within(radius);
    var relaxation = new KnapsackRelaxation(data, free, near, leastK, Fixings.ofSites(data));
    var ascent = new KnapsackBound(relaxation, new double[relaxation.size()], Pace.COLD);
    for (int point : problem.clients()) {
      for (int rank = 0; rank < problem.l(point); rank++) {
        int bid = point * problem.maxL() + rank;
        ascent.scales[bid] = 1;
        ascent.best[bid] = (1 + data.demand(point) / data.meanDemand()) / (2 + 2 * rank);
      }
    }
    double bids = Arrays.stream(ascent.best).sum();
    while (!ascent.hasConverged() && !work.isDone()) {
      ascent.raise(AIM_OF_PROOF * bids, work);
      if (ascent.bound > 1e-9 * bids) {
        return true;
      }
    }
    return false;
  }

  /** No plan costs less. */
  public double bound() {
    return bound;
  }

  /** A copy of the multipliers that gave the bound. */
  public double[] multipliers() {
    return best.clone();
  }

  public boolean hasConverged() {
    return step < SHORTEST_STEP;
  }

  /** The share of the last step in the running mean. */
  public double newestShare() {
    double settled = Math.max(LEAST_NEWEST_SHARE, Math.min(NEWEST_SHARE, 2 * step));
    return Math.max(settled, 1.0 / tries);
  }

  /**
   * Takes one step, sized as if the bound could rise to the aim. Returns whether the relaxation's
   * plan then breaks no relaxed constraint, so that it may be a real one.
   */
  public boolean raise(double aim, Work work) {
    double norm = 0;
    for (int i = 0; i < best.length; i++) {
      boolean rests = scales[i] == 0 || relaxation.isPinned(i, best[i], direction[i]);
      trial[i] = rests ? 0 : scales[i] * direction[i];
      norm += trial[i] * direction[i];
    }
    double length = norm > 0 ? step * Math.max(0, aim - bound) / norm : 0;
    for (int i = 0; i < best.length; i++) {
      trial[i] = best[i] + length * trial[i];
    }
    double value = relaxation.evaluate(trial, slope, work);
    tries++;
    double share = newestShare();
    double agreement = 0;
    for (int i = 0; i < best.length; i++) {
      agreement += scales[i] * slope[i] * direction[i];
      direction[i] += share * (slope[i] - direction[i]);
    }
    work.spend(200 + 14L * best.length);
    if (value > bound) {
      bound = value;
      System.arraycopy(trial, 0, best, 0, best.length);
      step = agreement >= 0 ? Math.min(LONGEST_STEP, step * GROWTH) : step;
      misses = 0;
    } else if (++misses == pace.patience) {
      step *= SHRINKAGE;
      misses = 0;
    }
    return relaxation.breaksNothing(trial, slope);
  }
}
