package io.holdfast.engine.center.cover;

import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Slack;
import io.holdfast.engine.work.Quickselect;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How many more sites may open, and what they may cost.
 *
 * @param least the fewest further sites; 0 or less if none is needed
 * @param most the most further sites
 * @param knapsacks what is left of each spending limit
 */
public record Allowance(int least, int most, List<Knapsack> knapsacks) {
  private static final double BLEND_PRECISION = 1e-4;

  /** A site costs what its price exceeds the floor by, and all may cost what is left. */
  public record Knapsack(double[] prices, double floor, double left) {
    /** Any share above 1 rules a site out. This one keeps sums finite. */
    private static final double UNAFFORDABLE = 2;

    public double price(int site) {
      return Math.max(0, prices[site] - floor);
    }

    /** The site's price as a share of what is left. A solution's shares add up to 1 at most. */
    public double share(int site) {
      double price = price(site);
      return price == 0 ? 0 : Math.min(price / left, UNAFFORDABLE);
    }

    private Knapsack after(int[] sites) {
      return new Knapsack(
          prices, floor, left - Arrays.stream(sites).mapToDouble(this::price).sum());
    }

    /** Any {@code count} of the sites cost as much as the cheapest, and what they exceed those. */
    private Knapsack beyondCheapest(int[] sites, int count) {
      double[] negated = Arrays.stream(sites).mapToDouble(site -> -price(site)).toArray();
      double cheapest = -Quickselect.sumOfLargest(negated, sites.length, count);
      return new Knapsack(prices, floor - negated[count - 1], left - cheapest);
    }
  }

  /**
   * Before any site is open. The limits are a little loose, as proofs add up in their own order.
   */
  public static Allowance of(Problem problem, int least, int most) {
    List<Knapsack> knapsacks =
        problem.constraints().spendingLimits().stream()
            .map(limit -> new Knapsack(limit.prices(), 0, loosened(limit.limit())))
            .toList();
    return new Allowance(least, most, knapsacks);
  }

  private static double loosened(double limit) {
    return Math.min(Double.MAX_VALUE, limit * (1 + Incumbent.ROUNDING));
  }

  /** What is left once these sites are open; null if they are too many or too dear. */
  public @Nullable Allowance after(int[] sites) {
    return ifPossible(least - sites.length, most - sites.length, knapsack -> knapsack.after(sites));
  }

  /**
   * An allowance without a least number that admits every choice among these sites that this one
   * does: it has paid for the cheapest already. Null if there is no such choice.
   */
  public @Nullable Allowance relaxed(int[] sites) {
    if (least <= 0) {
      return this;
    }
    return least > Math.min(most, sites.length)
        ? null
        : ifPossible(0, most, knapsack -> knapsack.beyondCheapest(sites, least));
  }

  /**
   * Whether the least number of these sites may fit all knapsacks at once; false is a proof. A
   * choice that fits two also fits any blend of them, and the cheapest choice is concave in the
   * blend.
   */
  public boolean mayBeFilledFrom(int[] sites) {
    if (relaxed(sites) == null) {
      return false;
    }
    double low = 0;
    double high = 1;
    while (knapsacks.size() == 2 && least > 0 && high - low > BLEND_PRECISION) {
      double third = (high - low) / 3;
      double lower = cheapestChoice(sites, low + third);
      double upper = cheapestChoice(sites, high - third);
      if (Math.max(lower, upper) > Slack.atMost(1)) {
        return false;
      }
      low += lower < upper ? third : 0;
      high -= lower < upper ? 0 : third;
    }
    return true;
  }

  private double cheapestChoice(int[] sites, double blend) {
    double[] negated =
        Arrays.stream(sites)
            .mapToDouble(
                s -> -blend * knapsacks.get(0).share(s) - (1 - blend) * knapsacks.get(1).share(s))
            .toArray();
    return -Quickselect.sumOfLargest(negated, sites.length, least);
  }

  private @Nullable Allowance ifPossible(int newLeast, int newMost, UnaryOperator<Knapsack> step) {
    List<Knapsack> next = knapsacks.isEmpty() ? knapsacks : knapsacks.stream().map(step).toList();
    for (Knapsack knapsack : next) {
      if (knapsack.left < 0) {
        return null;
      }
    }
    return newMost < 0 ? null : new Allowance(newLeast, newMost, next);
  }

  /** The largest share that the site takes of any knapsack. */
  public double share(int site) {
    double largest = 0;
    for (Knapsack knapsack : knapsacks) {
      largest = Math.max(largest, knapsack.share(site));
    }
    return largest;
  }

  /** Whether the one site costs no more than the other in any knapsack. */
  boolean isNoDearer(int site, int other) {
    for (Knapsack knapsack : knapsacks) {
      if (knapsack.price(site) > knapsack.price(other)) {
        return false;
      }
    }
    return true;
  }
}
