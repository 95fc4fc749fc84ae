package io.holdfast.engine.center.search;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.local.ActiveSetSearch;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/** Closes the least needed centers and repairs the cover: many at once, while that comes easily. */
public final class DropAndRepair implements CountSearch {
  private final Problem problem;
  private final double radius;
  private final ActiveSetSearch coverSearch;
  private int batch;
  private long lastStep;

  public DropAndRepair(
      Problem problem, double radius, int[] start, SplittableRandom random, Work work) {
    this.problem = problem;
    this.radius = radius;
    coverSearch =
        new ActiveSetSearch(problem, Subproblem.whole(problem), start, radius, random, work);
    batch = Math.max(1, start.length / 10);
  }

  @Override
  public int[] shrink(int[] known, int bound, Work work) {
    int[] best = known;
    while (bound < best.length && !work.isDone()) {
      int open = coverSearch.centers().length;
      if (open >= best.length || open < bound) {
        batch = Math.min(batch, best.length - bound);
        coverSearch.moveTo(best, work);
        coverSearch.close(batch, radius, work);
        lastStep = batch == 1 ? Long.MAX_VALUE : coverSearch.steps() + 200 + 10L * best.length;
      }
      if (coverSearch.advance(radius, lastStep, work) <= radius) {
        if (CenterSlots.fitTogether(problem, coverSearch.centers())) {
          best = coverSearch.centers();
        } else {
          coverSearch.moveTo(best, work);
        }
      } else if (coverSearch.steps() >= lastStep) {
        batch = Math.max(1, batch / 3);
        coverSearch.moveTo(best, work);
      }
    }
    return best;
  }

  @Override
  public int[] activeClients() {
    return coverSearch.activeClients();
  }
}
