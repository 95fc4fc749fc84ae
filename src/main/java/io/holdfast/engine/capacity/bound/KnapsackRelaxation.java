package io.holdfast.engine.capacity.bound;

import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The Lagrangean relaxation of "each client has one center of each rank" and of the spending
 * limits. For any multipliers, no plan costs less than the sum of the bids, less what the best
 * sites earn beyond their opening costs. It needs no metric.
 *
 * <p>It ignores zones within a list and the separation, which can only raise the optimum.
 */
final class KnapsackRelaxation {
  /** For the rounding in the difference of large sums, as a share of them. */
  private static final double MARGIN = 1e-13;

  private final Problem problem;
  private final Tariff tariff;
  private final SiteEarnings earnings;
  private final List<SpendingLimit> limits;
  private final int depth;
  private final int bidCount;
  private final int leastK;

  /** A site with a value that is final, or else too low. */
  private record Offer(int site, double value, boolean isFinal) {}

  KnapsackRelaxation(PlanningData data, Tariff tariff, NearSites near, int leastK) {
    problem = data.problem();
    this.tariff = tariff;
    earnings = new SiteEarnings(data, tariff, near);
    limits = problem.constraints().spendingLimits();
    depth = problem.maxL();
    bidCount = problem.pointCount() * depth;
    this.leastK = Math.max(leastK, problem.constraints().minK());
  }

  /** How many multipliers there are: the bids, and then one for each spending limit. */
  int size() {
    return bidCount + limits.size();
  }

  /** For each multiplier, how far it should move beside the others; 0 for one that is not used. */
  double[] scales() {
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
    return scales;
  }

  /** What a trip that counts as 1 costs the client at this rank. */
  double rate(int point, int rank) {
    return earnings.rate(point, rank);
  }

  /**
   * The bound of these multipliers, which it first brings within their range.
   *
   * @param slope gets a subgradient
   * @param opened gets 1 for each site that opens, and 0 for the others
   */
  double evaluate(double[] multipliers, double[] slope, double[] opened, Work work) {
    double bound = base(multipliers, slope, work);
    Arrays.fill(opened, 0);
    var offers =
        new PriorityQueue<>(Comparator.comparingDouble(Offer::value).thenComparingInt(Offer::site));
    for (int site : problem.allowedSites()) {
      if (problem.isRequired(site)) {
        bound += fee(site, multipliers) - earnings.of(site, work);
        open(site, slope, opened, work);
      } else {
        offers.add(new Offer(site, fee(site, multipliers) - earnings.optimistic(site), false));
      }
    }
    work.spend(30L * offers.size());
    int count = problem.required().length;
    while (count < problem.k() && !offers.isEmpty()) {
      Offer offer = offers.remove();
      work.spend(100);
      if (offer.value >= 0 && count >= leastK) {
        break;
      }
      if (offer.isFinal) {
        bound += offer.value;
        open(offer.site, slope, opened, work);
        count++;
      } else {
        double value = fee(offer.site, multipliers) - earnings.of(offer.site, work);
        offers.add(new Offer(offer.site, value, true));
      }
    }
    return bound;
  }

  /** Whether the multiplier is at the end of its range towards which the slope points. */
  boolean isPinned(int index, double multiplier, double slope) {
    if (slope <= 0) {
      return multiplier <= 0;
    }
    return index < bidCount && multiplier >= earnings.highestBid(index / depth, index % depth);
  }

  SiteValues siteValues(double[] multipliers, Work work) {
    double base = base(multipliers, new double[size()], work);
    double[] values = new double[problem.siteCount()];
    for (int site : problem.allowedSites()) {
      values[site] = fee(site, multipliers) - earnings.of(site, work);
    }
    return new SiteValues(base, values);
  }

  /** The part of the bound that does not depend on the centers. */
  private double base(double[] multipliers, double[] slope, Work work) {
    earnings.take(multipliers, work);
    Arrays.fill(slope, 0);
    double bids = 0;
    for (int point : problem.clients()) {
      bids += bidsOf(point, multipliers);
      Arrays.fill(slope, point * depth, point * depth + problem.l(point), 1);
    }
    double base = bids * (1 - MARGIN);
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

  /** What opening the site costs, less the bids of its own point if that is then exempt. */
  private double fee(int site, double[] multipliers) {
    double fee = tariff.opening(site) - (exempts(site) ? bidsOf(site, multipliers) : 0);
    for (int i = 0; i < limits.size(); i++) {
      fee += multipliers[bidCount + i] * limits.get(i).price(site);
    }
    return fee;
  }

  private void open(int site, double[] slope, double[] opened, Work work) {
    opened[site] = 1;
    earnings.serve(site, slope, work);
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
