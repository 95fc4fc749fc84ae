package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.model.Incumbent;

/** The descent that also swaps two centers at once, for problems with no constraint on centers. */
public final class PairSwaps {
  private PairSwaps() {}

  /** Returns whether it has reached a placement that no swap of one or two centers improves. */
  public static boolean descend(IteratedLocalSearch search) {
    while (search.descent.everywhere()) {
      if (!improve(search.layout)) {
        return !search.layout.work.isDone();
      }
    }
    return false;
  }

  /** Makes each single swap on trial, and prices every second one after it. */
  private static boolean improve(SwapEvaluator layout) {
    int[] sites = layout.problem.allowedSites();
    int[] centers = layout.centers.toArray();
    double cost = layout.cost();
    for (int first = 0; first < sites.length && !layout.work.isDone(); first++) {
      if (layout.centers.holds[sites[first]]) {
        continue;
      }
      // The last center is left out: of any two that close, another comes first.
      for (int i = 0; i < centers.length - 1 && !layout.work.isDone(); i++) {
        layout.swap(sites[first], centers[i]);
        for (int second = first + 1; second < sites.length && !layout.work.isDone(); second++) {
          if (layout.cost() + layout.price(sites[second]) < cost * (1 - Incumbent.ROUNDING)) {
            layout.swap(sites[second], layout.leaving());
            return true;
          }
        }
        layout.swap(centers[i], sites[first]);
      }
      layout.recount();
    }
    return false;
  }
}
