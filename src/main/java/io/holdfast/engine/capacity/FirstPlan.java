package io.holdfast.engine.capacity;

import static io.holdfast.engine.model.Progress.Phase.BOUND;
import static io.holdfast.engine.model.Progress.Phase.SEARCH;

import io.holdfast.engine.capacity.annealing.Repair;
import io.holdfast.engine.capacity.bound.KnapsackBound;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.exact.ExactSearch;
import io.holdfast.engine.capacity.knapsack.SiteValues;
import io.holdfast.engine.capacity.pricing.PricedAssignment;
import io.holdfast.engine.capacity.pricing.PricedSearch;
import io.holdfast.engine.capacity.pricing.RoomPrices;
import io.holdfast.engine.capacity.stages.Schedule;
import io.holdfast.engine.capacity.stages.Shares;
import io.holdfast.engine.capacity.stages.StartingPlacements;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Looks for any plan that holds, or a proof that none does. Its steps depend on the problem and the
 * seed alone: more work only adds steps. So what it finds in trying a remedy, it finds again.
 */
final class FirstPlan {
  /** The share of its usual work, and of the time, that the search without capacities gets. */
  private static final double RELAXED_EFFORT = 0.1;

  private static final double RELAXED_TIME = 0.3;

  /** Where k is free, it starts this far above the least that could hold the demand. */
  private static final double SPARE_CENTERS = 1.1;

  /** Below this many clients for each center, prices say little. */
  private static final int LEAST_CLUSTER_FOR_PRICES = 20;

  private final PlanningRun run;
  private final Problem problem;
  private final Relaxation relaxation;
  private final Budget budget;
  private final Relaxation.Result relaxed;
  private boolean relaxedHolds;
  private long repairWork;
  private long proofWork;

  /** Solves the problem without its capacities. */
  FirstPlan(PlanningRun run, Relaxation relaxation, Budget budget) {
    this.run = run;
    this.relaxation = relaxation;
    this.budget = budget;
    problem = run.problem;
    relaxed = relax(problem.toBuilder());
    repairWork = 50_000 * run.entries();
    proofWork = repairWork;
    run.best.prove(relaxed.lowerBound());
  }

  /** The centers and the bound without capacities. */
  Relaxation.Result relaxed() {
    return relaxed;
  }

  /** Whether those centers hold with the nearest lists, so that capacities may not bind at all. */
  boolean relaxedHolds() {
    return relaxedHolds;
  }

  /**
   * Tries every start. Then it searches until there is a plan or a proof, or the work is done.
   *
   * @param guide gives the centers to try in place of the relaxed ones, if those do not hold
   */
  void find(List<int[]> starts, UnaryOperator<int[]> guide, Work work) {
    for (int[] start : starts) {
      int[] centers = StartingPlacements.allowed(run.data, start, problem.k(), relaxed.centers());
      if (centers != null) {
        run.tryPlacement(centers, work);
      }
    }
    relaxedHolds = run.tryNearest(relaxed.centers(), work);
    if (relaxedHolds) {
      return;
    }
    int[] favoured = guide.apply(relaxed.centers());
    run.tryPlacement(favoured, work);
    if (run.best.exists()) {
      return;
    }
    int[] centers = roomyPlacement();
    if (!Arrays.equals(centers, favoured)) {
      run.tryPlacement(centers, work);
    }
    Tariff tariff = run.tariff(Evaluation.of(problem, centers, work.parallel()).max());
    Schedule schedule = run.schedule();
    schedule.add(
        SEARCH, Shares.ofRepair(problem, centers.length), 0, part -> repair(centers, tariff, part));
    if (problem.clients().length >= LEAST_CLUSTER_FOR_PRICES * centers.length) {
      var priced = new PricedSearch(run.data, tariff, run.best, centers);
      schedule.add(SEARCH, 1, 0, priced::step);
    }
    if (ExactSearch.isWorthwhile(run.data, centers.length)) {
      SiteValues none = SiteValues.none(problem.siteCount());
      var exact = new ExactSearch(run.data, run.demand, run.best, () -> none);
      schedule.add(BOUND, Shares.ofExact(problem), 0, part -> exact.step(centers.length, part));
    }
    if (run.data.affordsAllSites(centers.length) && !problem.cost().allowsShortLists()) {
      schedule.add(BOUND, 0.3, 0, part -> ruleOut(centers.length, part));
    }
    schedule.run(work, () -> run.best.exists() || run.best.isSettled());
  }

  private Relaxation.Result relax(Problem.Builder builder) {
    Budget share = budget.counted(RELAXED_EFFORT).timeShare(RELAXED_TIME);
    return relaxation.solve(builder.capacities(null).build(), share);
  }

  /** A placement whose room could hold all demand, if the relaxed one's cannot. */
  private int[] roomyPlacement() {
    int[] centers = relaxed.centers();
    int k = (int) Math.min(problem.k(), Math.ceil(SPARE_CENTERS * run.demand.leastK()));
    if (k > centers.length) {
      try {
        centers = relax(problem.toBuilder().freeK(false).k(k)).centers();
      } catch (InfeasibleException tooMany) {
        // The budget or the separation allows fewer. Centers are then added one by one.
      }
    }
    return StartingPlacements.roomier(run.data, run.demand, centers);
  }

  /** Each try starts afresh, with more work than the last. */
  private boolean repair(int[] centers, Tariff tariff, Work work) {
    var priced = new PricedAssignment(run.data, tariff, centers, new RoomPrices(run.data), work);
    priced.bringToRest(0, 10, work);
    NearSites near = run.data.around(centers, work);
    if (priced.round(0, work)
        || new Repair(priced.assignment(), near, true, work).run(work.part(repairWork))) {
      run.best.offer(priced.assignment().evaluation(), work);
    }
    repairWork += repairWork / 2;
    return true;
  }

  private boolean ruleOut(int k, Work work) {
    Work part = work.part(proofWork);
    NearSites near = run.data.allSites(k, work);
    double anyRadius = Double.POSITIVE_INFINITY;
    if (KnapsackBound.rulesOut(run.data, near, run.demand.leastK(), anyRadius, part)) {
      run.best.prove(Double.POSITIVE_INFINITY);
    }
    proofWork *= 2;
    return part.isDone();
  }
}
