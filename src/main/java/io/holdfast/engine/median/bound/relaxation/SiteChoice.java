package io.holdfast.engine.median.bound.relaxation;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.work.Quickselect;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The sites' side of every relaxation: the most that an allowed set of centers can earn, less its
 * opening costs. The sites with the largest gains open: k of them, or with a free k all that gain.
 *
 * <p>Each spending limit is relaxed with a multiplier on its prices. Any multiplier that is not
 * negative gives an upper bound, and the best gives the fractional knapsack's.
 */
public final class SiteChoice {
  public static final byte FREE = 0;
  public static final byte OPEN = 1;
  public static final byte SHUT = 2;

  /** A multiplier grows by this factor, at most so often, until its limit is kept. */
  private static final double GROWTH = 4;

  private static final int MOST_GROWTHS = 30;
  private static final int MOST_SECANTS = 10;
  private static final double LARGEST_MULTIPLIER = 1e300;

  /** The secants end when they promise less than this share of the gains. */
  private static final double PRECISION = 1e-13;

  private static final double WORK_PER_SITE = 14;

  /** For each site, whether it is free, or is fixed by the request or by branching. */
  public final byte[] states;

  /** For each site, how far the last choice opened it. Only a spending limit makes fractions. */
  public final double[] opened;

  /** For each site, its earnings in the last choice less its opening cost and priced spending. */
  public final double[] gains;

  private final Problem problem;
  private final List<SpendingLimit> limits;
  private final double[] multipliers;
  private final double[] bestMultipliers;
  private final double[] scratch;
  private final int[] picked;
  private Mix last = new Mix(new int[0], new double[0], 0, new double[0]);
  private double least;
  private int passes;

  /** Sites with how far each opens, what they earn less opening costs, and what they spend. */
  private record Mix(int[] sites, double[] amounts, double profit, double[] spent) {
    Mix blend(double share, Mix other) {
      int[] both = Arrays.copyOf(sites, sites.length + other.sites.length);
      System.arraycopy(other.sites, 0, both, sites.length, other.sites.length);
      double[] parts = new double[both.length];
      Arrays.setAll(
          parts,
          i ->
              i < sites.length
                  ? share * amounts[i]
                  : (1 - share) * other.amounts[i - sites.length]);
      double[] spending = new double[spent.length];
      Arrays.setAll(spending, i -> share * spent[i] + (1 - share) * other.spent[i]);
      return new Mix(both, parts, share * profit + (1 - share) * other.profit, spending);
    }
  }

  /**
   * How many free sites open, and the gains on both sides of the cut.
   *
   * @param mayDrop whether fewer could open
   * @param mayAdd whether more could open
   */
  private record Cut(int count, double lowestIn, boolean mayDrop, boolean mayAdd) {}

  public SiteChoice(Problem problem) {
    this.problem = problem;
    limits = problem.constraints().spendingLimits();
    int sites = problem.siteCount();
    states = new byte[sites];
    for (int site = 0; site < sites; site++) {
      states[site] = problem.isRequired(site) ? OPEN : problem.isForbidden(site) ? SHUT : FREE;
    }
    opened = new double[sites];
    gains = new double[sites];
    scratch = new double[sites];
    picked = new int[Math.min(sites, problem.k())];
    multipliers = new double[limits.size()];
    bestMultipliers = new double[limits.size()];
  }

  /**
   * No allowed set of centers earns more than this above its opening costs, even after rounding.
   * The states must leave a set of an allowed size.
   *
   * @param error the most by which an earning can be too low, as a share of it
   */
  public double open(double[] earnings, double error, Work work) {
    least = Double.POSITIVE_INFINITY;
    passes = 0;
    for (int site : last.sites) {
      opened[site] = 0;
    }
    last = within(limits.size() - 1, earnings, error);
    for (int i = 0; i < last.sites.length; i++) {
      opened[last.sites[i]] += last.amounts[i];
    }
    if (!Arrays.equals(multipliers, bestMultipliers)) {
      System.arraycopy(bestMultipliers, 0, multipliers, 0, multipliers.length);
      setGains(earnings, error);
    }
    work.spend(passes * (100 + WORK_PER_SITE * states.length));
    return least;
  }

  /**
   * For each free site, how much less the choice with these gains earns if the site is forced the
   * other way. It is positive for a site that opens, and negative for one that does not.
   */
  IntToDoubleFunction margins(double[] given) {
    Cut cut = cut(given);
    double highestOut = Double.NEGATIVE_INFINITY;
    int in = 0;
    for (int site = 0; site < states.length; site++) {
      if (states[site] == FREE && given[site] >= cut.lowestIn) {
        in++;
      } else if (states[site] == FREE) {
        highestOut = Math.max(highestOut, given[site]);
      }
    }
    highestOut = in > cut.count ? cut.lowestIn : highestOut;
    double successor = cut.mayDrop ? Math.max(0, highestOut) : highestOut;
    double displaced = cut.mayAdd ? Math.min(0, cut.lowestIn) : cut.lowestIn;
    return site ->
        given[site] >= cut.lowestIn
            ? Math.max(0, given[site] - successor)
            : Math.min(0, given[site] - displaced);
  }

  /** The last choice's multiplier for each spending limit. */
  double[] multipliers() {
    return multipliers;
  }

