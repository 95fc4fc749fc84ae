package io.holdfast.engine.capacity.knapsack;

import static io.holdfast.engine.capacity.knapsack.SiteItems.NONE;

import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.math.BigInteger;

/**
 * The most that each site can earn, where each client bids for each rank of its list and a site
 * earns the bid less the trip. A site takes a client at one rank at most, and only what it can
 * hold: a knapsack.
 *
 * <p>Under a shared reserve a backup takes less room than a first center. So a client is one item
 * as a backup, and a second for the step from there to first.
 */
final class SiteEarnings {
  private final PlanningData data;
  private final Problem problem;
  private final Tariff tariff;
  private final NearSites near;
  private final Fixings fixings;
  private final RankTerms ranks;
  private final ZoneMultipliers zones;
  private final int depth;

  /** Every load is a multiple of this, so that the rest of a room is of no use; or else it is 0. */
  private final long grain;

  private final SiteItems items;
  private final Knapsack knapsack = new Knapsack();

  /** For each item of a site whose earnings were asked for, the share that it takes. */
  private double[] taken = new double[0];

  /** For each such site, its earnings if items could be split, and then its price of room. */
  private final double[] fractionals;

  private final double[] pricesOfRoom;

  /** The rows must be of all sites that may open. */
  SiteEarnings(
      PlanningData data,
      Tariff tariff,
      NearSites near,
      RankTerms ranks,
      ZoneMultipliers zones,
      Fixings fixings) {
    this.data = data;
    this.tariff = tariff;
    this.near = near;
    this.ranks = ranks;
    this.zones = zones;
    this.fixings = fixings;
    problem = data.problem();
    depth = problem.maxL();
    grain = Outages.mostDown(problem) == 0 ? grain(data) : 0;
    items = new SiteItems(problem.siteCount());
    fractionals = new double[problem.siteCount()];
    pricesOfRoom = new double[problem.siteCount()];
  }

  /** What a trip that counts as 1 costs the client at this rank. */
  double rate(int point, int rank) {
    return tariff.weight(point) * ranks.weights(problem.l(point))[rank];
  }

  /**
   * Takes the bids, of which that of point p for rank j is at {@code p * maxL + j}. It lowers any
   * that would reach sites beyond the client's row, or pass what going without costs.
   */
  void take(double[] bids, Work work) {
    items.clear();
    long scanned = 0;
    for (int point : problem.clients()) {
      for (int rank = 0; rank < problem.l(point); rank++) {
        int bid = point * depth + rank;
        while (bids[bid] > highestBid(point, rank) && mayGrow(point)) {
          near.grow(point, work);
        }
        bids[bid] = Math.max(0, Math.min(bids[bid], highestBid(point, rank)));
      }
      scanned += offer(point, bids);
    }
    if (taken.length < items.count()) {
      taken = new double[items.count() + items.count() / 2];
    }
    work.spend(
        35L * problem.clients().length * depth
            + 14L * items.count()
            + 6 * scanned
            + problem.siteCount());
  }

  /** What the site would earn without a limit. */
  double optimistic(int site) {
    return items.total(site);
  }

