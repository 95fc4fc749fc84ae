package io.holdfast.engine.capacity.knapsack;

import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.space.graph.MinHeap;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lagrangean relaxation of "each client has one center of each rank", of "a list has at most
 * one center in each zone", and of the spending limits. For any multipliers, no plan that keeps to
 * the fixings costs less than the sum of the bids, less what the best sites earn beyond their
 * opening costs. It needs no metric.
 *
 * <p>It ignores the separation, which can only raise the optimum.
 */
public final class KnapsackRelaxation {
  /** For the rounding in the difference of large sums, as a share of them. */
  private static final double MARGIN = 1e-13;

  final PlanningData data;
  final Tariff tariff;
  final NearSites near;
  final Fixings fixings;
  final SiteEarnings earnings;
  final int leastK;

  private final Problem problem;
  private final RankTerms ranks;
  private final List<SpendingLimit> limits;
  private final ZoneMultipliers zones;
  private final int depth;
  private final int bidCount;
  private final RelaxedPlan plan = new RelaxedPlan();

  /** The free sites by value. A value that may still be too low has the site's complement. */
  private final MinHeap offers = new MinHeap();

  /**
   * Later changes to the fixings count.
   *
   * @param near rows of all sites that may open
   * @param leastK no fewer centers hold the demand
   */
  public KnapsackRelaxation(
      PlanningData data, Tariff tariff, NearSites near, int leastK, Fixings fixings) {
    this.data = data;
    this.tariff = tariff;
    this.near = near;
    this.fixings = fixings;
    problem = data.problem();
    ranks = new RankTerms(problem, tariff);
    limits = problem.constraints().spendingLimits();
    depth = problem.maxL();
    bidCount = problem.pointCount() * depth;
    zones = new ZoneMultipliers(problem, bidCount + limits.size());
    earnings = new SiteEarnings(data, tariff, near, ranks, zones, fixings);
    this.leastK = Math.max(leastK, problem.constraints().minK());
  }

  /** Whether it knows what whole lists cost and take, so that deciding links closes its gap. */
  public static boolean isFaithful(Problem problem) {
    return Outages.mostDown(problem) == 0
        && ZoneMultipliers.isAffordable(problem)
        && IntStream.rangeClosed(1, problem.maxL())
            .mapToObj(problem.cost()::rankWeights)
            .allMatch(a -> IntStream.range(1, a.length).allMatch(rank -> a[rank] <= a[rank - 1]));
  }

  /** How many multipliers there are: the bids, one for each spending limit, and those of zones. */
  public int size() {
    return bidCount + limits.size() + zones.size();
  }

  /** For each multiplier, how far it should move beside the others; 0 for one that is not used. */
  public double[] scales() {
    double[] scales = new double[size()];
    for (int point : problem.clients()) {
      double first = earnings.rate(point, 0);
      for (int rank = 0; rank < problem.l(point); rank++) {
        scales[point * depth + rank] = first > 0 ? earnings.rate(point, rank) + first / 20 : 1;
      }
    }
    double ofOneCenter = Arrays.stream(scales).sum() / problem.k();
    for (int i = 0; i < limits.size(); i++) {
      double price = limits.get(i).spentOn(problem.allowedSites()) / problem.allowedSites().length;
      scales[bidCount + i] = price > 0 ? ofOneCenter / price / price : 0;
    }
    zones.scale(scales);
    return scales;
  }

  /** Multipliers in which each client bids what it pays in this plan. */
  public double[] bidsOf(Evaluation known) {
    double[] bids = new double[size()];
    for (int point : problem.clients()) {
      for (int rank = 0; rank < problem.l(point); rank++) {
        double trip = tariff.isCover() ? 0.5 : known.nearest().distance(point, rank);
        bids[point * depth + rank] = Double.isFinite(trip) ? earnings.rate(point, rank) * trip : 0;
      }
    }
    return bids;
  }

  /**
   * The bound of these multipliers, which it first brings within their range. It is infinite if the
   * fixings leave too many centers, too few, or an overloaded one.
   *
   * @param slope gets a subgradient
   */
  public double evaluate(double[] multipliers, double[] slope, Work work) {
    double bound = base(multipliers, slope, work);
    plan.clear();
    offers.clear();
    for (int site : problem.allowedSites()) {
      if (fixings.isOpen(site)) {
        bound += value(site, multipliers, work);
        open(site, slope);
      } else if (!fixings.isClosed(site)) {
        offers.push(fee(site, multipliers) - earnings.optimistic(site), ~site);
        work.spend(20);
      }
    }
    IntList centers = plan.centers();
    while (centers.size() < problem.k()
        && !offers.isEmpty()
        && (offers.topKey() < 0 || centers.size() < leastK)) {
      double value = offers.topKey();
      int offer = (int) offers.pop();
      work.spend(50);
      if (offer >= 0) {
        bound += value;
        open(offer, slope);
      } else {
        offers.push(value(~offer, multipliers, work), ~offer);
      }
    }
    ranks.shareAmongEqualRanks(slope);
    zones.slope(plan, slope);
    work.spend(25L * plan.linkCount());
    return centers.size() < leastK || centers.size() > problem.k()
        ? Double.POSITIVE_INFINITY
        : bound;
  }

