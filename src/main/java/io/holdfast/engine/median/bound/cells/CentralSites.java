package io.holdfast.engine.median.bound.cells;

import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * Regions of a network's sites, and how central each site is. Neighbours on a network differ far
 * more than in the plane, as a junction of fast roads does from a dead end, so hubs that were drawn
 * at random would earn much less than the best sites.
 */
final class CentralSites {
  /** A site is judged by its distances to so many of the nearest seeds. */
  private static final int SEEDS_SEEN = 5;

  private final int[] allowed;
  private final int[] regions;
  private final double[] remoteness;

  /**
   * @param between the distances between the problem's sites
   */
  CentralSites(Problem problem, Space between, int wanted, SplittableRandom random, Work work) {
    allowed = problem.allowedSites();
    int[] seeds = NearestSeedCells.draw(allowed, wanted, site -> 1, random);
    NearestTable nearest = between.nearest(seeds, null, SEEDS_SEEN, work.parallel());
    work.spend(SumWork.ofNearest(between, seeds.length, SEEDS_SEEN));
    regions = new int[problem.siteCount()];
    remoteness = new double[problem.siteCount()];
    for (int site : allowed) {
      regions[site] = Math.max(0, nearest.site(site, 0));
      for (int rank = 0; rank < SEEDS_SEEN && nearest.site(site, rank) >= 0; rank++) {
        remoteness[site] += nearest.distance(site, rank);
      }
    }
  }

  /** In each region, the most central of the sites with the highest merit. */
  int[] best(IntToDoubleFunction merits) {
    int[] best = new int[regions.length];
    Arrays.fill(best, -1);
    for (int site : allowed) {
      int known = best[regions[site]];
      int order =
          known < 0 ? 1 : Double.compare(merits.applyAsDouble(site), merits.applyAsDouble(known));
      if (order > 0 || (order == 0 && remoteness[site] < remoteness[known])) {
        best[regions[site]] = site;
      }
    }
    return Arrays.stream(best).filter(site -> site >= 0).toArray();
  }
}
