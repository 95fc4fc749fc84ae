package io.holdfast.engine.median.state;

import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.work.IndexSet;

/**
 * What clients pay for their lists, and how that changes when a center closes or a site opens.
 *
 * <p>Let {@code t[0] ≤ … ≤ t[l]} be the trips of a client's list, and {@code a} its rank weights.
 * For each unit of weight, with all sums over {@code j < l}:
 *
 * <pre>
 *   payment   = Σ a[j] t[j]
 *   loss[i]   = Σ{j ≥ i} a[j] (t[j+1] − t[j])          without center i, the later ones move up
 *   s[j]      = t[j] − clamp(x, t[j−1], t[j])          what a new trip x takes off rank j
 *   gain      = Σ a[j] s[j]
 *   relief[i] = a[i] s[i+1] + Σ{j > i} a[j] (s[j+1] − s[j])       what x takes off loss[i]
 * </pre>
 *
 * Swapping the new site for center {@code i} changes the payment by {@code loss[i] − relief[i] −
 * gain}. Where the last two lines do not hold (with zones, and for a client that is exempt or
 * surcharged), gain and relief are the differences between the list as it is and with the site.
 */
final class Payments {
  private final Problem problem;
  private final Cost cost;
  private final NearestCenters nearest;
  private final int[] sites;
  private final double[] trips;
  private final boolean lastTripOnly;
  private final boolean surcharges;

  private final IndexSet open;

  Payments(Problem problem, NearestCenters nearest, IndexSet open) {
    this.problem = problem;
    this.nearest = nearest;
    this.open = open;
    cost = problem.cost();
    sites = nearest.sites;
    trips = nearest.trips;
    lastTripOnly = cost.chargesLastTripOnly();
    surcharges = nearest.missing.hasSurcharges();
  }

  /** What the point pays, times its weight. */
  double of(int point) {
    return isExempt(point) ? 0 : payment(point, nearest.row(point));
  }

  /** Adds to each center's entry, {@code sign} times, how much more the point pays without it. */
  void addLosses(int point, double sign, double[] losses) {
    if (isExempt(point)) {
      losses[point] += sign * paymentOnceClosed(point, nearest.row(point));
    } else {
      addLosses(point, nearest.row(point), sign, losses);
    }
  }

  /** What all clients would pay if every trip counted as 1. */
  double withoutCover() {
    double total = 0;
    for (int point : problem.clients()) {
      for (double rankWeight : cost.rankWeights(problem.l(point))) {
        total += problem.weight(point) * rankWeight;
      }
    }
    return total;
  }

  /** Whether the point pays nothing, since it is a center itself. */
  boolean isExempt(int point) {
    return !problem.centersAreClients() && open.contains(point);
  }

  private double payment(int point, int row) {
    int l = problem.l(point);
    if (lastTripOnly) {
      return problem.weight(point) * trips[row + l - 1];
    }
    double[] weights = cost.rankWeights(l);
    double payment = sites[row + l - 1] == nearest.none ? nearest.missing.surcharge(point) : 0;
    for (int rank = 0; rank < l; rank++) {
      payment += weights[rank] * trips[row + rank];
    }
    return problem.weight(point) * payment;
  }

  private void addLosses(int point, int row, double sign, double[] losses) {
    int l = problem.l(point);
    double[] weights = cost.rankWeights(l);
    double weight = sign * problem.weight(point);
    double loss = surchargeAtRisk(point, row);
    for (int rank = l - 1, at = row + rank; rank >= 0; rank--, at--) {
      loss += weights[rank] * (trips[at + 1] - trips[at]);
      boolean spared = nearest.hasNearerSpare(at, row + l);
      losses[sites[at]] += weight * (spared ? loss(point, row, rank) : loss);
    }
  }

  /** One center's loss. With zones, the next of its zone may come in before {@code t[l]}. */
  private double loss(int point, int row, int lost) {
    int l = problem.l(point);
    double[] weights = cost.rankWeights(l);
    boolean spared = nearest.hasNearerSpare(row + lost, row + l);
    double next = spared ? nearest.spareTrip(row + lost) : trips[row + l];
    double loss = spared ? 0 : surchargeAtRisk(point, row);
    for (int rank = lost; rank < l; rank++) {
      loss += weights[rank] * (clamp(next, row + rank) - trips[row + rank]);
    }
    return loss;
  }