  /** What the last {@link #evaluate} chose. */
  public RelaxedPlan plan() {
    return plan;
  }

  /** That choice as a plan, which need not hold. */
  public Evaluation roundedPlan(Work work) {
    return plan.rounded(data, tariff, near, work);
  }

  /** Whether the subgradient says that the plan breaks none of the relaxed constraints. */
  public boolean breaksNothing(double[] multipliers, double[] slope) {
    for (int i = 0; i < slope.length; i++) {
      if (slope[i] > 0 ? !isPinned(i, multipliers[i], slope[i]) : slope[i] < 0 && i < bidCount) {
        return false;
      }
    }
    return true;
  }

  /** Whether the multiplier is at the end of its range towards which the slope points. */
  public boolean isPinned(int index, double multiplier, double slope) {
    if (slope <= 0) {
      return multiplier <= 0;
    }
    return index < bidCount && multiplier >= earnings.highestBid(index / depth, index % depth);
  }

  /** The bound of these multipliers for each placement. It may change them, as evaluating does. */
  public SiteValues siteValues(double[] multipliers, Work work) {
    double base = base(multipliers, new double[size()], work);
    double[] values = new double[problem.siteCount()];
    for (int site : problem.allowedSites()) {
      values[site] = value(site, multipliers, work);
    }
    return new SiteValues(base, values);
  }

  /** The part of the bound that does not depend on the centers. */
  private double base(double[] multipliers, double[] slope, Work work) {
    ranks.shareAmongEqualRanks(multipliers);
    double refund = zones.refund(multipliers);
    earnings.take(multipliers, work);
    Arrays.fill(slope, 0);
    double bids = 0;
    for (int point : problem.clients()) {
      bids += bidsOf(point, multipliers);
      Arrays.fill(slope, point * depth, point * depth + problem.l(point), 1);
    }
    double base = bids * (1 - MARGIN) - refund * (1 + MARGIN);
    for (int point : highestBidders(multipliers, work)) {
      base -= bidsOf(point, multipliers);
      Arrays.fill(slope, point * depth, (point + 1) * depth, 0);
    }
    for (int i = 0; i < limits.size(); i++) {
      multipliers[bidCount + i] = Math.max(0, multipliers[bidCount + i]);
      base -= multipliers[bidCount + i] * limits.get(i).limit() * (1 + MARGIN);
      slope[bidCount + i] = -limits.get(i).limit();
    }
    return base;
  }

  /** The clients that the relaxation makes outliers. */
  private int[] highestBidders(double[] multipliers, Work work) {
    if (problem.outliers() == 0) {
      return new int[0];
    }
    work.spend(200L * problem.clients().length);
    return IntStream.of(problem.clients())
        .boxed()
        .sorted(Comparator.comparingDouble(point -> -bidsOf(point, multipliers)))
        .limit(problem.outliers())
        .mapToInt(point -> point)
        .toArray();
  }

  /** What opening the site adds to the bound. */
  double value(int site, double[] multipliers, Work work) {
    return fee(site, multipliers) - earnings.of(site, work);
  }

  /** What opening the site costs, less the bids of its own point if that is then exempt. */
  double fee(int site, double[] multipliers) {
    double fee = tariff.opening(site) - (exempts(site) ? bidsOf(site, multipliers) : 0);
    for (int i = 0; i < limits.size(); i++) {
      fee += multipliers[bidCount + i] * limits.get(i).price(site);
    }
    return fee;
  }

  private void open(int site, double[] slope) {
    earnings.serve(site, plan, slope);
    for (int rank = 0; exempts(site) && rank < problem.l(site); rank++) {
      slope[site * depth + rank]--;
    }
    for (int i = 0; i < limits.size(); i++) {
      slope[bidCount + i] += limits.get(i).price(site);
    }
  }

  private boolean exempts(int site) {
    return !problem.centersAreClients() && problem.isClient(site);
  }

  private double bidsOf(int point, double[] multipliers) {
    double sum = 0;
    for (int rank = 0; rank < problem.l(point); rank++) {
      sum += multipliers[point * depth + rank];
    }
    return sum;
  }
}
