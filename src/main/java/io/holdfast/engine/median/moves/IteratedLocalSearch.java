package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/** The moves on one placement, and the order in which they are used. No guarantee of quality. */
public final class IteratedLocalSearch {
  /** A pass over all sites finds little that kicks do not, so they get most of the work. */
  private static final double FULL_PASS_SHARE = 0.2;

  /** Annealing gains from every unit of work, and leaves kicks only the last details. */
  private static final double ANNEALING_SHARE = 0.9;

  /** Kicking ends after so many failures in a row, and so many more for each center. */
  private static final int PATIENCE = 100;

  private static final int PATIENCE_PER_CENTER = 15;

  public final SwapEvaluator state;
  public final NeighbourLists neighbours;
  public final SwapDescent descent;

  private final SpendingRepair repair;
  private final Perturbation kicks;
  private final SplittableRandom random;
  private final Work work;

  public IteratedLocalSearch(SumObjective goal, int[] start, SplittableRandom random, Work work) {
    this.work = work;
    state = new SwapEvaluator(goal, start, work);
    neighbours = new NeighbourLists(goal.problem(), work);
    descent = new SwapDescent(state, neighbours, random);
    repair = new SpendingRepair(state, descent, random);
    kicks = new Perturbation(state, neighbours, descent, repair, random);
    this.random = random;
  }

  public int[] centers() {
    return state.centers.toArray();
  }

  /** Descends, and kicks until the work is done or kicks have long stopped gaining. */
  public void explore() {
    state.keepLists(neighbours.index);
    descend(FULL_PASS_SHARE);
    if (state.problem.cost().isCover() && state.cost() < Double.POSITIVE_INFINITY) {
      work.share(ANNEALING_SHARE, () -> Annealing.run(state, neighbours, random));
    }
    kick();
  }

  /**
   * Descends near the disturbed centers, and with this share of the work on all sites. It also
   * brings a placement within its spending limits.
   */
  public void descend(double share) {
    repair.around(
        () -> {
          descent.nearby();
          work.share(share, descent::everywhere);
        });
  }

  /** Never raises the cost. */
  public void kick() {
    kicks.run(PATIENCE + PATIENCE_PER_CENTER * state.centers.size());
  }

  /** Goes on from the better of the present placement and another, with the best of the worse. */
  public void merge(int[] other, double otherCost) {
    int[] worse = other;
    if (otherCost < state.cost()) {
      worse = centers();
      state.moveTo(other);
    }
    kicks.borrowFrom(worse);
  }
}
