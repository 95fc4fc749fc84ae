package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Constraints;
import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Slack;
import io.holdfast.engine.model.SpendingLimit;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** What prices say about the number of centers, where that is free. */
public final class CenterCounts {
  /** The first guess where nothing caps the number, in groups of l centers. */
  private static final int FIRST_GROUPS = 8;

  /** A guess grows by no more than this, since travel is only known near the last one. */
  private static final int LARGEST_GROWTH = 16;

  private CenterCounts() {}

  /** The problem with exactly this many centers. */
  public static Problem fixed(Problem problem, int k) {
    return problem.k() == k && !problem.constraints().isKFree()
        ? problem
        : problem.toBuilder().freeK(false).k(k).build();
  }

  /** The problem without the numbers of centers that cannot beat this feasible placement. */
  public static Problem narrow(Problem problem, Evaluation known) {
    if (!problem.constraints().isKFree()) {
      return problem;
    }
    int most = mostAffordable(problem);
    if (problem.cost().hasOpeningCosts()) {
      most = Math.min(most, fitting(problem, problem.cost()::opening, Slack.atMost(known.cost())));
    }
    return problem.toBuilder().k(Math.max(most, known.centers().length)).build();
  }

  /** No more centers than this keep within the spending limits and k. */
  public static int mostAffordable(Problem problem) {
    int most = problem.k();
    for (SpendingLimit limit : problem.constraints().spendingLimits()) {
      most = Math.min(most, fitting(problem, limit::price, limit.limit()));
    }
    return most;
  }

  /** No allowed placement adds less for opening its centers. */
  public static double leastOpeningCost(Problem problem) {
    Cost cost = problem.cost();
    if (!cost.hasOpeningCosts()) {
      return 0;
    }
    int others = problem.constraints().minK() - problem.required().length;
    return cost.opening(problem.required())
        + Arrays.stream(optionalPrices(problem, cost::opening)).limit(others).sum();
  }

  /** As many centers as the spending limits buy at the mean price, or a few groups. */
  public static int firstGuess(Problem problem) {
    double guess = problem.cost().hasOpeningCosts() ? FIRST_GROUPS * problem.maxL() : problem.k();
    for (SpendingLimit limit : problem.constraints().spendingLimits()) {
      double mean = limit.spentOn(problem.allowedSites()) / problem.allowedSites().length;
      guess = mean > 0 ? Math.min(guess, limit.limit() / mean) : guess;
    }
    return clamp(problem, guess);
  }

  /**
   * Where travel and opening costs would balance, judging by this placement. In a plane, travel
   * falls with the root of k, so at the best k it is twice the opening costs.
   */
  public static int nextGuess(Problem problem, Evaluation last) {
    int k = last.centers().length;
    double opening = problem.cost().opening(last.centers());
    double growth = last.sum() == 0 ? 0 : StrictMath.pow(last.sum() / (2 * opening), 2.0 / 3);
    return clamp(problem, k * Math.min(growth, LARGEST_GROWTH));
  }

  private static int clamp(Problem problem, double guess) {
    Constraints constraints = problem.constraints();
    return (int) Math.max(constraints.minK(), Math.min(guess, mostAffordable(problem)));
  }

  /** How many centers the sum pays for: the required sites, and then the cheapest. */
  private static int fitting(Problem problem, IntToDoubleFunction price, double sum) {
    int count = problem.required().length;
    double spent = Arrays.stream(problem.required()).mapToDouble(price).sum();
    for (double next : optionalPrices(problem, price)) {
      spent += next;
      if (spent > sum) {
        break;
      }
      count++;
    }
    return count;
  }

  /** The prices of the sites that may open but need not, rising. */
  static double[] optionalPrices(Problem problem, IntToDoubleFunction price) {
    return Arrays.stream(problem.allowedSites())
        .filter(site -> !problem.isRequired(site))
        .mapToDouble(price)
        .sorted()
        .toArray();
  }
}
