package io.holdfast.engine.capacity;

import io.holdfast.engine.capacity.bound.DemandBound;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.pricing.PricedAssignment;
import io.holdfast.engine.capacity.pricing.RoomPrices;
import io.holdfast.engine.capacity.stages.Schedule;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.work.Work;
import java.util.List;
import java.util.function.Consumer;

/** What the phases of one search share, and the way from a placement to a plan. */
final class PlanningRun {
  private static final int LEAST_PASSES = 3;
  private static final int MOST_PASSES = 40;

  /** For each entry of a list, the work of repairing a plan whose centers are given. */
  private static final int REPAIR_WORK = 20_000;

  private static final long MOST_REPAIR_WORK = 200 * Work.MILLISECOND;

  final Problem problem;
  final PlanningData data;
  final DemandBound demand;
  final BestPlan best;
  private final Budget budget;
  private Progress.Phase phase = Progress.Phase.SEARCH;

  PlanningRun(Problem problem, Budget budget, Consumer<Plan> onBetter) {
    this.problem = problem;
    this.budget = budget;
    data = new PlanningData(problem, budget.seed());
    demand = new DemandBound(problem);
    best =
        new BestPlan(
            problem,
            better -> {
              onBetter.accept(plan(better));
              report(better);
            });
  }

  static Plan plan(BestPlan best) {
    return new Plan(best.plan(), best.lowerBound(), List.of());
  }

  boolean bySum() {
    return problem.objective() == Objective.MEDIAN;
  }

  /** How many entries all lists have, at the most. */
  long entries() {
    return (long) problem.clients().length * problem.maxL();
  }

  /** What the searches charge, where the longest trip is about this long. */
  Tariff tariff(double usualRadius) {
    return bySum() ? Tariff.own(problem) : Tariff.compact(problem, usualRadius);
  }

  Schedule schedule() {
    return new Schedule(this::enter);
  }

  void enter(Progress.Phase next) {
    if (next != phase) {
      phase = next;
      report(best);
    }
  }

  /** Offers these centers with their nearest lists. Returns whether that is the new best plan. */
  boolean tryNearest(int[] centers, Work work) {
    return best.offer(nearestLists(centers, work), work);
  }

  /** Offers a plan with these centers, if it finds one. */
  void tryPlacement(int[] centers, Work work) {
    Evaluation nearest = nearestLists(centers, work);
    if (nearest.cost() < best.cutoff()
        && demand.of(centers) == null
        && !best.offer(nearest, work)) {
      tryLists(centers, tariff(nearest.max()), work);
    }
  }

  /** Offers a plan with these centers and lists that are cheap by the tariff, if it finds one. */
  void tryLists(int[] centers, Tariff tariff, Work work) {
    var priced = new PricedAssignment(data, tariff, centers, new RoomPrices(data), work);
    priced.bringToRest(LEAST_PASSES, MOST_PASSES, work);
    if (priced.round(Math.min(MOST_REPAIR_WORK, REPAIR_WORK * entries()), work)) {
      best.offer(priced.assignment().evaluation(), work);
    }
  }

  private Evaluation nearestLists(int[] centers, Work work) {
    work.spend(100 * entries());
    return Evaluation.of(problem, centers, work.parallel());
  }

  private void report(BestPlan now) {
    double bound = now.exists() ? now.lowerBound() : 0;
    budget.control().report(new Progress(phase, now.cost(), bound));
  }
}
