package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/** The moves on one layout, and the order in which they are used. No guarantee of quality. */
public final class IteratedLocalSearch {
  public final SwapEvaluator layout;
  public final NeighbourLists vicinity;
  public final SwapDescent descent;

  private final Perturbation kicks;

  private final Work work;

  public IteratedLocalSearch(SumObjective goal, int[] start, SplittableRandom random, Work work) {

    this.work = work;
    layout = new SwapEvaluator(goal, start, work);
    vicinity = new NeighbourLists(goal.problem(), work);
    descent = new SwapDescent(layout, vicinity, random);
    kicks = new Perturbation(layout, vicinity, descent, random);
  }

  public int[] centers() {
    return layout.centers.toArray();
  }

  /** Descends, and kicks until the work is done or kicks have long stopped gaining. */
  public void explore() {
    layout.keepLists(vicinity.index);
    descent.nearby();
    work.share(0.2, descent::everywhere);
    kick();
  }

  /** Never raises the cost. */
  public void kick() {
    kicks.run(100 + 15 * layout.centers.size());
  }

  /** Goes on from the better of the present placement and another, with the best of the worse. */
  public void merge(int[] other, double otherCost) {
    int[] worse = other;
    if (otherCost < layout.cost()) {
      worse = centers();
      layout.moveTo(other);
    }
    kicks.borrowFrom(worse);
  }
}
