package io.holdfast.engine.capacity.stages;

import static io.holdfast.engine.capacity.assignment.Openings.NONE;

import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.capacity.bound.DemandBound;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Turns a wish for some centers into a placement that the constraints allow. */
public final class StartingPlacements {
  /** How many sites are drawn for each center, in looking for more room. */
  private static final int DRAWS_PER_CENTER = 200;

  private static final int MOST_DRAWS = 200_000;

  private StartingPlacements() {}

  /**
   * The required sites, then the wanted ones in their order up to k, and then as many others as are
   * needed, the fallback's first. Null if the constraints are in the way.
   */
  public static int @Nullable [] allowed(PlanningData data, int[] wanted, int k, int[] fallback) {
    Problem problem = data.problem();
    var openings = new Openings(data, problem.required());
    fill(openings, wanted, k);
    fill(openings, fallback, problem.constraints().minK());
    fill(openings, problem.allowedSites(), problem.constraints().minK());
    int[] centers = openings.centers().sorted();
    return problem.constraints().allows(centers) ? centers : null;
  }

  /** Adds centers, or trades small ones for larger, until their room could hold all demand. */
  public static int[] roomier(PlanningData data, DemandBound demand, int[] centers) {
    var openings = new Openings(data, centers);
    int[] sites = data.problem().allowedSites();
    int[] present = centers;
    boolean lacksRoom = demand.of(present) != null;
    long draws = Math.min(MOST_DRAWS, (long) DRAWS_PER_CENTER * data.problem().k());
    for (; lacksRoom && draws > 0; draws--) {
      int site = sites[data.random().nextInt(sites.length)];
      int closing = openings.allows(NONE, site) ? NONE : smallerOfTwo(data, present);
      if (openings.allows(closing, site)
          && (closing == NONE || data.room(site) > data.room(closing))) {
        openings.change(closing, site);
        present = openings.centers().sorted();
        lacksRoom = demand.of(present) != null;
      }
    }
    return present;
  }

  private static int smallerOfTwo(PlanningData data, int[] centers) {
    return Arrays.stream(data.random().ints(2, 0, centers.length).toArray())
        .mapToObj(i -> centers[i])
        .min(Comparator.comparingDouble(data::room))
        .orElseThrow();
  }

  private static void fill(Openings openings, int[] sites, int k) {
    for (int i = 0; i < sites.length && openings.centers().size() < k; i++) {
      if (openings.allows(NONE, sites[i])) {
        openings.change(NONE, sites[i]);
      }
    }
  }
}
