package io.holdfast.engine.capacity;

import io.holdfast.engine.capacity.bound.DemandBound;
import io.holdfast.engine.capacity.misfit.Misfits;
import io.holdfast.engine.capacity.misfit.Misfits.Misfit;
import io.holdfast.engine.capacity.stages.Finishing;
import io.holdfast.engine.capacity.stages.Shares;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.work.Work;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Solves a problem with capacities, for either objective: a first plan, its improvement with a
 * bound, and a last tidying. docs/capacities.md has the method.
 *
 * <p>Guarantee: the plan holds every capacity, and the bound is proven. There is no approximation
 * factor, since even whether a plan exists is NP-hard to decide.
 */
public final class CapacitatedSearch {
  /** This much of the search for a first plan outlasts the time limit. */
  private static final long ASSURED_WORK = 30 * Work.MILLISECOND;

  /** The share of the time for a first plan. If there is none, the rest looks for remedies. */
  private static final double FIRST_PLAN_TIME = 0.85;

  /** The last step and the tidying take about this long for each entry of a list. */
  private static final double CLOSING_SECONDS_PER_ENTRY = 3e-6;

  private static final long WORK_TO_EXPLAIN = 300 * Work.MILLISECOND;

  private CapacitatedSearch() {}

  /**
   * The best plan that is found within the budget.
   *
   * @param starts placements to try; they need not be allowed
   * @param improve false to stop at the first plan that holds
   * @param onBetter is told of each better plan or bound, on the calling thread
   * @throws InfeasibleException if no plan holds, or none was found
   */
  public static Plan solve(
      Problem problem,
      Relaxation relaxation,
      List<int[]> starts,
      boolean improve,
      Budget budget,
      Consumer<Plan> onBetter) {
    var run = new PlanningRun(problem, budget, onBetter);
    var first = new FirstPlan(run, relaxation, budget);
    Optional<Misfit> misfit = Misfits.quick(problem, run.demand);
    if (misfit.isEmpty()) {
      long limit = (long) Shares.ofPhase(problem, budget);
      first.find(
          starts,
          known -> improve ? SimplerProblems.centers(problem, known, relaxation, budget) : known,
          Work.assuring(budget.timeShare(FIRST_PLAN_TIME), limit, ASSURED_WORK));
    }
    if (!run.best.exists()) {
      var remedies = new CapacityRemedies(problem, relaxation, first.relaxed(), starts, budget);
      throw refusal(run, misfit, remedies, budget);
    }
    if (improve) {
      double closing =
          Math.min(CLOSING_SECONDS_PER_ENTRY * run.entries(), budget.secondsLeft() / 3);
      new Improvement(run, relaxation).run(first, budget.endingEarlierBy(closing));
    }
    budget.control().throwIfCancelled();
    run.enter(Progress.Phase.EVALUATE);
    Finishing.tidy(run.data, run.best, Work.of(budget, Long.MAX_VALUE));
    return PlanningRun.plan(run.best);
  }

  /**
   * No fewer centers hold the demand, wherever they stand. It is above the number of sites that may
   * open if all of them do not.
   */
  public static int leastK(Problem problem) {
    return new DemandBound(problem).leastK();
  }

  /** About the most bytes that the search holds at once, beside those of the relaxation. */
  public static long memoryEstimate(Problem problem) {
    double pairs = (double) problem.pointCount() * problem.allowedSites().length;
    double perPoint = 200 + 110.0 * problem.maxL();
    return (long)
        (problem.pointCount() * perPoint + problem.siteCount() * 120.0 + 40 * Math.min(pairs, 3e6));
  }

  private static InfeasibleException refusal(
      PlanningRun run, Optional<Misfit> known, CapacityRemedies remedies, Budget budget) {
    Work work = Work.assuring(budget, WORK_TO_EXPLAIN, ASSURED_WORK);
    Optional<Misfit> misfit = known.or(() -> Misfits.withinReach(run.data, work));
    // More centers do nothing for a client that fits nowhere.
    boolean byPoint = misfit.isPresent() && misfit.get().point() >= 0;
    String advice = remedies.describe(byPoint ? Integer.MAX_VALUE : run.demand.leastK());
    if (misfit.isPresent()) {
      return misfit.get().toException(advice);
    }
    String within = run.problem.cost().hasMaxDistance() ? " within 'maxDistance'" : "";
    return run.best.isSettled()
        ? InfeasibleException.proven(
            "capacity",
            "No allowed centers can share out the points' whole demands%s so that each keeps to its 'capacity'. %s"
                .formatted(within, advice))
        : InfeasibleException.notFound(
            "capacity",
            "The 'capacity' of the largest sites is enough in sum, but no lists%s were found that keep to it. A longer 'timeLimit' may find some. %s"
                .formatted(within, advice));
  }
}
