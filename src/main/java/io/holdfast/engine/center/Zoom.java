package io.holdfast.engine.center;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The search for inputs with many points to each center. It settles the layout on a coarse view,
 * then moves the centers by ever smaller steps in close-ups, scoring each stage over all points.
 * Then it starts over with more work for each stage.
 */
final class Zoom implements Improver {
  static int CLOSE_UPS = Integer.getInteger("ups", 6);
  static double SHRINK = Double.parseDouble(System.getProperty("shrink", "0.6"));
  static double CS = Double.parseDouble(System.getProperty("cs", "0.5"));
  static double ST = Double.parseDouble(System.getProperty("st", "1"));

  private final Problem problem;
  private final SplittableRandom random;
  private final Scopes scopes;
  private final Descent coarse;
  private Descent stage;
  private Scored best;

  /** Where the next close-up starts; null for the best placement. */
  private @Nullable Evaluation current;

  private double coarseCost = Double.POSITIVE_INFINITY;
  private int closeUps;
  private double step;

  /** Below this radius the stage's points no longer stand for all. */
  private double floor;

  private long cycleWork;
  private long stageLeft;

  /** The first cycle of stages will take about {@code cycleWork}. */
  Zoom(Problem problem, Scored start, Scopes scopes, long cycleWork, SplittableRandom random, Work work) {
    this.problem = problem;
    this.random = random;
    this.cycleWork = cycleWork;
    best = start;
    this.scopes = scopes;
    // On a sample, the outliers may be too few to keep the cost as low as on all points.
    double ceiling = problem.outliers() == 0 ? start.cost() : 1.5 * start.cost();
    Scope scope = scopes.coarse(start.centers());
    coarse = new Descent(problem, scope, new Scored(start.centers(), ceiling), random, work);
    stage = coarse;
    stageLeft = 1 + (long) (CS * cycleWork);
  }

  @Override
  public void run(double lowerBound, Work work) {
    while (!work.isDone() && lowerBound <= best.radiusToBeat()) {
      if (stageLeft <= 0) { beginStage(work); }
      double lowest = Math.max(lowerBound, floor);
      Work part = work.part(stageLeft);
 stage.run(lowest, part);
 stageLeft = lowest > stage.best().radiusToBeat() ? 0 : stageLeft - part.spent();
      if (stageLeft <= 0) {
        endStage(work);
      }
    }
  }

  @Override
  public void finish(Work work) {
    if (stageLeft > 0 && stage.best().cost() < best.cost()) {
      endStage(work);
    }
  }

  private void endStage(Work work) {
    Scored found = stage.best();
    Evaluation from = current;
    if (from == null) {
      step = ST * scopes.spacing();
      current = score(found.cost() < coarseCost ? found : best, work);
      coarseCost = found.cost();
    } else if (found.cost() < from.max()) {
      Evaluation scored = score(found, work);
      step *= scored.max() < from.max() - step / 2 ? 1 : SHRINK;
      current = scored.max() < from.max() ? scored : from;
    } else {
      step *= SHRINK;
    }
    if (current != null && Double.isInfinite(current.max())) {
      current = score(best, work);
    }
    if (CenterSearch.LOG)
      System.out.printf(
          "  stage %d scope %.5f floor %.5f current %.5f hard %d steps %d%n",
          closeUps, found.cost(), floor, best.cost(), stage.hardPoints().length, stage.steps());
  }

  private void beginStage(Work work) {
    Evaluation from = current;
    if (from == null || closeUps++ == CLOSE_UPS) {
      closeUps = 0;
      cycleWork = Math.min(2 * cycleWork, Long.MAX_VALUE / 4);
      current = null;
      stage = coarse;
      floor = 0;
      stageLeft = 1 + (long) (CS * cycleWork);
      return;
    }
    long before = work.spent();
 floor = from.max() - step;
    Scope scope = scopes.closeUp(from, step, stage.hardPoints(), work);
    stage = new Descent(problem, scope, new Scored(from.centers(), from.max()), random, work);
    stage.expectSteps(step / from.max() / 4);
    long share = (long) ((1 - CS) * cycleWork / CLOSE_UPS);
 stageLeft = 1 + Math.max(share, work.spent() - before);
  }

  private Evaluation score(Scored placement, Work work) {
    Evaluation scored = Scored.evaluate(problem, placement.centers(), work);
    if (scored.max() <= best.radiusToBeat() && Separation.holds(problem, scored.centers())) {
      best = new Scored(scored.centers(), scored.max());
    }
    return scored;
  }

  @Override
  public Scored best() {
    return best;
  }

  @Override
  public void adopt(Scored placement, Work work) {
    best = placement;
  }

  @Override
  public int[] hardPoints() {
    return coarse.hardPoints();
  }
}
