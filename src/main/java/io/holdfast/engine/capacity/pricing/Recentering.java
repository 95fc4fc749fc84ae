package io.holdfast.engine.capacity.pricing;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Moves each center to a better site for the clients that list it. A site with more or less room
 * gains or loses that at the center's price. The candidates are the sites next to members, drawn
 * with a strong lean to those near the best site so far.
 */
final class Recentering {
  private static final int CANDIDATES = 30;

  /** In a network, each candidate takes a search. */
  private static final int COSTLY_CANDIDATES = 4;

  /** A price holds only near the present load, so more room counts up to this share. */
  private static final double MOST_ROOM_GAINED = 0.3;

  private final PricedAssignment priced;
  private final Assignment assignment;
  private final PlanningData data;
  private final Problem problem;
  private final Space space;
  private final Tariff tariff;
  private final CandidateSites candidates;
  private final double[] column;
  private final double[] list;

  private Recentering(PricedAssignment priced) {
    this.priced = priced;
    assignment = priced.assignment();
    data = assignment.data();
    problem = data.problem();
    space = problem.space();
    tariff = assignment.tariff();
    candidates = new CandidateSites(data);
    column = new double[space.hasCheapDistances() ? 0 : problem.pointCount()];
    list = new double[problem.maxL()];
  }

  /** The new site of each center that moves. The constraints allow all the moves together. */
  static Map<Integer, Integer> of(PricedAssignment priced, Work work) {
    var recentering = new Recentering(priced);
    int[] centers = priced.assignment().openings().centers().sorted();
    var openings = new Openings(recentering.data, centers);
    var moves = new HashMap<Integer, Integer>();
    for (int i = 0; i < centers.length && !work.hasExpired(); i++) {
      int site = recentering.bestSite(centers[i], openings, work);
      if (site != centers[i]) {
        openings.change(centers[i], site);
        moves.put(centers[i], site);
      }
    }
    return moves;
  }

  private int bestSite(int center, Openings openings, Work work) {
    int[] members = assignment.members(center);
    if (members.length == 0 || problem.isRequired(center)) {
      return center;
    }
    double[] bestTrips = trips(members, center, work);
    double bestCost = cost(members, bestTrips, center, center);
    int best = center;
    Set<Integer> tried = new HashSet<>();
    for (int left = space.hasCheapDistances() ? CANDIDATES : COSTLY_CANDIDATES; left > 0; left--) {
      int site = candidates.among(members, bestTrips, work);
      if (site >= 0 && openings.allows(center, site) && tried.add(site)) {
        double[] trips = trips(members, site, work);
        double cost = cost(members, trips, center, site);
        if (cost < bestCost) {
          bestCost = cost;
          bestTrips = trips;
          best = site;
        }
      }
    }
    return best;
  }

  private double[] trips(int[] members, int site, Work work) {
    double[] trips = new double[members.length];
    if (space.hasCheapDistances()) {
      Arrays.setAll(trips, i -> space.distance(members[i], site));
    } else {
      space.column(site, column);
      Arrays.setAll(trips, i -> column[members[i]]);
    }
    work.spend(25.0 * members.length + space.distanceCost() * (members.length + column.length));
    return trips;
  }

  /** What the members cost with the site in place of the center. */
  private double cost(int[] members, double[] trips, int center, int site) {
    boolean byRadius = problem.objective() == Objective.CENTER;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < members.length; i++) {
      double charge = charge(members[i], center, site, trips[i]);
      sum += charge;
      squares += charge * charge;
    }
    // For a radius, the longest trips count for still more than the tariff says.
    double travel = byRadius ? Math.sqrt(squares * members.length) : sum;
    return travel + tariff.opening(site) + roomCost(center, site);
  }

  private double charge(int point, int center, int site, double trip) {
    int length = 0;
    for (int rank = 0; rank < assignment.length(point); rank++) {
      int other = assignment.site(point, rank);
      if (other != center) {
        if (problem.zone(other) == problem.zone(site)) {
          return Double.POSITIVE_INFINITY;
        }
        list[length++] = assignment.distance(point, rank);
      }
    }
    if (trip > tariff.cap()) {
      return tariff.allowsShortLists()
          ? tariff.ofList(point, list, 0, length)
          : Double.POSITIVE_INFINITY;
    }
    int at = length;
    for (; at > 0 && list[at - 1] > trip; at--) {
      list[at] = list[at - 1];
    }
    list[at] = trip;
    return tariff.ofList(point, list, 0, length + 1);
  }

  private double roomCost(int center, int site) {
    double price = priced.prices().ofRoom(center);
    double used = Math.min(assignment.load(center).peak(), data.room(center));
    double lost = used - data.room(site);
    if (lost > 0) {
      return lost * (price + priced.stiffness() * lost);
    }
    return data.room(site) > data.room(center)
        ? -price * Math.min(data.room(site) - data.room(center), MOST_ROOM_GAINED * used)
        : 0;
  }
}
