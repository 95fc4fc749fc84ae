package io.holdfast.engine.capacity.core;

import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem with what is worked out from it once, and the random numbers of one run. */
public final class PlanningData {
  /** A row starts long enough for this many centers beyond the client's l. */
  private static final int SPARE_CENTERS = 3;

  private static final int MOST_ENTRIES = 3_000_000;
  private static final int MOST_SAMPLED_PER_CENTER = 20;
  private static final int MOST_KEPT_CONFLICTS = 1_000_000;
  private static final int[] NONE = {};

  private final Problem problem;
  private final double[] demands;
  private final double[] rooms;
  private final double meanDemand;
  private final SplittableRandom random;
  private final Separation separation;
  private final Map<Integer, int[]> conflicts = new HashMap<>();
  private long keptConflicts;
  private @Nullable NearSites allSites;
  private @Nullable SiteIndex siteIndex;

  public PlanningData(Problem problem, long seed) {
    this.problem = problem;
    Capacities capacities = Outages.capacitiesOf(problem);
    demands = capacities.demand();
    rooms = IntStream.range(0, problem.siteCount()).mapToDouble(capacities::room).toArray();
    double mean = Arrays.stream(problem.clients()).mapToDouble(p -> demands[p]).average().orElse(0);
    meanDemand = mean > 0 ? mean : 1;
    random = new SplittableRandom(seed);
    separation = Separation.of(problem);
  }

  public Problem problem() {
    return problem;
  }

  public double demand(int point) {
    return demands[point];
  }

  /** The site's capacity, with the slack. */
  public double room(int site) {
    return rooms[site];
  }

  /** Over the clients; 1 if they have no demand. */
  public double meanDemand() {
    return meanDemand;
  }

  public SplittableRandom random() {
    return random;
  }

  /** The other sites that are too close to this one. */
  public int[] conflicts(int site) {
    if (problem.minSeparation() <= 0) {
      return NONE;
    }
    int[] found = conflicts.get(site);
    if (found == null) {
      found = separation.conflicts(site);
      keptConflicts += found.length + 10;
      if (keptConflicts > MOST_KEPT_CONFLICTS) {
        conflicts.clear();
        keptConflicts = 0;
      }
      conflicts.put(site, found);
    }
    return found;
  }

  /** An index over the sites that may open. */
  public SiteIndex siteIndex() {
    if (siteIndex == null) {
      siteIndex = problem.space().indexSites(problem.allowedSites());
    }
    return siteIndex;
  }

  /** Rows of these centers alone. */
  public NearSites centersOnly(int[] centers, Work work) {
    // Spare entries save queries later, but a million points have no memory for many.
    int spare = problem.pointCount() > MOST_ENTRIES / 10 ? SPARE_CENTERS : 2 * SPARE_CENTERS;
    return new NearSites(problem, centers, problem.maxL() + spare, work);
  }

  /** Whether rows of all sites are small enough, where about k centers open. */
  public boolean affordsAllSites(int k) {
    return allSites != null
        || (double) problem.pointCount() * depth(problem.allowedSites().length, k) <= MOST_ENTRIES;
  }

  /** Rows of all sites that may open, where about k do. They are kept. */
  public NearSites allSites(int k, Work work) {
    if (allSites == null) {
      int[] sites = problem.allowedSites();
      allSites = new NearSites(problem, sites, depth(sites.length, k), work);
    }
    return allSites;
  }

  /** Rows of all sites if that is affordable, else of these centers and a sample of the others. */
  public NearSites around(int[] centers, Work work) {
    if (affordsAllSites(centers.length)) {
      return allSites(centers.length, work);
    }
    int perCenter = MOST_ENTRIES / problem.pointCount() / (problem.maxL() + SPARE_CENTERS);
    int others = centers.length * Math.max(0, Math.min(MOST_SAMPLED_PER_CENTER, perCenter - 1));
    int[] sites = problem.allowedSites();
    int[] sample = random.ints(others, 0, sites.length).map(i -> sites[i]).toArray();
    int[] pool = Selection.union(centers, sample);
    return new NearSites(problem, pool, depth(pool.length, centers.length), work);
  }

  private int depth(int sites, int k) {
    return (int) Math.min(sites, (problem.maxL() + SPARE_CENTERS) * (long) sites / k);
  }
}