  /** The site earns no more than this: minus infinity if the links that are in do not fit. */
  double of(int site, Work work) {
    knapsack.clear();
    double certain = 0;
    double room = grain > 0 ? Math.floor(data.room(site) / grain) * grain : data.room(site);
    for (int item = items.first(site); item != NONE; item = items.next(item)) {
      if (items.isForced(item)) {
        certain += items.profit(item);
        room -= items.size(item);
        taken[item] = 1;
      } else {
        knapsack.add(item, items.profit(item), items.size(item));
      }
    }
    if (room < 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double earned = certain + knapsack.solve(room);
    for (int i = 0; i < knapsack.size(); i++) {
      taken[knapsack.label(i)] = knapsack.taken(i);
    }
    fractionals[site] = certain + knapsack.fractional();
    pricesOfRoom[site] = knapsack.priceOfRoom();
    work.spend(50 + 40L * knapsack.size() + 14L * knapsack.steps());
    return earned;
  }

  /** After {@link #of}: opens the site in the plan, and subtracts how often it meets each bid. */
  void serve(int site, RelaxedPlan plan, double[] unmet) {
    plan.open(site);
    for (int item = items.first(site); item != NONE; item = items.next(item)) {
      unmet[items.met(item)] -= taken[item];
      if (items.givenUp(item) != NONE) {
        unmet[items.givenUp(item)] += taken[item];
      } else if (taken[item] > 0) {
        plan.link(items.met(item) / depth, site, taken[item]);
      }
    }
  }

  /** After {@link #of}: what the site would earn if clients could be split. */
  double fractional(int site) {
    return fractionals[site];
  }

  /** After {@link #of}: what a unit of room adds to that. */
  double priceOfRoom(int site) {
    return pricesOfRoom[site];
  }

  /** The most that the site, at this distance, earns by the client at any rank. */
  double profit(int point, int site, double distance, double[] bids) {
    double most = Double.NEGATIVE_INFINITY;
    for (int rank = 0; rank < problem.l(point); rank++) {
      most =
          Math.max(most, bids[point * depth + rank] - rate(point, rank) * tariff.ofTrip(distance));
    }
    return most - zones.of(point, site, bids);
  }

  /** No trip that the row lacks costs less, and neither does going without. */
  double highestBid(int point, int rank) {
    if (!rowSuffices(point)) {
      return rate(point, rank) * tariff.ofTrip(near.horizon(point));
    }
    return tariff.allowsShortLists()
        ? rate(point, rank) * tariff.ofMissing()
        : Double.POSITIVE_INFINITY;
  }

  /** The greatest common divisor of the demands, if they are whole. */
  private static long grain(PlanningData data) {
    BigInteger divisor = BigInteger.ZERO;
    for (int point : data.problem().clients()) {
      int whole = (int) data.demand(point);
      if (whole != data.demand(point)) {
        return 0;
      }
      divisor = divisor.gcd(BigInteger.valueOf(whole));
    }
    return divisor.longValue();
  }

  private boolean rowSuffices(int point) {
    double horizon = near.horizon(point);
    return Double.isInfinite(horizon) || horizon > tariff.cap();
  }

  private boolean mayGrow(int point) {
    return !rowSuffices(point) && near.hasRoomToGrow();
  }

  /** Adds the client's items, and returns how far along its row that took. */
  private int offer(int point, double[] bids) {
    int l = problem.l(point);
    int first = point * depth;
    double[] weights = ranks.weights(l);
    double weight = tariff.weight(point);
    double demand = data.demand(point);
    double backupSize = demand * ranks.roomShare(l - 1);
    int[] sites = near.sites(point);
    double[] distances = near.distances(point);
    int from = near.offset(point);
    int end = from + near.length(point);
    int forcedLeft = fixings.linksIn(point);
    int at = from;
    for (; at < end && sites[at] >= 0 && distances[at] <= tariff.cap(); at++) {
      int site = sites[at];
      double trip = weight * tariff.ofTrip(distances[at]);
      double asFirst = bids[first] - weights[0] * trip;
      double asBackup = Double.NEGATIVE_INFINITY;
      int backup = NONE;
      for (int rank = 1; rank < l; rank++) {
        if (bids[first + rank] - weights[rank] * trip > asBackup) {
          asBackup = bids[first + rank] - weights[rank] * trip;
          backup = first + rank;
        }
      }
      if (asFirst <= 0 && asBackup <= 0 && forcedLeft == 0) {
        break;
      }
      double toll = zones.of(point, site, bids);
      boolean forced = forcedLeft > 0 && fixings.isLinked(point, site);
      boolean pays = asFirst > toll || asBackup > toll;
      if (!forced && !(pays && fixings.mayLink(point, site) && demand <= data.room(site))) {
        continue;
      }
      forcedLeft -= forced ? 1 : 0;
      if (asFirst > asBackup && (backupSize == demand || (asBackup <= toll && !forced))) {
        items.add(site, asFirst - toll, demand, first, NONE, forced);
      } else {
        items.add(site, asBackup - toll, backupSize, backup, NONE, forced);
        if (asFirst > asBackup) {
          items.add(site, asFirst - asBackup, demand - backupSize, first, backup, false);
        }
      }
    }
    return at - from;
  }
}
