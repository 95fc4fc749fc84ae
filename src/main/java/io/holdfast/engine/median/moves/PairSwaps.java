package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.model.Incumbent;

/** The descent that also swaps two centers at once, for problems with no constraint on centers. */
public final class PairSwaps {
  private PairSwaps() {}

  /** Returns whether it has reached a placement that no swap of one or two centers improves. */
  public static boolean descend(IteratedLocalSearch search) {
    while (search.descent.everywhere()) {
      if (!improve(search.state)) {
        return !search.state.work.isDone();
      }
    }
    return false;
  }

  /** Makes each single swap on trial, and prices every second one after it. */
  private static boolean improve(SwapEvaluator state) {
    int[] sites = state.problem.allowedSites();
    int[] centers = state.centers.toArray();
    double cost = state.cost();
    for (int first = 0; first < sites.length && !state.work.isDone(); first++) {
      if (state.centers.contains(sites[first])) {
        continue;
      }
      // The last center is left out: of any two that close, another comes first.
      for (int i = 0; i < centers.length - 1 && !state.work.isDone(); i++) {
        state.swap(sites[first], centers[i]);
        for (int second = first + 1; second < sites.length && !state.work.isDone(); second++) {
          if (state.cost() + state.price(sites[second]) < cost * (1 - Incumbent.ROUNDING)) {
            state.swap(sites[second], state.leaving());
            return true;
          }
        }
        state.swap(centers[i], sites[first]);
      }
      state.recount();
    }
    return false;
  }
}
