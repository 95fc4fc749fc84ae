package io.holdfast.engine.center.search;

import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.center.subproblem.Subproblems;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/** A search for a smaller radius that can be paused and resumed. */
public interface RadiusSearch {
  /**
   * The search that suits the problem's size.
   *
   * @param scale a radius that is a little too easy, such as a baseline's
   * @param plan the work after which it should have a finished placement
   */
  static RadiusSearch of(
      Problem problem, Scored start, double scale, long plan, SplittableRandom random, Work work) {
    return Subproblems.wouldHelp(problem)
        ? new CoarseToFineSearch(
            problem, start, new Subproblems(problem, scale, random, work), plan, random, work)
        : new RadiusDescent(problem, Subproblem.whole(problem), start, random, work);
  }

  /** Searches for at most about this work, and no further than down to the proven bound. */
  void run(double lowerBound, Work work);

  /** Makes what it has found since count, as the search is about to end. */
  default void finish(Work work) {}

  /** The best placement so far, with its cost over all points. */
  Scored best();

  /** Whether its best placement shows what its work so far was worth. */
  default boolean isAtRest() {
    return true;
  }

  /** About the cost of its best placement, once the work in hand is done. */
  default double estimate() {
    return best().cost();
  }

  /** Continues from a better placement that was found elsewhere. */
  void adopt(Scored placement, Work work);

  /** Clients that have been hard to serve, the hardest first. */
  int[] activeClients();
}
