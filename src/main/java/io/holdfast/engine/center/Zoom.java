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
  static double CS = Double.parseDouble(System.getProperty("cs", "0.45"));

  private final Problem problem;
  private final SplittableRandom random;
  private final Scopes scopes;
  private final Descent coarse;
  private Descent stage;
  private Scored best;
  private @Nullable Evaluation current;
  private double coarseCost = Double.POSITIVE_INFINITY;
  private int[] hardPoints = {};
  private int closeUps;
  private long cycleWork;
  private long stageLeft;

  /** The first cycle of stages will take about {@code cycleWork}. */
  Zoom(Problem problem, Scored start, long cycleWork, SplittableRandom random, Work work) {
    this.problem = problem;
    this.random = random;
    this.cycleWork = cycleWork;
    best = start;
    scopes = new Scopes(problem, start.cost(), random, work);
    // On a sample, the outliers may be too few to keep the cost as low as on all points.
    double ceiling = problem.outliers() == 0 ? start.cost() : 1.5 * start.cost();
    Scope scope = scopes.coarse(start.centers());
    coarse = new Descent(problem, scope, new Scored(start.centers(), ceiling), random, work);
    stage = coarse;
    stageLeft = (long) (CS * cycleWork);
  }

  @Override
  public void run(double lowerBound, Work work) {
    while (!work.isDone() && lowerBound <= best.radiusToBeat()) {
      if (stageLeft <= 0) {
        beginStage(work);
      }
      Work part = work.part(stageLeft);
      stage.run(lowerBound, part);
      boolean atBound = lowerBound > stage.best().radiusToBeat();
      stageLeft = atBound ? 0 : stageLeft - part.spent();
      if (stageLeft <= 0) {
        score(work);
      }
    }
  }

  @Override
  public void finish(Work work) {
    if (stageLeft > 0 && stage.best().cost() < best.cost()) {
      score(work);
    }
  }

  private void score(Work work) {
    hardPoints = stage.hardPoints();
    Scored found = stage.best();
    if (stage == coarse) {
      found = found.cost() < coarseCost ? found : best;
      coarseCost = coarse.best().cost();
    }
    Evaluation scored = evaluate(found, work);
    if (CenterSearch.LOG) System.out.printf("  stage %d scope %.5f true %.5f hard %d%n", closeUps, found.cost(), scored.max(), hardPoints.length);
    if (scored.max() <= best.radiusToBeat() && Separation.holds(problem, scored.centers())) {
      best = new Scored(scored.centers(), scored.max());
    }
    // A worse placement is kept too: the next close-up mends the gaps that this scope hid.
    current = scored.max() < 2 * best.cost() ? scored : null;
  }

  private void beginStage(Work work) {
    if (closeUps == CLOSE_UPS) {
      closeUps = 0;
      cycleWork *= 2;
      stage = coarse;
      stageLeft = (long) (CS * cycleWork);
      return;
    }
    Evaluation from = current == null ? evaluate(best, work) : current;
    current = null;
    double step = 1.3 * scopes.spacing() * StrictMath.pow(SHRINK, closeUps++);
    Scope scope = scopes.closeUp(from, step, hardPoints, work);
    stage = new Descent(problem, scope, new Scored(from.centers(), from.max()), random, work);
    stage.expectSteps(step / from.max() / 4);
    stageLeft = 1 + (long) ((1 - CS) * cycleWork / CLOSE_UPS);
  }

  private Evaluation evaluate(Scored placement, Work work) {
    work.spendOnNearest(problem.space(), problem.k(), problem.maxL());
    return Evaluation.of(problem, placement.centers(), work.budget().parallel());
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
    return hardPoints;
  }
}
