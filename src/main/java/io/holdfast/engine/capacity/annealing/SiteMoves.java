package io.holdfast.engine.capacity.annealing;

import static io.holdfast.engine.capacity.assignment.Openings.NONE;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.model.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws changes to the open centers: a short move, a jump, one more or one less. */
final class SiteMoves {
  /** Of the changes, the share in which a center comes from elsewhere. */
  private static final double JUMPS = 0.2;

  /** Where k is free, the share that change it. */
  private static final double RESIZES = 0.2;

  /** The share that try any site. Its capacity or its price may make up for the distance. */
  private static final double ANYWHERE = 0.05;

  private final Assignment assignment;
  private final Openings openings;
  private final Problem problem;
  private final NearSites near;
  private final SplittableRandom random;

  /** The start's sites in the pool. Going back to one frees a move. */
  private final int[] homes;

  private int closing;
  private int opening;

  SiteMoves(Assignment assignment, NearSites near) {
    this.assignment = assignment;
    this.near = near;
    openings = assignment.openings();
    problem = assignment.data().problem();
    random = assignment.data().random();
    int[] start = problem.start();
    homes =
        Arrays.stream(start == null ? new int[0] : start)
            .filter(site -> Arrays.binarySearch(near.pool(), site) >= 0)
            .toArray();
  }

  /** The center that closes in the last draw, or {@link Openings#NONE}. */
  int closing() {
    return closing;
  }

  /** The site that opens in the last draw, or {@link Openings#NONE}. */
  int opening() {
    return opening;
  }

  /**
   * Draws a change near a client. Returns whether the constraints allow it.
   *
   * @param nearby a center near the client
   * @param elsewhere a center that may be taken from another place
   */
  boolean draw(int client, int nearby, int elsewhere) {
    closing = random.nextDouble() < JUMPS ? elsewhere : nearby;
    opening = site(client);
    if (problem.constraints().isKFree() && random.nextDouble() < RESIZES) {
      if (random.nextBoolean()) {
        opening = NONE;
        return openings.allows(closing, NONE);
      }
      closing = NONE;
    }
    if (opening == NONE) {
      return false;
    }
    if (openings.blocker(opening) >= 0) {
      closing = openings.blocker(opening);
    }
    return openings.allows(closing, opening);
  }

  /** Any open center. */
  int anyCenter() {
    return openings.centers().draw(random);
  }

  private int site(int client) {
    double kind = random.nextDouble();
    if (kind < ANYWHERE) {
      return near.pool()[random.nextInt(near.pool().length)];
    }
    if (kind < 2 * ANYWHERE && homes.length > 0) {
      return homes[random.nextInt(homes.length)];
    }
    boolean lacksCenters = assignment.length(client) < problem.l(client);
    return lacksCenters || assignment.tariff().isCover() ? withinReach(client) : closeBy(client);
  }

  /** The nearest closed site at even odds, else the next at even odds, and so on. */
  private int closeBy(int client) {
    int[] sites = near.sites(client);
    int end = near.offset(client) + near.length(client);
    for (int i = near.offset(client); i < end && sites[i] >= 0; i++) {
      if (!openings.isOpen(sites[i]) && random.nextBoolean()) {
        return sites[i];
      }
    }
    return NONE;
  }

  /** Any site of the client's row that could serve it. */
  private int withinReach(int client) {
    double[] distances = near.distances(client);
    int from = near.offset(client);
    int end = from + near.length(client);
    while (end > from) {
      int at = from + random.nextInt(end - from);
      if (distances[at] <= assignment.tariff().cap()) {
        return near.sites(client)[at];
      }
      end = at;
    }
    return NONE;
  }
}
