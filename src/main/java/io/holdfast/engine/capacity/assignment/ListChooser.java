package io.holdfast.engine.capacity.assignment;

import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * Finds one client's cheapest list, by the tariff plus a surcharge. It tries the open centers
 * nearest first, and stops where the trip alone costs more than the best list so far. Of equal
 * lists it takes the first that it meets.
 */
public final class ListChooser {
  /** As the number of spare centers: look at all. */
  public static final int ALL = Integer.MAX_VALUE / 2;

  /** The number of lists is exponential in l. After so many tries, the best so far must do. */
  private static final int MOST_TRIES = 5000;

  private static final int SAMPLE = 200;
  private static final int WORK_PER_CHOICE = 45;
  private static final int WORK_PER_TRY = 22;

  private final Assignment assignment;
  private final Problem problem;
  private final Tariff tariff;
  private final NearSites near;
  private final IndexSet open;

  /** The open centers that were met in the point's row. */
  private int[] centers = new int[16];

  private double[] distances = new double[16];
  private double[] trips = new double[16];
  private int count;
  private int scanned;

  private final int[] path;
  private final int[] before;
  private final int[] bestSites;
  private final double[] bestDistances;
  private final double[] longestTrips;
  private int bestLength;
  private double bestCharge;

  private int point;
  private int l;
  private double weight;
  private int mostCenters;
  private int tries;
  private boolean exhaustive;

  /** The rows' pool must hold every center that opens. */
  public ListChooser(Assignment assignment, NearSites near, Tariff tariff) {
    this.assignment = assignment;
    this.near = near;
    this.tariff = tariff;
    problem = assignment.data().problem();
    open = assignment.openings().centers();
    path = new int[problem.maxL()];
    before = new int[path.length];
    bestSites = new int[path.length];
    bestDistances = new double[path.length];
    longestTrips = new double[path.length];
    Arrays.fill(longestTrips, Double.POSITIVE_INFINITY);
  }

  /**
   * The least charge of a list, or the limit if none is below that.
   *
   * @param spare once it has a list, it looks at no more than this many centers beyond the l-th
   */
  public double choose(int client, Surcharge surcharge, double limit, int spare, Work work) {
    begin(client);
    exhaustive = true;
    if (assignment.isExempt(client)) {
      bestLength = 0;
      return 0;
    }
    l = problem.l(client);
    weight = tariff.weight(client);
    mostCenters = l + spare;
    bestLength = Assignment.UNSERVED;
    bestCharge = limit;
    tries = 0;
    extend(0, 0, 0, surcharge, work);
    work.spend(WORK_PER_CHOICE * l + WORK_PER_TRY * tries + scanned);
    return bestCharge;
  }

  /** Whether the last choice left out no list that could have been cheaper. */
  public boolean wasExhaustive() {
    return exhaustive;
  }

  /** Gives the client, which must be unserved, the list that was chosen last, if there was one. */
  public void assignChoice() {
    if (bestLength != Assignment.UNSERVED) {
      assignment.assign(point, bestSites, bestDistances, 0, bestLength);
    }
  }

  /** Replaces the client's list with the cheapest, and leaves it unserved if there is none. */
  public void reassign(int client, Surcharge surcharge, int spare, Work work) {
    assignment.unassign(client);
    choose(client, surcharge, Double.POSITIVE_INFINITY, spare, work);
    assignChoice();
  }

  /** Gives a served client a cheaper list if there is one, by a surcharge that is 0 or infinite. */
  public void improve(int client, Surcharge allowed, int spare, Work work) {
    int length = assignment.length(client);
    double charge = assignment.charge(client);
    if (length == Assignment.UNSERVED) {
      return;
    }
    // The present list is the choice until a cheaper one is found.
    for (int rank = 0; rank < length; rank++) {
      bestSites[rank] = assignment.site(client, rank);
      bestDistances[rank] = assignment.distance(client, rank);
    }
    assignment.unassign(client);
    choose(client, allowed, charge, spare, work);
    bestLength = bestLength == Assignment.UNSERVED ? length : bestLength;
    assignChoice();
  }

  /** The same, where no trip of the new list may be longer than that of the old one. */
  public void shorten(int client, Surcharge allowed, int spare, Work work) {
    for (int rank = 0; rank < assignment.length(client); rank++) {
      longestTrips[rank] = assignment.distance(client, rank);
    }
    improve(client, allowed, spare, work);
    Arrays.fill(longestTrips, Double.POSITIVE_INFINITY);
  }

