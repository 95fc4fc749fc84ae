package io.holdfast.engine.center.search;

import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/** Closes the least needed centers and repairs the cover: many at once, while that comes easily. */
public final class DropAndRepair implements CountSearch {
  private final Problem problem;
  private final double radius;
  private final ActiveSetSearch finder;
  private int batch;
  private long lastStep;

  public DropAndRepair(
      Problem problem, double radius, int[] start, SplittableRandom random, Work work) {
    this.problem = problem;
    this.radius = radius;
    finder = new ActiveSetSearch(problem, Subproblem.whole(problem), start, radius, random, work);
    batch = Math.max(1, start.length / 10);
  }

  @Override
  public int[] shrink(int[] known, int bound, Work work) {
    int[] best = known;
    while (bound < best.length && !work.isDone()) {
      int open = finder.centers().length;
      if (open >= best.length || open < bound) {
        batch = Math.min(batch, best.length - bound);
        finder.moveTo(best, work);
        finder.close(batch, radius, work);
        lastStep = batch == 1 ? Long.MAX_VALUE : finder.steps() + 200 + 10L * best.length;
      }
      if (finder.advance(radius, lastStep, work) <= radius) {
        if (Separation.holds(problem, finder.centers())) {
          best = finder.centers();
        } else {
          finder.moveTo(best, work);
        }
      } else if (finder.steps() >= lastStep) {
        batch = Math.max(1, batch / 3);
        finder.moveTo(best, work);
      }
    }
    return best;
  }

  @Override
  public int[] hardPoints() {
    return finder.hardPoints();
  }
}
