package io.holdfast.engine.capacity.stages;

import io.holdfast.engine.capacity.annealing.Repair;
import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.work.Work;

/**
 * Lowers the radius: it takes the lists from the clients beyond a smaller one, and repairs the
 * plan. The cut grows after a success, and shrinks after a failure.
 */
public final class RadiusStage implements Schedule.Stage {
  private static final double FIRST_CUT = 0.05;
  private static final double LARGEST_CUT = 0.2;

  /** Below this share, a cut takes off just the longest trips. */
  private static final double SMALLEST_CUT = 0.002;

  private static final double MOST_WORK = 2000.0 * Work.MILLISECOND;

  private final PlanningData data;
  private final BestPlan best;
  private double cut = FIRST_CUT;
  private double workPerTry;

  /** Its first tries are as much shorter as its share of the work is below 1. */
  public RadiusStage(PlanningData data, BestPlan best, double share) {
    this.data = data;
    this.best = best;
    workPerTry = 30_000 * share * data.problem().clients().length * data.problem().maxL();
  }

  @Override
  public boolean step(Work work) {
    Evaluation plan = best.plan();
    double radius = Math.nextDown(best.cutoff());
    if (cut >= SMALLEST_CUT) {
      radius = Math.min(radius, Math.max(best.lowerBound(), radius * (1 - cut)));
    }
    Tariff tariff = Tariff.compact(data.problem(), radius).within(radius);
    Assignment assignment = Assignment.of(data, tariff, plan);
    work.spend(100L * data.problem().pointCount());
    var repair = new Repair(assignment, data.around(plan.centers(), work), true, work);
    if (repair.run(work.part((long) Math.min(workPerTry, MOST_WORK)))
        && best.offer(assignment.evaluation(), work)) {
      cut = Math.min(LARGEST_CUT, Math.max(SMALLEST_CUT / 2, cut) * 1.3);
    } else {
      workPerTry *= cut < SMALLEST_CUT ? 1.5 : 1;
      cut /= 3;
    }
    return true;
  }
}
