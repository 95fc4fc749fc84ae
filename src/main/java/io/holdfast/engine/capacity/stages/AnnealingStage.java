package io.holdfast.engine.capacity.stages;

import io.holdfast.engine.capacity.annealing.PlanAnnealing;
import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.work.Work;
import org.jspecify.annotations.Nullable;

/** Anneals the best plan in sweeps that get ever slower, so that every stop finds one finished. */
public final class AnnealingStage implements Schedule.Stage {
  /** The work of a cooling for each entry of a list, in the first sweep and at the most. */
  private static final double FIRST_WORK = 30_000;

  private static final double MOST_WORK = 2e6;
  private static final double SLOWING = 1.4;

  /** A plan is handed in after this much work for each point, of which that takes a small part. */
  private static final int WORK_BETWEEN_OFFERS = 5000;

  private final PlanningData data;
  private final Tariff tariff;
  private final BestPlan best;
  private double workPerEntry = FIRST_WORK;
  private @Nullable Chain chain;

  /** A running search, and the best plan when it last looked. */
  private record Chain(Assignment assignment, PlanAnnealing annealing, Evaluation seen) {}

  public AnnealingStage(PlanningData data, Tariff tariff, BestPlan best) {
    this.data = data;
    this.tariff = tariff;
    this.best = best;
  }

  @Override
  public boolean step(Work work) {
    Chain now = chain != null && chain.seen.equals(best.plan()) ? chain : startFromBest(work);
    int sweeps = now.annealing.sweeps();
    long end = work.spent() + (long) WORK_BETWEEN_OFFERS * data.problem().pointCount();
    boolean gained = false;
    do {
      gained |= now.annealing.cool(workPerEntry * data.problem().maxL(), work);
    } while (work.spent() < end && now.annealing.sweeps() == sweeps && !work.isDone());
    if (gained) {
      best.offer(now.assignment.evaluation(), work);
    }
    chain = new Chain(now.assignment, now.annealing, best.plan());
    if (now.annealing.sweeps() > sweeps) {
      workPerEntry = Math.min(MOST_WORK, workPerEntry * SLOWING);
      // Where only a sample of the sites is in play, the next sweep gets another.
      chain = data.affordsAllSites(best.plan().centers().length) ? chain : null;
    }
    return true;
  }

  private Chain startFromBest(Work work) {
    Evaluation plan = best.plan();
    Assignment assignment = Assignment.of(data, tariff, plan);
    work.spend(100L * data.problem().pointCount());
    return new Chain(
        assignment, new PlanAnnealing(assignment, data.around(plan.centers(), work)), plan);
  }
}
