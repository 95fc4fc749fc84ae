package io.holdfast.engine.capacity.exact;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.capacity.pricing.PricedAssignment;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Depth-first branch and bound over the clients' lists, for fixed centers.
 *
 * <p>Loads only grow on the way down, so a list that does not fit now never will. At each node,
 * every client that is left counts with its cheapest list that fits. That gives two bounds: one by
 * the tariff alone, and the Lagrangean one with the prices of room.
 */
final class ListSearch {
  /** How a search ended. */
  enum End {
    /** These centers have no plan that is better than the best. */
    EXHAUSTED,
    /** For a radius: it found a better plan, and has to start again within that. */
    IMPROVED,
    OUT_OF_WORK
  }

  private static final int MOST_CLIENTS = 1000;
  private static final double MOST_LISTS = 200_000;
  private static final int WORK_PER_NODE = 250;
  private static final int WORK_PER_RANK = 12;

  private final PlanningData data;
  private final Problem problem;
  private final Assignment assignment;
  private final BestPlan best;
  private final Work work;
  private final int[] centers;

  /** By falling demand. The arrays below are in this order. */
  private final int[] clients;

  private final ListOption[][] byPrice;
  private final ListOption[][] byCharge;
  private final boolean[] decided;
  private final VisitedStates visited;
  private final boolean bySum;
  private double cutoff;
  private End end = End.EXHAUSTED;

  private ListSearch(PricedAssignment priced, BestPlan best, Work work) {
    this.best = best;
    this.work = work;
    assignment = priced.assignment();
    data = assignment.data();
    problem = data.problem();
    centers = assignment.openings().centers().sorted();
    clients =
        Arrays.stream(problem.clients())
            .boxed()
            .sorted(Comparator.comparingDouble(point -> -data.demand(point)))
            .mapToInt(point -> point)
            .toArray();
    byPrice = new ListOption[clients.length][];
    byCharge = new ListOption[clients.length][];
    decided = new boolean[clients.length];
    visited = new VisitedStates(Outages.isDedicated(problem));
    bySum = problem.objective() == Objective.MEDIAN;
    cutoff = bySum ? best.cutoff() : Double.POSITIVE_INFINITY;
    var chooser = new ListChooser(assignment, priced.rows(), assignment.tariff());
    for (int i = 0; i < clients.length; i++) {
      assignment.unassign(clients[i]);
      List<ListOption> lists =
          ListOption.all(clients[i], assignment, chooser, priced.prices(), work);
      // Without demand, a client has no reason to take any list but its cheapest.
      long kept = data.demand(clients[i]) > 0 ? lists.size() : 1;
      byPrice[i] = sorted(lists, Comparator.comparingDouble(ListOption::priced), kept);
      byCharge[i] = sorted(lists, Comparator.comparingDouble(ListOption::charge), kept);
    }
  }

  /** Whether all lists of so many centers can be written down. */
  static boolean isAffordable(Problem problem, int k) {
    double lists = 0;
    double ofLength = 1;
    for (int length = 1; length <= problem.maxL(); length++) {
      ofLength *= (k - length + 1) / (double) length;
      lists += ofLength;
    }
    int clients = problem.clients().length;
    return clients <= MOST_CLIENTS && clients * lists <= MOST_LISTS;
  }

  /** Offers the best plan whatever is better. It uses up the priced assignment. */
  static End run(PricedAssignment priced, BestPlan best, Work work) {
    var search = new ListSearch(priced, best, work);
    int[] centers = search.centers;
    double opening = Arrays.stream(centers).mapToDouble(search.assignment.tariff()::opening).sum();
    double refund = priced.prices().ofAllRoom(centers) * (1 + 1e-13);
    search.branch(opening, opening - refund, search.problem.outliers());
    boolean exact = Arrays.stream(centers).allMatch(site -> search.assignment.load(site).isExact());
    return exact ? search.end : End.OUT_OF_WORK;
  }

  private static ListOption[] sorted(
      List<ListOption> lists, Comparator<ListOption> order, long most) {
    return lists.stream().sorted(order).limit(most).toArray(ListOption[]::new);
  }

