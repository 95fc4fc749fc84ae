package io.holdfast.engine.counting;

import io.holdfast.engine.Solution;
import io.holdfast.engine.capacity.CapacitatedSearch;
import io.holdfast.engine.center.Fewest;
import io.holdfast.engine.center.FewestCenters;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Slack;
import io.holdfast.engine.phases.Found;
import io.holdfast.engine.phases.Search;
import io.holdfast.engine.reduce.CenterCounts;
import io.holdfast.engine.start.Obstacles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/**
 * Answers "how few centers?": first their number, and then the best placement of that many.
 *
 * @param kLowerBound no fewer centers do
 */
public record Counting(Found found, int kLowerBound) {
  /** The share of the time for the number of centers; the rest places that many well. */
  private static final double COUNTING_SHARE = 0.8;

  /** The share of a request's work for the cover without capacities, which is only a start. */
  private static final double RELAXED_EFFORT = 0.3;

  private static final int DIGITS = 4;

  public boolean isOptimal() {
    return found.isOptimal() && kLowerBound >= found.problem().k();
  }

  /** The fewest centers that keep every payment within the radius. */
  public static Counting forRadius(Problem problem, double radius, Search search, Budget budget) {
    Obstacles.checkConstraints(problem);
    Budget counting = budget.timeShare(COUNTING_SHARE);
    if (problem.capacities() != null) {
      return underCapacities(problem, radius, search, counting, budget);
    }
    Fewest fewest = FewestCenters.find(problem, radius, counting);
    int[] centers = fewest.centers();
    int[] start = problem.start();
    if (start != null && start.length < centers.length && start.length >= fewest.lowerBound()) {
      Problem asToday = CenterCounts.fixed(problem, start.length);
      if (asToday.constraints().allows(start)
          && Evaluation.of(asToday, start, budget.parallel()).cost() <= Slack.atMost(radius)) {
        centers = start;
      }
    }
    Found found = search.run(CenterCounts.fixed(problem, centers.length), List.of(centers), budget);
    return new Counting(found, fewest.lowerBound());
  }

  /** The cover without capacities gives a first number, and rules out the smaller ones. */
  private static Counting underCapacities(
      Problem problem, double radius, Search search, Budget counting, Budget budget) {
    Fewest relaxed;
    try {
      Problem unlimited = problem.toBuilder().capacities(null).build();
      relaxed = FewestCenters.find(unlimited, radius, counting.counted(RELAXED_EFFORT));
    } catch (InfeasibleException e) {
      // Its own message suggests a radius, which need not be enough under the capacities.
      String cause =
          "Even without capacities, the points cannot all have l centers within 'radius'. Raise it, or add sites.";
      throw unreached(e.isProven(), "radius", cause);
    }
    double target = Slack.atMost(radius);
    int least = Math.max(relaxed.lowerBound(), least(problem));
    var probes = new CountProbes(problem, target, least, search.options());
    Found enough = probes.run(relaxed.centers().length, counting.muted());
    if (enough == null) {
      throw unreached(
          probes.isImpossible(),
          "radius",
          "Within the capacities, the least radius that was found is %s. Set 'radius' to at least that, or raise 'capacity'."
              .formatted(rounded(probes.closest().cost(), RoundingMode.UP)));
    }
    return place(problem, enough, target, probes.lowerBound(), search, budget);
  }

  /** The fewest centers that cover this share of the weight l times. */
  public static Counting forShare(Problem problem, double share, Search search, Budget budget) {
    Problem.Builder uncovered = problem.toBuilder().charge(Charge.LTH);
    if (problem.cost().hasOpeningCosts()) {
      uncovered.openingCosts(null);
    }
    Problem counted = uncovered.build();
    double weight = Arrays.stream(problem.clients()).mapToDouble(problem::weight).sum();
    double target = weight * (1 - Slack.atLeast(share));
    var probes = new CountProbes(counted, target, least(problem), search.options());
    Found enough = probes.run(least(problem), budget.timeShare(COUNTING_SHARE).muted());
    if (enough == null) {
      double reached = Math.max(0, 1 - probes.closest().cost() / weight);
      throw unreached(
          probes.isImpossible(),
          "coverShare",
          "The centers cannot cover that share l times: the best that were found cover %s of the weight. Set 'coverShare' to at most that, raise 'coverRadius', or add sites."
              .formatted(rounded(reached, RoundingMode.DOWN)));
    }
    return place(problem, enough, target, probes.lowerBound(), search, budget);
  }

  /** Lowers the problem's own cost with as many centers as were enough, if they stay enough. */
  private static Counting place(
      Problem problem, Found enough, double target, int bound, Search search, Budget budget) {
    Evaluation counted = enough.best();
    Problem fixed = CenterCounts.fixed(problem, counted.centers().length);
    Evaluation fallback = Evaluation.ofLists(fixed, counted.centers(), counted.nearest());
    Found found;
    try {
      found = search.run(fixed, List.of(counted.centers()), budget);
    } catch (InfeasibleException e) {
      // Only the centers were handed on, and their lists may be hard to find again.
      var baseline = new Solution.Baseline(fallback.cost(), new int[0], counted.centers(), null);
      return new Counting(new Found(fixed, baseline, fallback, 0, List.of()), bound);
    }
    Evaluation best = found.best();
    boolean staysEnough =
        Evaluation.ofLists(enough.problem(), best.centers(), best.nearest()).cost() <= target;
    return new Counting(
        staysEnough && best.cost() <= fallback.cost() ? found : found.withBest(fallback), bound);
  }

  private static InfeasibleException unreached(boolean proven, String field, String cause) {
    return proven
        ? InfeasibleException.proven(field, cause)
        : InfeasibleException.notFound(field, cause);
  }

  private static int least(Problem problem) {
    int least = Math.max(Math.max(problem.l(), problem.maxL()), problem.required().length);
    int holding = problem.capacities() == null ? 0 : CapacitatedSearch.leastK(problem);
    return Math.max(least, Math.min(holding, problem.k()));
  }

  private static String rounded(double number, RoundingMode mode) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(DIGITS, mode))
        .stripTrailingZeros()
        .toPlainString();
  }
}
