package io.holdfast.engine.capacity.stages;

import io.holdfast.engine.capacity.bound.KnapsackBound;
import io.holdfast.engine.capacity.branching.PlanBranchAndBound;
import io.holdfast.engine.capacity.branching.WholeCosts;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.knapsack.Fixings;
import io.holdfast.engine.capacity.knapsack.KnapsackRelaxation;
import io.holdfast.engine.capacity.knapsack.SiteValues;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.CostGrid;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a sum by the knapsack relaxation, and has the placements tried that it favours. Once that
 * bound has converged, it goes on by branch and bound if the problem suits it.
 */
public final class KnapsackStage implements Schedule.Stage {
  private static final long WORK_PER_STEP = Work.MILLISECOND;

  /** For each entry of a list, the work before the first placement is suggested. */
  private static final long FIRST_SUGGESTION = 100_000;

  private final PlanningData data;
  private final Problem problem;
  private final int leastK;
  private final BestPlan best;
  private final BiConsumer<int[], Work> tryPlacement;
  private final CostGrid grid;
  private final KnapsackRelaxation relaxation;
  private final KnapsackBound ascent;

  /** For each site, how often the relaxation has opened it lately. */
  private final double[] meanOpened;

  private long spent;
  private long nextSuggestion;
  private @Nullable PlanBranchAndBound tree;

  /**
   * The rows of all sites must be affordable. No fewer than {@code leastK} centers hold the demand.
   */
  public KnapsackStage(
      PlanningData data,
      int leastK,
      BestPlan best,
      BiConsumer<int[], Work> tryPlacement,
      Work work) {
    this.data = data;
    this.leastK = leastK;
    this.best = best;
    this.tryPlacement = tryPlacement;
    problem = data.problem();
    grid = WholeCosts.of(problem);
    NearSites near = data.allSites(best.plan().centers().length, work);
    relaxation =
        new KnapsackRelaxation(data, Tariff.own(problem), near, leastK, Fixings.ofSites(data));
    ascent = new KnapsackBound(relaxation, relaxation.bidsOf(best.plan()), KnapsackBound.Pace.COLD);
    meanOpened = new double[problem.siteCount()];
    nextSuggestion = FIRST_SUGGESTION * problem.clients().length * problem.maxL();
  }

  @Override
  public boolean step(Work work) {
    if (!ascent.hasConverged()) {
      raise(work);
    } else if (tree == null) {
      tree = new PlanBranchAndBound(data, leastK, best, grid, ascent.multipliers(), work);
    } else {
      tree.step(work);
    }
    return !ascent.hasConverged() || PlanBranchAndBound.suits(problem);
  }

  /** The bound at the best multipliers so far, for each placement. */
  public SiteValues siteValues(Work work) {
    return relaxation.siteValues(ascent.multipliers(), work);
  }

  private void raise(Work work) {
    long began = work.spent();
    boolean isPlan;
    do {
      isPlan = ascent.raise(best.cost(), work);
      noteCenters(ascent.newestShare());
    } while (!isPlan && work.spent() - began < WORK_PER_STEP && !ascent.hasConverged());
    if (isPlan) {
      best.offer(relaxation.roundedPlan(work), work);
    }
    best.prove(grid.roundUp(ascent.bound()));
    spent += work.spent() - began;
    if ((ascent.hasConverged() || spent > nextSuggestion) && !best.isSettled() && !work.isDone()) {
      nextSuggestion = 2 * spent;
      suggest(work);
    }
  }

  private void noteCenters(double share) {
    for (int site = 0; site < meanOpened.length; site++) {
      meanOpened[site] *= 1 - share;
    }
    IntList centers = relaxation.plan().centers();
    for (int i = 0; i < centers.size(); i++) {
      meanOpened[centers.get(i)] += share;
    }
  }

  /** The sites that were opened most often, as many as usually were. */
  private void suggest(Work work) {
    int[] favourites =
        Arrays.stream(problem.allowedSites())
            .filter(site -> meanOpened[site] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -meanOpened[site]))
            .mapToInt(site -> site)
            .toArray();
    int usualK = (int) Math.round(Arrays.stream(meanOpened).sum());
    int[] centers = StartingPlacements.allowed(data, favourites, usualK, best.plan().centers());
    if (centers != null) {
      tryPlacement.accept(centers, work);
    }
  }
}