  /** The least gain with which a free site opened in the last choice; 0 if any gain would do. */
  double priceOfACenter() {
    Cut cut = cut(gains);
    return cut.count == 0 || (cut.mayAdd && cut.mayDrop) ? 0 : cut.lowestIn;
  }

  /** The best mix that keeps the limits up to this one, at the multipliers of the later ones. */
  private Mix within(int limit, double[] earnings, double error) {
    if (limit < 0) {
      return choose(earnings, error);
    }
    double most = limits.get(limit).limit();
    double known = multipliers[limit];
    multipliers[limit] = 0;
    Mix over = within(limit - 1, earnings, error);
    if (over.spent[limit] <= most) {
      return over;
    }
    double trial =
        known > 0 ? known : (Math.abs(over.profit) + Double.MIN_NORMAL) / over.spent[limit];
    Mix under = over;
    for (int i = 0; i < MOST_GROWTHS && under.spent[limit] > most; i++, trial *= GROWTH) {
      over = under;
      multipliers[limit] = Math.min(trial, LARGEST_MULTIPLIER);
      under = within(limit - 1, earnings, error);
    }
    if (under.spent[limit] > most) {
      return under;
    }
    // Each mix's value is a line in the multiplier. The next to try is where the two lines cross.
    for (int i = 0; i < MOST_SECANTS; i++) {
      double rise = profit(over, limit) - profit(under, limit);
      double crossing = rise / (over.spent[limit] - under.spent[limit]);
      multipliers[limit] = Math.max(0, Math.min(crossing, LARGEST_MULTIPLIER));
      Mix next = within(limit - 1, earnings, error);
      double promise =
          profit(next, limit)
              - profit(under, limit)
              - multipliers[limit] * (next.spent[limit] - under.spent[limit]);
      if (!(promise > PRECISION * Math.abs(next.profit))) {
        break;
      } else if (next.spent[limit] > most) {
        over = next;
      } else {
        under = next;
      }
    }
    return over.blend(
        (most - under.spent[limit]) / (over.spent[limit] - under.spent[limit]), under);
  }

  /** The mix's profit less its priced spending on the limits after this one. */
  private double profit(Mix mix, int limit) {
    double profit = mix.profit;
    for (int later = limit + 1; later < multipliers.length; later++) {
      profit -= multipliers[later] * mix.spent[later];
    }
    return profit;
  }

  /** The best sites at the present multipliers, whose value it keeps if it is the least so far. */
  private Mix choose(double[] earnings, double error) {
    passes++;
    setGains(earnings, error);
    int[] sites = bestSites();
    double value = 0;
    double size = 0;
    double profit = 0;
    for (int site : sites) {
      value += gains[site];
      size += Math.abs(gains[site]);
      profit += earnings[site] - problem.cost().opening(site);
    }
    double[] spent = new double[limits.size()];
    for (int i = 0; i < spent.length; i++) {
      spent[i] = limits.get(i).spentOn(sites);
      value += multipliers[i] * limits.get(i).limit();
      size += multipliers[i] * limits.get(i).limit();
    }
    value += size * (sites.length + 8) * Math.ulp(0.5);
    if (value < least) {
      least = value;
      System.arraycopy(multipliers, 0, bestMultipliers, 0, multipliers.length);
    }
    double[] whole = new double[sites.length];
    Arrays.fill(whole, 1);
    return new Mix(sites, whole, profit, spent);
  }

  /** Rounds up, so that no true gain is larger. */
  private void setGains(double[] earnings, double error) {
    double up = 1 + error + 2 * Math.ulp(1.0);
    double down = 1 - 4 * Math.ulp(1.0);
    for (int site = 0; site < gains.length; site++) {
      gains[site] = earnings[site] * up - problem.cost().opening(site) * down;
    }
    for (int i = 0; i < multipliers.length; i++) {
      double[] prices = limits.get(i).prices();
      for (int site = 0; site < gains.length; site++) {
        gains[site] -= multipliers[i] * down * prices[site];
      }
    }
  }

  private int[] bestSites() {
    Cut cut = cut(gains);
    int size = 0;
    int ties = cut.count;
    for (int site = 0; site < states.length; site++) {
      if (states[site] == OPEN) {
        picked[size++] = site;
      } else if (gains[site] > cut.lowestIn && states[site] == FREE) {
        picked[size++] = site;
        ties--;
      }
    }
    for (int site = 0; site < states.length && ties > 0; site++) {
      if (gains[site] == cut.lowestIn && states[site] == FREE) {
        picked[size++] = site;
        ties--;
      }
    }
    return Arrays.copyOf(picked, size);
  }

  private Cut cut(double[] given) {
    int free = 0;
    int open = 0;
    int gaining = 0;
    for (int site = 0; site < states.length; site++) {
      if (states[site] == FREE) {
        scratch[free++] = given[site];
        gaining += given[site] > 0 ? 1 : 0;
      } else if (states[site] == OPEN) {
        open++;
      }
    }
    int fewest = Math.max(0, problem.constraints().minK() - open);
    int most = Math.min(free, problem.constraints().maxK() - open);
    int count = Math.min(most, Math.max(fewest, gaining));
    double lowestIn =
        count <= 0 ? Double.POSITIVE_INFINITY : Quickselect.largest(scratch, free, count - 1);
    return new Cut(count, lowestIn, count > fewest, count < most);
  }
}
