package io.holdfast.engine.center.search;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.core.Radii;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.center.subproblem.Subproblems;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The search for inputs with many points to each center. It settles the layout on a coarse view,
 * then moves the centers by ever smaller steps in refinements, scoring each stage over all points.
 * Then it starts over with twice the work for each stage.
 */
final class CoarseToFineSearch implements RadiusSearch {
  private static final int REFINEMENTS = 6;
  private static final double SHRINK = 0.6;

  private final Problem problem;
  private final SplittableRandom random;
  private final Subproblems subproblems;
  private final RadiusDescent coarse;
  private RadiusDescent stage;
  private Scored best;

  /** Where the refinements have got to; null while the coarse view is searched. */
  private @Nullable Evaluation current;

  private boolean refined;
  private double coarseCost;
  private int refinements;
  private double step;

  /** Below this radius the stage's points no longer stand for all. */
  private double floor;

  /** The work for the coarse stage, and again for all the refinements after it. */
  private long share;

  private long stageLeft;

  /** The first cycle of stages will take about {@code plan}. */
  CoarseToFineSearch(
      Problem problem,
      Scored start,
      Subproblems subproblems,
      long plan,
      SplittableRandom random,
      Work work) {
    this.problem = problem;
    this.subproblems = subproblems;
    this.random = random;
    best = start;
    // On a sample, the outliers may be too few to keep the cost as low as on all points.
    coarseCost = problem.outliers() == 0 ? start.cost() : 1.5 * start.cost();
    Subproblem subproblem = subproblems.coarse(start.centers());
    coarse =
        new RadiusDescent(
            problem, subproblem, new Scored(start.centers(), coarseCost), random, work);
    stage = coarse;
    share = Math.max(plan / 2, 3 * subproblems.leastStageWork());
    stageLeft = share;
  }

  @Override
  public void run(double lowerBound, Work work) {
    while (!work.isDone() && lowerBound <= Radii.toBeat(best)) {
      if (stageLeft <= 0) {
        beginStage(work);
      }
      double lowest = Math.max(lowerBound, floor);
      Work part = work.part(stageLeft);
      stage.run(lowest, part);
      stageLeft = lowest > Radii.toBeat(stage.best()) ? 0 : stageLeft - part.spent();
      if (stageLeft <= 0) {
        endStage(work);
      }
    }
  }

  @Override
  public void finish(Work work) {
    if (stageLeft > 0 && stage.best().cost() < Math.min(best.cost(), startCost())) {
      score(stage.best(), work);
    }
  }

  private double startCost() {
    return current == null ? coarseCost : current.max();
  }

  private void beginStage(Work work) {
    Evaluation from = current;
    if (from == null || refinements++ == REFINEMENTS) {
      refinements = 0;
      refined = true;
      share = share < Long.MAX_VALUE / 8 ? 2 * share : share;
      current = null;
      stage = coarse;
      floor = 0;
      stageLeft = share;
      return;
    }
    long before = work.spent();
    floor = Math.max(0, from.max() - step);
    Subproblem subproblem = subproblems.refinement(from, step, stage.activeClients(), work);
    stage =
        new RadiusDescent(
            problem, subproblem, new Scored(from.centers(), from.max()), random, work);
    stage.limitStride(step / from.max() / 4);
    // A stage gets at least as much work as it took to set up.
    long least = Math.max(subproblems.leastStageWork(), work.spent() - before);
    stageLeft = Math.max(share / REFINEMENTS, least);
  }

  private void endStage(Work work) {
    Scored found = stage.best();
    Evaluation from = current;
    boolean moved = found.cost() < startCost();
    if (from == null) {
      // Even a placement that is worse than the best goes on: the refinements may more than mend
      // it.
      Evaluation scored = score(moved ? found : best, work);
      current = Double.isFinite(scored.max()) ? scored : score(best, work);
      coarseCost = found.cost();
      step = subproblems.spacing();
    } else if (moved) {
      Evaluation scored = score(found, work);
      step *= scored.max() < from.max() - step / 2 ? 1 : SHRINK;
      current = scored.max() < from.max() ? scored : from;
    } else {
      step *= SHRINK;
    }
  }

  private Evaluation score(Scored placement, Work work) {
    Evaluation scored = Radii.evaluate(problem, placement.centers(), work);
    if (scored.max() <= Radii.toBeat(best) && CenterSlots.fitTogether(problem, scored.centers())) {
      best = new Scored(scored.centers(), scored.max());
    }
    return scored;
  }

  @Override
  public Scored best() {
    return best;
  }

  @Override
  public boolean isAtRest() {
    return current == null && refined;
  }

  @Override
  public double estimate() {
    return Math.min(best.cost(), coarse.best().cost());
  }

  @Override
  public void adopt(Scored placement, Work work) {
    best = placement;
  }

  @Override
  public int[] activeClients() {
    return coarse.activeClients();
  }
}
