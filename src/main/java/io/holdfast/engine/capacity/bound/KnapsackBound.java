package io.holdfast.engine.capacity.bound;

import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Raises the bound of the {@link KnapsackRelaxation}. Each step starts from the best multipliers so
 * far, along a running mean of the subgradients.
 *
 * <p>Paper: Barahona and Anbil, "The volume algorithm: producing primal solutions with a
 * subgradient method", 2000.
 */
public final class KnapsackBound {
  private static final double FIRST_STEP = 0.1;
  private static final double LONGEST_STEP = 2;
  private static final double SHORTEST_STEP = 2e-4;
  private static final double GROWTH = 1.1;
  private static final double SHRINKAGE = 0.66;

  /** The step shrinks after so many tries in a row that gain nothing. */
  private static final int PATIENCE = 20;

  /** The share of the newest subgradient in the mean is this at first, and falls with the step. */
  private static final double NEWEST_SHARE = 0.1;

  private static final double LEAST_NEWEST_SHARE = 0.02;

  /** A search for a proof that no plan holds aims at this share of its first bids. */
  private static final double AIM_OF_PROOF = 0.05;

  private final Problem problem;
  private final KnapsackRelaxation relaxation;
  private final double[] scales;
  private final double[] best;
  private final double[] trial;
  private final double[] slope;
  private final double[] direction;
  private final double[] opened;
  private final double[] meanOpened;
  private double bound = Double.NEGATIVE_INFINITY;
  private double step = FIRST_STEP;
  private int misses;

  private KnapsackBound(PlanningData data, Tariff tariff, NearSites near, int leastK) {
    problem = data.problem();
    relaxation = new KnapsackRelaxation(data, tariff, near, leastK);
    scales = relaxation.scales();
    best = new double[scales.length];
    trial = new double[scales.length];
    slope = new double[scales.length];
    direction = new double[scales.length];
    opened = new double[problem.siteCount()];
    meanOpened = new double[opened.length];
  }

  /**
   * A bound on the sum, which starts from what each client pays in this plan.
   *
   * @param near rows of all sites that may open
   * @param leastK no fewer centers hold the demand
   */
  public static KnapsackBound ofSum(
      PlanningData data, NearSites near, int leastK, Evaluation plan) {
    Problem problem = data.problem();
    Tariff tariff = Tariff.own(problem);
    var ascent = new KnapsackBound(data, tariff, near, leastK);
    for (int point : problem.clients()) {
      for (int rank = 0; rank < problem.l(point); rank++) {
        double trip = tariff.isCover() ? 0.5 : plan.nearest().distance(point, rank);
        ascent.best[point * problem.maxL() + rank] =
            Double.isFinite(trip) ? ascent.relaxation.rate(point, rank) * trip : 0;
      }
    }
    return ascent;
  }

  /**
   * Tries to prove that no plan holds with every trip within the radius. Such a plan would cost 0
   * where trips are free, so any positive bound rules it out.
   */
  public static boolean rulesOut(
      PlanningData data, NearSites near, int leastK, double radius, Work work) {
    Problem problem = data.problem();
    var ascent = new KnapsackBound(data, Tariff.own(problem).free().within(radius), near, leastK);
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

  public boolean hasConverged() {
    return step < SHORTEST_STEP;
  }

  /** Takes one step, sized as if the bound could rise to the aim. */
  public void raise(double aim, Work work) {
    boolean first = bound == Double.NEGATIVE_INFINITY;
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
    double value = relaxation.evaluate(trial, slope, opened, work);
    double share = first ? 1 : Math.max(LEAST_NEWEST_SHARE, Math.min(NEWEST_SHARE, 2 * step));
    double agreement = 0;
    for (int i = 0; i < best.length; i++) {
      agreement += scales[i] * slope[i] * direction[i];
      direction[i] += share * (slope[i] - direction[i]);
    }
    for (int site = 0; site < opened.length; site++) {
      meanOpened[site] += share * (opened[site] - meanOpened[site]);
    }
    work.spend(200 + 10L * best.length);
    if (value > bound) {
      bound = value;
      System.arraycopy(trial, 0, best, 0, best.length);
      step = agreement >= 0 ? Math.min(LONGEST_STEP, step * GROWTH) : step;
      misses = 0;
    } else if (++misses == PATIENCE) {
      step *= SHRINKAGE;
      misses = 0;
    }
  }

  /** The sites that the relaxation has opened lately, the most often first. */
  public int[] favourites() {
    return Arrays.stream(problem.allowedSites())
        .filter(site -> meanOpened[site] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -meanOpened[site]))
        .mapToInt(site -> site)
        .toArray();
  }

  /** How many sites it has opened lately. */
  public int usualK() {
    return (int) Math.round(Arrays.stream(meanOpened).sum());
  }

  /** The bound at the best multipliers, for each placement. */
  public SiteValues siteValues(Work work) {
    return relaxation.siteValues(best.clone(), work);
  }
}
