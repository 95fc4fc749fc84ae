package io.holdfast.engine.capacity.bound;

import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * The most that each site can earn, where each client bids for each rank of its list and a site
 * earns the bid less the trip. A site takes a client at one rank at most, and only what it can
 * hold: a knapsack.
 *
 * <p>Under a shared reserve a backup takes less room than a first center. So a client is one item
 * as a backup, and a second for the step from there to first.
 */
final class SiteEarnings {
  private static final int NONE = -1;

  private final PlanningData data;
  private final Problem problem;
  private final Tariff tariff;
  private final NearSites near;
  private final RankTerms ranks;
  private final int depth;
  private final Knapsack knapsack = new Knapsack();
  private final double[] totals;

  /** The items of each site, as linked lists. */
  private final int[] firstItems;

  private int[] nextItems = new int[256];
  private double[] profits = new double[256];
  private double[] sizes = new double[256];

  /** For each item, the bid that it meets and the one that it gives up, if any. */
  private int[] met = new int[256];

  private int[] givenUp = new int[256];
  private int items;

  /** The rows must be of all sites that may open. */
  SiteEarnings(PlanningData data, Tariff tariff, NearSites near) {
    this.data = data;
    this.tariff = tariff;
    this.near = near;
    problem = data.problem();
    ranks = new RankTerms(problem, tariff);
    depth = problem.maxL();
    totals = new double[problem.siteCount()];
    firstItems = new int[totals.length];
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
    Arrays.fill(firstItems, NONE);
    Arrays.fill(totals, 0);
    items = 0;
    for (int point : problem.clients()) {
      for (int rank = 0; rank < problem.l(point); rank++) {
        int bid = point * depth + rank;
        while (bids[bid] > highestBid(point, rank) && mayGrow(point)) {
          near.grow(point, work);
        }
        bids[bid] = Math.max(0, Math.min(bids[bid], highestBid(point, rank)));
      }
      offer(point, bids);
    }
    work.spend(25L * problem.clients().length * depth + 14L * items + totals.length);
  }

  /** What the site would earn without a limit. */
  double optimistic(int site) {
    return totals[site];
  }

  /** The site earns no more than this. */
  double of(int site, Work work) {
    knapsack.clear();
    for (int item = firstItems[site]; item != NONE; item = nextItems[item]) {
      knapsack.add(item, profits[item], sizes[item]);
    }
    double earned = knapsack.solve(data.room(site));
    work.spend(30 + 40L * knapsack.size() + 4 * knapsack.steps());
    return earned;
  }

  /** Subtracts from each bid's count how often the site meets it. */
  void serve(int site, double[] unmet, Work work) {
    of(site, work);
    for (int i = 0; i < knapsack.size(); i++) {
      int item = knapsack.label(i);
      unmet[met[item]] -= knapsack.taken(i);
      if (givenUp[item] != NONE) {
        unmet[givenUp[item]] += knapsack.taken(i);
      }
    }
  }

  private boolean rowSuffices(int point) {
    double horizon = near.horizon(point);
    return Double.isInfinite(horizon) || horizon > tariff.cap();
  }

  private boolean mayGrow(int point) {
    return !rowSuffices(point) && near.hasRoomToGrow();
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

  private void offer(int point, double[] bids) {
    int l = problem.l(point);
    int first = point * depth;
    double[] weights = ranks.weights(l);
    double demand = data.demand(point);
    double backupSize = demand * ranks.roomShare(l - 1);
    int[] sites = near.sites(point);
    double[] distances = near.distances(point);
    int end = near.offset(point) + near.length(point);
    for (int i = near.offset(point);
        i < end && sites[i] >= 0 && distances[i] <= tariff.cap();
        i++) {
      double trip = tariff.weight(point) * tariff.ofTrip(distances[i]);
      double asFirst = bids[first] - weights[0] * trip;
      double asBackup = 0;
      int backup = NONE;
      for (int rank = 1; rank < l; rank++) {
        if (bids[first + rank] - weights[rank] * trip > asBackup) {
          asBackup = bids[first + rank] - weights[rank] * trip;
          backup = first + rank;
        }
      }
      if (backup == NONE && asFirst <= 0) {
        return;
      }
      if (demand > data.room(sites[i])) {
        continue;
      }
      if (backup == NONE || (backupSize == demand && asFirst > asBackup)) {
        add(sites[i], asFirst, demand, first, NONE);
      } else {
        add(sites[i], asBackup, backupSize, backup, NONE);
        if (asFirst > asBackup) {
          add(sites[i], asFirst - asBackup, demand - backupSize, first, backup);
        }
      }
    }
  }

  private void add(int site, double profit, double size, int meets, int givesUp) {
    if (items == met.length) {
      int length = items + items / 2;
      nextItems = Arrays.copyOf(nextItems, length);
      profits = Arrays.copyOf(profits, length);
      sizes = Arrays.copyOf(sizes, length);
      met = Arrays.copyOf(met, length);
      givenUp = Arrays.copyOf(givenUp, length);
    }
    nextItems[items] = firstItems[site];
    profits[items] = profit;
    sizes[items] = size;
    met[items] = meets;
    givenUp[items] = givesUp;
    firstItems[site] = items++;
    totals[site] += profit;
  }
}