  /** The surcharge that losing a center would bring, which it does if there are just enough. */
  private double surchargeAtRisk(int point, int row) {
    int last = row + problem.l(point);
    return surcharges && sites[last] == nearest.none && sites[last - 1] != nearest.none
        ? nearest.missing.surcharge(point)
        : 0;
  }

  /** What an exempt point would pay if its own center closed. */
  private double paymentOnceClosed(int point, int row) {
    double payment = payment(point, row);
    for (int rank = 0; rank < problem.l(point); rank++) {
      if (sites[row + rank] == point) {
        payment += problem.weight(point) * loss(point, row, rank);
      }
    }
    return payment;
  }

  /**
   * Prices a new center for the points that reach it.
   *
   * @param reliefs gets, for each center, how much less its closing would then cost
   * @return how much less the points would pay
   */
  double price(int site, Hits hits, double[] reliefs) {
    boolean zoned = problem.zones() != null;
    boolean exempts = !problem.centersAreClients();
    double gain = 0;
    for (int i = 0; i < hits.size(); i++) {
      int point = hits.item(i);
      double distance = hits.distance(i);
      if (zoned
          || (exempts && (open.contains(point) || point == site))
          || (surcharges && nearest.site(point, problem.l(point)) == nearest.none)) {
        gain += priceByTrial(point, site, distance, reliefs);
      } else if (lastTripOnly) {
        gain += priceLastTrip(point, cost.ofTrip(distance), reliefs);
      } else {
        gain += priceRanks(point, cost.ofTrip(distance), reliefs);
      }
    }
    return gain;
  }

  /** The counted work of {@link #price} for one point. */
  double pricingWork() {
    return nearest.depth * (problem.zones() != null ? 10.0 : lastTripOnly ? 2.0 : 4.0);
  }

  /** The formulas for {@code a = (0, …, 0, 1)}. */
  private double priceLastTrip(int point, double trip, double[] reliefs) {
    int row = nearest.row(point);
    int paid = row + problem.l(point) - 1;
    double weight = problem.weight(point);
    double payment = trips[paid];
    double relief = weight * (trips[paid + 1] - Math.max(trip, payment));
    double floor = paid > row ? Math.max(trip, trips[paid - 1]) : trip;
    double gain = weight * Math.max(0, payment - floor);
    reliefs[sites[paid]] += relief;
    for (int at = row; at < paid; at++) {
      reliefs[sites[at]] += relief - gain;
    }
    return gain;
  }

  private double priceRanks(int point, double trip, double[] reliefs) {
    int row = nearest.row(point);
    int l = problem.l(point);
    double[] weights = cost.rankWeights(l);
    double weight = problem.weight(point);
    double gain = 0;
    double later = 0;
    double above = trips[row + l] - clamp(trip, row + l - 1);
    for (int rank = l - 1, at = row + rank; rank >= 0; rank--, at--) {
      double cut = trips[at] - (rank > 0 ? clamp(trip, at - 1) : Math.min(trip, trips[at]));
      reliefs[sites[at]] += weight * (later + weights[rank] * above);
      later += weights[rank] * (above - cut);
      gain += weights[rank] * cut;
      above = cut;
    }
    return weight * gain;
  }

  private double priceByTrial(int point, int site, double distance, double[] reliefs) {
    addLosses(point, 1, reliefs);
    int row = nearest.rowWith(point, site, distance);
    if (isExempt(point) || (!problem.centersAreClients() && point == site)) {
      reliefs[point] -= paymentOnceClosed(point, row);
      return of(point);
    }
    addLosses(point, row, -1, reliefs);
    return of(point) - payment(point, row);
  }

  /** The value nearest to the trip that lies between this entry's and the next one's. */
  private double clamp(double trip, int at) {
    return Math.min(Math.max(trip, trips[at]), trips[at + 1]);
  }
}
