package io.holdfast.engine.median.state;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.NearestTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each client's {@code l + 1} nearest centers, one of each zone: enough to tell what it would pay
 * after any one center opens and any one closes. A client's entries are one row of flat arrays.
 *
 * <p>A missing center counts as the trip that {@link MissingTrips} gives it.
 */
public final class NearestCenters {
  /** The site of a missing entry; arrays by site have room for it. */
  public final int none;

  final int depth;
  final int[] sites;

  /** What each entry's trip counts as. But for a cover, this is the array of distances itself. */
  final double[] trips;

  final MissingTrips missing;

  private final Problem problem;
  private final Cost cost;
  private final double horizon;
  private final double[] distances;
  private final int @Nullable [] zones;

  /** With zones, the distance to the next center in each entry's zone. */
  private final double[] spares;

  /** The row after the last point's, where a change can be tried out. */
  private final int trialRow;

  NearestCenters(SumObjective goal, int[] centers, Parallel parallel) {
    problem = goal.problem();
    cost = problem.cost();
    horizon = goal.horizon();
    none = problem.siteCount();
    depth = problem.maxL() + 1;
    zones = problem.zones();
    NearestTable table = problem.space().nearest(centers, zones, depth, parallel);
    missing = new MissingTrips(problem, table, centers);
    trialRow = table.sites().length;
    sites = Arrays.copyOf(table.sites(), trialRow + depth);
    distances = Arrays.copyOf(table.distances(), trialRow + depth);
    trips = cost.isCover() ? new double[distances.length] : distances;
    spares = new double[zones == null ? 0 : sites.length];
    Arrays.fill(spares, Double.POSITIVE_INFINITY);
    for (int point : problem.clients()) {
      double limit = Math.min(horizon, missing.distance(point));
      for (int at = row(point); at < row(point + 1); at++) {
        if (distances[at] > limit) {
          sites[at] = none;
          distances[at] = missing.distance(point);
        }
      }
      countTrips(point, row(point));
    }
  }

  /** Where the point's entries begin. */
  int row(int point) {
    return point * depth;
  }

  public int site(int point, int rank) {
    return sites[row(point) + rank];
  }

  /** What the trip to the center of this rank counts as. */
  public double trip(int point, int rank) {
    return trips[row(point) + rank];
  }

  /** Whether the point has fewer centers than it needs. */
  public boolean isShort(int point) {
    return site(point, problem.l(point) - 1) == none;
  }

  /** No farther center matters to the point. */
  double reach(int point) {
    double last = distances[row(point) + problem.l(point)];
    return last < horizon ? last : horizon;
  }

  /** Whether the entry's place would go to a center of its own zone, not to the last entry. */
  boolean hasNearerSpare(int at, int last) {
    return zones != null && spares[at] < distances[last];
  }

  /** The trip to the next center in the entry's zone. */
  double spareTrip(int at) {
    return cost.ofTrip(spares[at]);
  }

  /** Tells the point of an open center. */
  void offer(int point, int site, double distance) {
    if (distance <= horizon) {
      insert(row(point), problem.l(point), site, distance);
      countTrips(point, row(point));
    }
  }

  /** A row as the point's would be if the site opened, valid until the next call. */
  int rowWith(int point, int site, double distance) {
    for (int rank = 0, at = row(point); rank < depth; rank++, at++) {
      sites[trialRow + rank] = sites[at];
      distances[trialRow + rank] = distances[at];
      if (zones != null) {
        spares[trialRow + rank] = spares[at];
      }
    }
    insert(trialRow, problem.l(point), site, distance);
    countTrips(point, trialRow);
    return trialRow;
  }

  /** Takes a center off the point's list; returns whether the others must be offered again. */
  boolean forget(int point, int site) {
    int row = row(point);
    int last = row + problem.l(point);
    if (zones != null) {
      Arrays.fill(sites, row, last + 1, none);
      Arrays.fill(distances, row, last + 1, missing.distance(point));
      Arrays.fill(spares, row, last + 1, Double.POSITIVE_INFINITY);
      countTrips(point, row);
      return true;
    }
    int at = row;
    while (at <= last && sites[at] != site) {
      at++;
    }
    if (at > last) {
      return false;
    }
    // A list with room in it already holds every center that matters.
    boolean wasFull = sites[last] != none;
    for (; at < last; at++) {
      sites[at] = sites[at + 1];
      distances[at] = distances[at + 1];
    }
    sites[last] = none;
    distances[last] = missing.distance(point);
    countTrips(point, row);
    return wasFull;
  }

  private void insert(int row, int l, int site, double distance) {
    int at = row + l;
    if (distance >= distances[at]) {
      return;
    }
    double spare = Double.POSITIVE_INFINITY;
    for (int held = row; held <= row + l && sites[held] != none; held++) {
      if (sites[held] == site) {
        return;
      }
      if (zones != null && zones[sites[held]] == zones[site]) {
        if (distance >= distances[held]) {
          spares[held] = Math.min(spares[held], distance);
          return;
        }
        spare = distances[held];
        at = held;
        break;
      }
    }
    for (; at > row && distance < distances[at - 1]; at--) {
      sites[at] = sites[at - 1];
      distances[at] = distances[at - 1];
      if (zones != null) {
        spares[at] = spares[at - 1];
      }
    }
    sites[at] = site;
    distances[at] = distance;
    if (zones != null) {
      spares[at] = spare;
    }
  }

  private void countTrips(int point, int row) {
    if (cost.isCover()) {
      for (int at = row; at < row + depth; at++) {
        trips[at] = sites[at] == none ? missing.trip(point) : cost.ofTrip(distances[at]);
      }
    }
  }
}
