package io.holdfast.engine.capacity;

import static io.holdfast.engine.model.Progress.Phase.BOUND;
import static io.holdfast.engine.model.Progress.Phase.POLISH;
import static io.holdfast.engine.model.Progress.Phase.SEARCH;

import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.capacity.bound.RadiusBound;
import io.holdfast.engine.capacity.branching.PlanBranchAndBound;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.exact.ExactSearch;
import io.holdfast.engine.capacity.knapsack.SiteValues;
import io.holdfast.engine.capacity.pricing.PricedSearch;
import io.holdfast.engine.capacity.pricing.PricedSwaps;
import io.holdfast.engine.capacity.stages.AnnealingStage;
import io.holdfast.engine.capacity.stages.KnapsackStage;
import io.holdfast.engine.capacity.stages.RadiusStage;
import io.holdfast.engine.capacity.stages.Schedule;
import io.holdfast.engine.capacity.stages.Shares;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.function.Supplier;

/** Lowers the cost of a plan that holds and raises the bound, in turns, until they meet. */
final class Improvement {
  /** The share of the time for the radius; the rest lowers the sum of distances within it. */
  private static final double RADIUS_TIME = 0.93;

  private static final double POLISH_WORK_PER_ENTRY = 300_000;
  private static final double MOST_POLISH_WORK = 400.0 * Work.MILLISECOND;

  /** The most of the time for the search without capacities, if they do not seem to bind. */
  private static final double LOOSE_TIME = 0.6;

  /** The same if they do, where it is only asked for its bound. */
  private static final double TIGHT_TIME = 0.3;

  /** That bound is asked for if it could close this share of the gap. */
  private static final double WORTHWHILE_SHARE = 0.1;

  private static final double BOUND_SHARE = 0.5;

  /** Branch and bound finds plans as well as proofs. */
  private static final double BRANCHING_SHARE = 3;

  private final PlanningRun run;
  private final Problem problem;
  private final PlanningData data;
  private final BestPlan best;
  private final Relaxation relaxation;

  Improvement(PlanningRun run, Relaxation relaxation) {
    this.run = run;
    this.relaxation = relaxation;
    problem = run.problem;
    data = run.data;
    best = run.best;
  }

  void run(FirstPlan first, Budget budget) {
    Budget searching = run.bySum() ? budget : budget.timeShare(RADIUS_TIME);
    Work work = Work.of(searching, Shares.ofPhase(problem, searching));
    if (first.relaxedHolds() && !best.isSettled()) {
      relaxInFull(searching.timeShare(LOOSE_TIME), work);
    }
    if (!best.isSettled() && !work.hasExpiredNow()) {
      schedule(first, work).run(work, best::isSettled);
    }
    if (!run.bySum() && best.cost() > 0 && !budget.expired()) {
      polish(budget);
    }
  }

  private Schedule schedule(FirstPlan first, Work work) {
    int[] centers = best.plan().centers();
    int k = centers.length;
    Tariff tariff = run.tariff(best.cost());
    Schedule schedule = run.schedule();
    var priced = new PricedSearch(data, tariff, best, centers);
    schedule.add(SEARCH, Shares.ofPrices(problem, k), 0, priced::step);
    if (run.bySum()) {
      schedule.add(
          SEARCH, Shares.ofAnnealing(problem, k), 0, new AnnealingStage(data, tariff, best));
      schedule.add(SEARCH, Shares.ofSwaps(problem), 0, new PricedSwaps(data, tariff, best)::step);
    } else {
      double share = Shares.ofRepair(problem, k);
      schedule.add(SEARCH, share, 0, new RadiusStage(data, best, share));
    }
    addBounds(schedule, k, work);
    if (!first.relaxedHolds()) {
      // Late enough for the other bounds to have shown what they can do.
      double delay = Shares.byDefault(problem) / 6;
      schedule.add(BOUND, 1, delay, part -> askRelaxation(first, part));
    }
    return schedule;
  }

  private void addBounds(Schedule schedule, int k, Work work) {
    int leastK = run.demand.leastK();
    boolean branches = PlanBranchAndBound.suits(problem);
    boolean hasKnapsacks = data.affordsAllSites(k) && !Openings.areFixed(problem);
    Supplier<SiteValues> siteValues = () -> SiteValues.none(problem.siteCount());
    if (branches || (hasKnapsacks && run.bySum())) {
      var knapsacks = new KnapsackStage(data, leastK, best, run::tryPlacement, work);
      schedule.add(BOUND, branches ? BRANCHING_SHARE : BOUND_SHARE, 0, knapsacks);
      siteValues = () -> knapsacks.siteValues(work);
    } else if (hasKnapsacks) {
      var bound = new RadiusBound(data, data.allSites(k, work), leastK, best);
      schedule.add(BOUND, BOUND_SHARE, 0, bound::step);
    }
    if (!branches && ExactSearch.isWorthwhile(data, k)) {
      var exact = new ExactSearch(data, run.demand, best, siteValues);
      schedule.add(BOUND, Shares.ofExact(problem), 0, part -> exact.step(k, part));
    }
  }

  private boolean askRelaxation(FirstPlan first, Work work) {
    double reachable = Evaluation.of(problem, first.relaxed().centers(), work.parallel()).cost();
    double gap = best.cost() - best.lowerBound();
    if (reachable - best.lowerBound() > WORTHWHILE_SHARE * gap) {
      relaxInFull(work.budget().counted(1).timeShare(TIGHT_TIME), work);
    }
    return false;
  }

  private void relaxInFull(Budget budget, Work work) {
    try {
      Problem unlimited = problem.toBuilder().capacities(null).build();
      Relaxation.Result relaxed = relaxation.solve(unlimited, budget);
      best.prove(relaxed.lowerBound());
      if (!work.hasExpiredNow()) {
        run.tryPlacement(relaxed.centers(), work);
      }
    } catch (InfeasibleException outOfTime) {
      // There is a plan, so the relaxation has only failed to find a placement again.
    }
  }

  private void polish(Budget budget) {
    double allowance = Math.min(MOST_POLISH_WORK, POLISH_WORK_PER_ENTRY * run.entries());
    Work work = Work.of(budget, allowance * Math.min(1, budget.effort()));
    run.enter(POLISH);
    Tariff tariff = Tariff.own(problem).within(best.cost());
    int[] centers = best.plan().centers();
    run.tryLists(centers, tariff, work);
    Schedule schedule = run.schedule();
    double share = Shares.ofAnnealing(problem, centers.length);
    schedule.add(POLISH, share, 0, new AnnealingStage(data, tariff, best));
    schedule.run(work, () -> false);
  }
}
