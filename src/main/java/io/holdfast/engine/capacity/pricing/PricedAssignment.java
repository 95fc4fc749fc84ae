package io.holdfast.engine.capacity.pricing;

import io.holdfast.engine.capacity.annealing.Repair;
import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.assignment.Surcharge;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.loads.CenterLoad;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * Lists for fixed centers, by the method of multipliers. In a pass, each client in turn takes the
 * list that is cheapest by trip and price, where a price follows the load at once; after the pass
 * the multipliers follow too. The loads come to rest at the capacities, and an {@link Auction}
 * removes what overload is left.
 *
 * <p>Cost: a pass takes time in proportion to the clients, and so does the memory.
 */
public final class PricedAssignment {
  /** An overload of one mean load raises a price by this many usual charges for a mean demand. */
  private static final double STIFFNESS = 1;

  /** The same for a radius, whose stand-in charges rise steeply with a detour. */
  private static final double RADIUS_STIFFNESS = 5;

  /** Loads are at rest when the overload is no more than this share of all load. */
  private static final double AT_REST = 0.002;

  /**
   * With so many clients for each center, a pass that does not halve the overload doubles the
   * stiffness. With fewer, an overload lasts because demands are whole, which no price mends.
   */
  private static final int LEAST_CLUSTER_FOR_STIFFENING = 50;

  private static final double MOST_STIFFENING = 4096;

  private static final double SOFTENING = 0.75;

  private static final int SPARE_CENTERS = 14;

  /** A pass takes the clients in so many interleaved runs, so that no place comes all at once. */
  private static final int RUNS = 8;

  private final PlanningData data;
  private final Problem problem;
  private final int[] centers;
  private final Assignment assignment;
  private final NearSites near;
  private final ListChooser chooser;
  private final RoomPrices prices;
  private final double usualRate;
  private final double allLoad;
  private double stiffness;
  private double estimate;

  /** The factor by which the stiffness has grown. */
  private double stiffened = 1;

  /** Gives each client its cheapest list at these prices, which it takes over. */
  public PricedAssignment(
      PlanningData data, Tariff tariff, int[] centers, RoomPrices prices, Work work) {
    this.data = data;
    this.centers = centers;
    this.prices = prices;
    problem = data.problem();
    assignment = new Assignment(data, tariff, centers);
    near = data.centersOnly(centers, work);
    chooser = new ListChooser(assignment, near, tariff);
    usualRate = chooser.usualCharge(problem.clients(), work) / data.meanDemand();
    int holders = Outages.isDedicated(problem) ? problem.maxL() : 1;
    allLoad = data.meanDemand() * problem.clients().length * holders;
    double charges = problem.objective() == Objective.CENTER ? RADIUS_STIFFNESS : STIFFNESS;
    stiffness = charges * usualRate * centers.length / allLoad;
    work.spend(2000 + 30L * problem.pointCount() + 5L * problem.siteCount());
    pass(this::price, work);
    estimate = assignment.cost();
  }

  public Assignment assignment() {
    return assignment;
  }

  public RoomPrices prices() {
    return prices;
  }

  public NearSites rows() {
    return near;
  }

  /** About what a plan with these centers costs, by the last pass. It is no bound. */
  double estimate() {
    return estimate;
  }

  /** By how much a price rises for each unit of overload. */
  double stiffness() {
    return stiffness;
  }

  /** Makes so many passes, as far as the work lasts. */
  public void settle(int passes, Work work) {
    for (int pass = 0; pass < passes && !work.isDone(); pass++) {
      pass(this::followingPrice, work);
      estimate = assignment.cost() + prices.update(assignment, stiffness);
      work.spend(200L * centers.length * problem.maxL());
    }
  }

  /** Makes at least so few passes and at most so many, until the loads are at rest. */
  public void bringToRest(int least, int most, Work work) {
    boolean stiffens = problem.clients().length / centers.length >= LEAST_CLUSTER_FOR_STIFFENING;
    for (int pass = 0; pass < most && !work.isDone(); pass++) {
      double overload = assignment.overload();
      if (pass >= least && overload <= AT_REST * allLoad) {
        return;
      }
      settle(1, work);
      if (stiffens && assignment.overload() > overload / 2 && stiffened < MOST_STIFFENING) {
        stiffness *= 2;
        stiffened *= 2;
      }
    }
  }

  /** Makes some passes and then shortens the steps, so that the prices near the best bound's. */
  public void refine(int passes, Work work) {
    settle(passes, work);
    stiffness *= SOFTENING;
  }

  /**
   * Removes every overload, whatever work is left, and then tries to serve those whom that leaves
   * out. Returns whether the assignment holds.
   */
  public boolean round(long repairWork, Work work) {
    new Auction(assignment, chooser, prices.moved(centers, site -> site), usualRate, stiffened)
        .run(SPARE_CENTERS, work);
    if (!assignment.servesEnough()
        && !new Repair(assignment, near, false, work).run(work.part(repairWork))) {
      return false;
    }
    Surcharge fitting = Surcharge.fitting(assignment);
    for (int pass = 0; pass < 2 && !work.hasExpired(); pass++) {
      for (int point : problem.clients()) {
        chooser.improve(point, fitting, SPARE_CENTERS, work);
      }
    }
    return true;
  }

  /**
   * The Lagrangean bound at the present prices: with these centers, no plan that holds is charged
   * less by this tariff. It is valid for any prices, since none is negative.
   */
  public double bound(Tariff tariff, Work work) {
    var exact = new ListChooser(assignment, near, tariff);
    int[] clients = problem.clients();
    double[] charges = new double[clients.length];
    for (int i = 0; i < clients.length; i++) {
      charges[i] =
          exact.choose(clients[i], this::price, Double.POSITIVE_INFINITY, ListChooser.ALL, work);
      if (!exact.wasExhaustive()) {
        return 0;
      }
    }
    if (problem.outliers() > 0) {
      Arrays.sort(charges);
    }
    double paid =
        Arrays.stream(charges).limit(Math.max(0, clients.length - problem.outliers())).sum();
    double refund = prices.ofAllRoom(centers);
    // The margin is for the rounding in the difference of two large sums.
    return paid - refund * (1 + 1e-13) + Arrays.stream(centers).mapToDouble(tariff::opening).sum();
  }

  private void pass(Surcharge surcharge, Work work) {
    int[] clients = problem.clients();
    for (int run = 0; run < RUNS; run++) {
      work.budget().control().throwIfCancelled();
      for (int i = run; i < clients.length; i += RUNS) {
        chooser.reassign(clients[i], surcharge, SPARE_CENTERS, work);
      }
    }
    work.spend(3 * assignment.takeLoadSteps());
  }

  private double price(int point, int site, int[] before, int rank) {
    return data.demand(point) * prices.of(site, before, assignment.loadRank(rank));
  }

  private double followingPrice(int point, int site, int[] before, int rank) {
    double demand = data.demand(point);
    double price = prices.of(site, before, assignment.loadRank(rank));
    CenterLoad load = assignment.load(site);
    double allowed = data.room(site) - demand;
    if (price + stiffness * (load.ceiling() - allowed) <= 0) {
      return 0;
    }
    double overload = load.peakWith(before, assignment.loadRank(rank)) - allowed;
    return demand * Math.max(0, price + stiffness * overload);
  }
}