  private void branch(double charged, double priced, int outliersLeft) {
    work.spend(WORK_PER_NODE);
    if (work.isDone()) {
      end = End.OUT_OF_WORK;
      return;
    }
    if (!visited.visit(bySum ? charged : 0)) {
      return;
    }
    Outlook outlook = new Outlook(outliersLeft);
    if (outlook.stranded > outliersLeft
        || charged + outlook.charges >= cutoff
        || priced + outlook.prices >= cutoff
        || !outlook.roomSuffices()) {
      return;
    }
    int next = outlook.mostUrgent;
    if (next < 0) {
      keep(charged);
      return;
    }
    int point = clients[next];
    double demand = data.demand(point);
    double others = priced + outlook.prices - outlook.priceOfMostUrgent;
    decided[next] = true;
    for (ListOption list : byPrice[next]) {
      if (end != End.EXHAUSTED || others + list.priced() >= cutoff) {
        break;
      }
      if (list.fits(assignment, demand)) {
        assignment.assign(point, list.sites(), list.distances(), 0, list.sites().length);
        visited.count(point, demand, list, 1);
        branch(charged + list.charge(), priced + list.priced(), outliersLeft);
        visited.count(point, demand, list, -1);
        assignment.unassign(point);
      }
    }
    if (outliersLeft > 0 && end == End.EXHAUSTED) {
      visited.countOutlier(point, 1);
      branch(charged, priced, outliersLeft - 1);
      visited.countOutlier(point, -1);
    }
    decided[next] = false;
  }

  private void keep(double charged) {
    boolean kept = best.offer(assignment.evaluation(), work);
    if (bySum) {
      cutoff = Math.min(cutoff, charged * (1 - Incumbent.ROUNDING));
      // A plan that the check turns down proves nothing about the others.
      end = best.cutoff() <= charged ? end : End.OUT_OF_WORK;
    } else {
      end = kept ? End.IMPROVED : End.OUT_OF_WORK;
    }
  }

  /** The position of the first list from there on that fits, or the number of lists. */
  private int nextFitting(ListOption[] lists, int from, double demand) {
    int at = from;
    while (at < lists.length && !lists[at].fits(assignment, demand)) {
      at++;
    }
    work.spend((long) WORK_PER_RANK * problem.maxL() * (at - from + 1));
    return at;
  }

  /** What the undecided clients must at least pay and take. */
  private final class Outlook {
    double charges;
    double prices;
    int stranded;
    int mostUrgent = -1;
    double priceOfMostUrgent;
    private double urgency = -1;
    private double demands;
    private double leastDemand = Double.POSITIVE_INFINITY;

    Outlook(int outliersLeft) {
      for (int i = 0; i < clients.length && stranded <= outliersLeft; i++) {
        if (!decided[i]) {
          add(i, outliersLeft > 0);
        }
      }
    }

    private void add(int i, boolean mayBeLeftOut) {
      double demand = data.demand(clients[i]);
      ListOption[] lists = byPrice[i];
      int first = nextFitting(lists, 0, demand);
      int second = first < lists.length ? nextFitting(lists, first + 1, demand) : first;
      double price = 0;
      if (first == lists.length) {
        stranded++;
      } else if (!mayBeLeftOut) {
        price = lists[first].priced();
        prices += price;
        charges += bySum ? byCharge[i][nextFitting(byCharge[i], 0, demand)].charge() : 0;
        if (!assignment.tariff().allowsShortLists() && demand > 0) {
          demands += demand * lists[first].sites().length;
          leastDemand = Math.min(leastDemand, demand);
        }
      }
      // A client without a choice goes first. Then those that take much room and have much to lose.
      double own = Double.POSITIVE_INFINITY;
      if (second < lists.length) {
        double regret = lists[second].priced() - lists[first].priced();
        own = Double.isFinite(cutoff) ? regret * demand : 0;
      }
      if (own > urgency) {
        urgency = own;
        mostUrgent = i;
        priceOfMostUrgent = price;
      }
    }

    /** Where loads simply add up, room that is too small for any client is lost. */
    boolean roomSuffices() {
      if (Outages.mostDown(problem) > 0) {
        return true;
      }
      double usable = 0;
      for (int site : centers) {
        double spare = data.room(site) - assignment.load(site).peak();
        usable += spare >= leastDemand ? spare : 0;
      }
      return demands <= usable;
    }
  }
}