  /** Finds up to so many of the point's nearest centers, whatever the cap. Returns how many. */
  public int findCenters(int client, int wanted, Work work) {
    begin(client);
    boolean more = true;
    while (count < wanted && more) {
      more = meetCenter(Double.MAX_VALUE, work);
    }
    work.spend(WORK_PER_TRY + scanned);
    return count;
  }

  /** One of the centers that {@link #findCenters} found. */
  public int center(int position) {
    return centers[position];
  }

  /** How far that center is. */
  public double distance(int position) {
    return distances[position];
  }

  /** About what one of these clients pays, or would pay more for a detour. Always positive. */
  public double usualCharge(int[] clients, Work work) {
    double weights = 0;
    for (int client : clients) {
      weights += tariff.weight(client) * tariff.remainingWeights(problem.l(client))[0];
    }
    double sum = 0;
    int samples = Math.min(SAMPLE, clients.length);
    for (int i = 0; i < samples; i++) {
      int client = clients[(int) ((long) i * clients.length / samples)];
      int found = findCenters(client, problem.l(client) + 1, work);
      double detour = found == 0 ? 0 : Math.min(distances[found - 1], tariff.cap());
      sum += tariff.isCover() ? 0.5 : tariff.ofTrip(detour / 2);
    }
    double usual = weights / clients.length * sum / samples;
    return usual > 0 ? usual : 1;
  }

  private void begin(int client) {
    point = client;
    count = 0;
    scanned = 0;
  }

  private void extend(int rank, int from, double charge, Surcharge surcharge, Work work) {
    double[] remaining = tariff.remainingWeights(l);
    double rest = weight * remaining[rank];
    if (rank == l || tariff.allowsShortLists()) {
      keepIfBetter(rank, charge + rest * tariff.ofMissing());
    }
    for (int i = from; rank < l; i++) {
      if (charge + (i == 0 ? 0 : rest * trips[i - 1]) >= bestCharge) {
        return;
      }
      if (tries > MOST_TRIES || (i >= mostCenters && bestLength != Assignment.UNSERVED)) {
        exhaustive = false;
        return;
      }
      if ((i == count && !meetCenter(tariff.cap(), work))
          || distances[i] > longestTrips[rank]
          || charge + rest * trips[i] >= bestCharge) {
        return;
      }
      int zone = problem.zone(centers[i]);
      if (isBefore(zone, rank)) {
        continue;
      }
      tries++;
      double next =
          charge
              + weight * tariff.rankWeights(l)[rank] * trips[i]
              + surcharge.of(point, centers[i], before, rank);
      if (next + weight * remaining[rank + 1] * trips[i] < bestCharge) {
        path[rank] = i;
        before[rank] = zone;
        extend(rank + 1, i + 1, next, surcharge, work);
      }
    }
  }

  private boolean isBefore(int zone, int rank) {
    for (int i = 0; i < rank; i++) {
      if (before[i] == zone) {
        return true;
      }
    }
    return false;
  }

  private void keepIfBetter(int length, double charge) {
    if (charge < bestCharge) {
      bestCharge = charge;
      bestLength = length;
      for (int rank = 0; rank < length; rank++) {
        bestSites[rank] = centers[path[rank]];
        bestDistances[rank] = distances[path[rank]];
      }
    }
  }

  /** Goes on along the point's row to the next open center. False if none is within the reach. */
  private boolean meetCenter(double reach, Work work) {
    while (count < open.size()) {
      int[] sites = near.sites(point);
      int offset = near.offset(point);
      int end = offset + near.length(point);
      int at = offset + scanned;
      while (at < end && sites[at] >= 0 && !open.contains(sites[at])) {
        at++;
      }
      scanned = at - offset;
      if (at < end) {
        double distance = near.distances(point)[at];
        if (sites[at] < 0 || distance > reach) {
          return false;
        }
        scanned++;
        addCenter(sites[at], distance);
        return true;
      }
      if (near.horizon(point) > Math.min(reach, Double.MAX_VALUE)) {
        return false;
      }
      near.grow(point, work);
    }
    return false;
  }

  private void addCenter(int site, double distance) {
    if (count == centers.length) {
      centers = Arrays.copyOf(centers, 2 * count);
      distances = Arrays.copyOf(distances, 2 * count);
      trips = Arrays.copyOf(trips, 2 * count);
    }
    centers[count] = site;
    distances[count] = distance;
    trips[count++] = tariff.ofTrip(distance);
  }
}
