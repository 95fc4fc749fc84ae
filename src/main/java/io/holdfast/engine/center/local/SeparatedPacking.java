package io.holdfast.engine.center.local;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.core.Prices;
import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/** Makes room for more separated centers, by shifting centers at random until a site comes free. */
public final class SeparatedPacking {
  /** To leave a dead end, a center is pushed out once in about this many steps for each center. */
  private static final int STEPS_PER_PUSH = 4096;

  private SeparatedPacking() {}

  /**
   * Tries to bring the centers up to {@code count}, and says whether it has. They may overspend.
   */
  public static boolean fill(
      Problem problem, CenterSlots centers, int count, SplittableRandom random, Work work) {
    int[] sites = Prices.cheapestFirst(problem, problem.allowedSites());
    addFree(centers, sites, count, work);
    while (centers.size() < count && !work.isDone()) {
      work.spend(30);
      int site = sites[random.nextInt(sites.length)];
      if (centers.isOpen(site)) {
        continue;
      }
      int blocker = centers.blocker(site);
      if (blocker >= 0 && !centers.isFixed(blocker)) {
        int old = centers.site(blocker);
        centers.replace(blocker, site, work);
        addFree(centers, centers.conflicts(old, work), count, work);
      } else if (blocker == Blockers.NONE) {
        centers.add(site, work);
      } else if (random.nextLong(STEPS_PER_PUSH * (long) count) == 0) {
        int slot = random.nextInt(centers.size());
        if (!centers.isFixed(slot)) {
          centers.remove(slot, work);
        }
      }
    }
    return centers.size() >= count;
  }

  private static void addFree(CenterSlots centers, int[] sites, int count, Work work) {
    for (int i = 0; i < sites.length && centers.size() < count; i++) {
      if (centers.canAdd(sites[i])) {
        centers.add(sites[i], work);
      }
    }
  }
}
