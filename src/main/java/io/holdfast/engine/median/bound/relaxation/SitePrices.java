package io.holdfast.engine.median.bound.relaxation;

import io.holdfast.engine.model.Constraints;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import java.util.Arrays;
import java.util.List;

/**
 * What a site must earn to open in a {@link ProximalAscent}: its opening cost, a price for being
 * one of {@code k}, and a price for what it spends of each limit. They rise while too much opens.
 */
public final class SitePrices {
  /** A price moves by this share of a center's earnings if twice too much opens. */
  private static final double STEP = 0.15;

  /** A limit's price, to which a few sites may react wildly, slows down when it overshoots. */
  private static final double SLOWING = 0.6;

  private static final double QUICKENING = 1.15;

  /** Where earnings fade, as in a cover of everyone, steps keep this share of their first size. */
  private static final double LEAST_TYPICAL = 0.02;

  private final Problem problem;
  private final List<SpendingLimit> limits;
  private final double[] multipliers;
  private final double[] paces;
  private final double[] lastExcess;
  private final double[] prices;
  private final double leastTypical;
  private double perCenter;
  private double typical;

  /** Starts from the prices at which that choice was made. */
  SitePrices(Problem problem, SiteChoice choice, double[] earnings) {
    this.problem = problem;
    limits = problem.constraints().spendingLimits();
    multipliers = choice.multipliers().clone();
    paces = new double[limits.size()];
    Arrays.fill(paces, 1);
    lastExcess = new double[limits.size()];
    prices = new double[earnings.length];
    double meanEarnings = mean(choice.opened, earnings);
    typical = meanEarnings > 0 ? meanEarnings : 1;
    leastTypical = LEAST_TYPICAL * typical;
    perCenter = choice.priceOfACenter();
    setPrices();
  }

  /** What the site of another problem with the same limits is charged, but for being a center. */
  public double charged(Problem other, int site) {
    double price = other.cost().opening(site);
    for (int i = 0; i < multipliers.length; i++) {
      price += multipliers[i] * other.constraints().spendingLimits().get(i).price(site);
    }
    return price;
  }

  double ofOpening(int site) {
    return prices[site];
  }

  double typicalEarnings() {
    return typical;
  }

  /** Prices a required site so low that it is wholly open. */
  void keepOpen(int site, double earnings) {
    prices[site] = -1e3 * (typical + earnings);
  }

  void adjust(double[] fractions, double[] earnings) {
    typical = Math.max(leastTypical, mean(fractions, earnings));
    double open = Arrays.stream(fractions).sum();
    Constraints constraints = problem.constraints();
    // The price is positive at the most centers, negative at the fewest, and else 0.
    double atMost = perCenter + STEP * typical * excess(open, constraints.maxK());
    double atFewest = perCenter + STEP * typical * excess(open, constraints.minK());
    perCenter = atMost > 0 ? atMost : Math.min(0, atFewest);
    for (int i = 0; i < multipliers.length; i++) {
      adjustLimit(i, fractions);
    }
    setPrices();
  }

  private void adjustLimit(int i, double[] fractions) {
    double[] amounts = limits.get(i).prices();
    double spent = 0;
    double squares = 0;
    for (int site = 0; site < amounts.length; site++) {
      spent += fractions[site] * amounts[site];
      squares += fractions[site] * amounts[site] * amounts[site];
    }
    double unit = spent > 0 ? squares / spent : Arrays.stream(amounts).max().orElse(0);
    if (unit > 0) {
      double excess = excess(spent, limits.get(i).limit());
      paces[i] =
          excess * lastExcess[i] < 0 ? SLOWING * paces[i] : Math.min(1, QUICKENING * paces[i]);
      lastExcess[i] = excess;
      multipliers[i] = Math.max(0, multipliers[i] + paces[i] * STEP * typical / unit * excess);
    }
  }

  private void setPrices() {
    Arrays.setAll(prices, site -> perCenter + charged(problem, site));
  }

  /** From -1/2 for at most half of the limit, to 1/2 for twice as much or more. */
  private static double excess(double amount, double limit) {
    return amount == limit
        ? 0
        : Math.max(-0.5, Math.min(0.5, (amount - limit) / Math.max(amount, limit)));
  }

  private static double mean(double[] fractions, double[] earnings) {
    double open = Double.MIN_NORMAL;
    double earned = 0;
    for (int site = 0; site < fractions.length; site++) {
      open += fractions[site];
      earned += fractions[site] * earnings[site];
    }
    return earned / open;
  }
}
