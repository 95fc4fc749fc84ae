package io.holdfast.engine;

import io.holdfast.engine.center.Fewest;
import io.holdfast.engine.center.FewestCenters;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Slack;
import io.holdfast.engine.reduce.CenterCounts;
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
record Counting(Found found, int kLowerBound) {
  /** The share of the time for the number of centers; the rest places that many well. */
  private static final double COUNTING_SHARE = 0.7;

  private static final MathContext SHARE_DIGITS = new MathContext(4, RoundingMode.DOWN);

  boolean isOptimal() {
    return found.isOptimal() && kLowerBound >= found.problem().k();
  }

  /** The fewest centers that keep every payment within the radius. */
  static Counting forRadius(Problem problem, double radius, Search search, Budget budget) {
    Obstacles.checkConstraints(problem);
    Budget counting = budget.timeShare(COUNTING_SHARE);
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

  /** The fewest centers that cover this share of the weight l times. */
  static Counting forShare(Problem problem, double share, Search search, Budget budget) {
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
          probes,
          "coverShare",
          "The centers cannot cover that share l times: the best that were found cover %s of the weight. Set 'coverShare' to at most that, raise 'coverRadius', or add sites."
              .formatted(plain(BigDecimal.valueOf(reached).round(SHARE_DIGITS))));
    }
    return place(problem, enough, target, probes.lowerBound(), search, budget);
  }

  /** Lowers the problem's own cost with as many centers as were enough, if they stay enough. */
  private static Counting place(
      Problem problem, Found enough, double target, int bound, Search search, Budget budget) {
    Evaluation counted = enough.best();
    Problem fixed = CenterCounts.fixed(problem, counted.centers().length);
    Evaluation fallback = Evaluation.ofLists(fixed, counted.centers(), counted.nearest());
    Found found = search.run(fixed, List.of(counted.centers()), budget);
    Evaluation best = found.best();
    boolean staysEnough =
        Evaluation.ofLists(enough.problem(), best.centers(), best.nearest()).cost() <= target;
    return new Counting(
        staysEnough && best.cost() <= fallback.cost() ? found : found.withBest(fallback), bound);
  }

  private static InfeasibleException unreached(CountProbes probes, String field, String cause) {
    return probes.isImpossible()
        ? InfeasibleException.proven(field, cause)
        : InfeasibleException.notFound(field, cause);
  }

  private static int least(Problem problem) {
    return Math.max(Math.max(problem.l(), problem.maxL()), problem.required().length);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
