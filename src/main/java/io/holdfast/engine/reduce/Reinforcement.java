package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.SiteIndex;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;

/**
 * The "reinforce" step: opens the l sites nearest to each anchor, one of each zone, and fills up to
 * k. {@link Guarantee} says what is proven of the outcome.
 *
 * <p>Paper: Kumar and Raichel, "Fault Tolerant Clustering Revisited", 2013, arXiv:1307.2520.
 */
public final class Reinforcement {
  private Reinforcement() {}

  /**
   * Exactly k sites, with the required and without the forbidden. They may leave a client without
   * enough centers, and break a separation or a spending limit that left no room.
   */
  public static int[] of(Problem problem, int[] anchors, Budget budget) {
    var open = new OpenSites(problem);
    SiteIndex index = problem.space().indexSites(problem.allowedSites());
    for (int anchor : neediestFirst(problem, anchors, budget)) {
      budget.control().throwIfCancelled();
      reinforce(problem, anchor, index, open);
    }
    return Filling.complete(problem, open, budget);
  }

  /** These centers and the required, and more up to the least k. */
  public static int[] extend(Problem problem, int[] centers, Budget budget) {
    var open = new OpenSites(problem);
    Arrays.stream(centers).forEach(open::open);
    return Filling.complete(problem, open, budget);
  }

  /** Required sites use up some of k, so the anchors nearest to them are the ones to go without. */
  private static int[] neediestFirst(Problem problem, int[] anchors, Budget budget) {
    if (problem.required().length == 0) {
      return anchors;
    }
    NearestTable nearest = problem.space().nearest(problem.required(), null, 1, budget.parallel());
    return Arrays.stream(anchors)
        .boxed()
        .sorted(Comparator.comparingDouble(anchor -> -nearest.distance(anchor, 0)))
        .mapToInt(anchor -> anchor)
        .toArray();
  }

  private static void reinforce(Problem problem, int anchor, SiteIndex index, OpenSites open) {
    var hits = new Hits();
    var zones = new HashSet<Integer>();
    int l = problem.maxL();
    // Where sites compete the nearest sites may be unusable, so the search widens until l are
    // found.
    boolean widens = problem.constraints().sitesCompete();
    for (long count = l; !open.isFull(); count *= 4) {
      int asked = (int) Math.min(count, problem.siteCount() + 1L);
      index.nearest(anchor, asked, widens ? null : problem.zones(), hits);
      for (int i = 0; i < hits.size() && zones.size() < l && !open.isFull(); i++) {
        int site = hits.item(i);
        if ((open.isOpen(site) || open.mayOpen(site)) && zones.add(problem.zone(site))) {
          open.open(site);
        }
      }
      if (zones.size() == l || hits.size() < asked) {
        return;
      }
    }
  }
}
