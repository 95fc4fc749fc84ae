package io.holdfast.engine.median;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import java.util.Arrays;

/**
 * Lowers the weighted sum of payments, and proves how much lower it could be.
 *
 * <p>Two lanes work side by side in rounds of counted work: one searches, and one raises the lower
 * bound. They hear of each other only between rounds, so the result does not depend on the threads.
 *
 * <p>Guarantee: the cost never rises, and every bound is proven; there is no fixed factor.
 */
public final class MedianSearch {
  /** The rounds' shares of the default work. A short first one ends an easy problem early. */
  private static final double[] ROUNDS = {0.1, 0.3, 0.6};

  private static final double SEARCH_SHARE = 0.6;

  /** Each round after the default work is this much longer than the one before. */
  private static final double GROWTH = 1.3;

  private static final double LONGEST_ROUND = 20_000 * Work.MILLISECOND;

  /** From this many pairs of a point and a site on, the default work is one round. */
  private static final double MANY_PAIRS = 2e7;

  private MedianSearch() {}

  /** Offers better placements of a {@link Objective#MEDIAN} problem, and proves lower bounds. */
  public static void improve(Problem problem, Incumbent incumbent, Budget budget) {
    if (incumbent.isOptimal()) {
      return;
    }
    Goal goal = Goal.of(problem);
    var start = new Scored(incumbent.centers(), incumbent.cost());
    // The search lane alone uses the incumbent while a round lasts.
    var searcher =
        new Searcher(goal, start, budget, found -> incumbent.offer(found.centers(), found.cost()));
    var prover = new Prover(goal, start, budget);
    double total = Effort.ofImproving(problem) * (budget.openEnded() ? 1 : budget.effort());
    double[] shares =
        budget.openEnded() || (double) problem.pointCount() * problem.siteCount() < MANY_PAIRS
            ? ROUNDS
            : new double[] {1};
    double amount = 0;
    double left = total;
    incumbent.enter(Progress.Phase.SEARCH);
    for (int round = 0; round < shares.length || budget.openEnded(); round++) {
      if (incumbent.isOptimal() || budget.expired()) {
        return;
      }
      amount =
          round < shares.length ? shares[round] * total : Math.min(GROWTH * amount, LONGEST_ROUND);
      double searching = SEARCH_SHARE * amount;
      double proving = amount - searching;
      double ahead = budget.openEnded() ? 5 * Math.max(left, amount) : left;
      // On one thread the first bound comes before the search, so that a short limit leaves one.
      int searchLane = round == 0 ? 1 : 0;
      Scored known = searcher.best();
      budget
          .parallel()
          .forEach(
              2,
              lane -> {
                if (lane == searchLane) {
                  incumbent.enter(Progress.Phase.SEARCH);
                  searcher.round(searching);
                  incumbent.enter(Progress.Phase.BOUND);
                } else {
                  prover.round(known, proving, (1 - SEARCH_SHARE) * ahead);
                }
              });
      left -= amount;
      searcher.keep(prover.best());
      searcher.suggest(prover.favourites());
      incumbent.prove(prover.bound());
    }
  }

  /**
   * Offers a placement of a {@link Objective#CENTER} problem that costs no more than the best, and
   * has a lower weighted sum of l-th distances. The outliers of the best placement stay left out.
   */
  public static void polish(Problem centerProblem, Incumbent incumbent, Budget budget) {
    if (incumbent.cost() == 0 || budget.expired()) {
      return;
    }
    incumbent.enter(Progress.Phase.POLISH);
    Evaluation before = Evaluation.of(centerProblem, incumbent.centers(), budget.parallel());
    var goal = new Goal(withoutOutliers(centerProblem, before.outliers()), before.max());
    var start = new Scored(before.centers(), before.sum());
    var searcher = new Searcher(goal, start, budget, found -> {});
    searcher.round(Effort.ofPolishing(centerProblem) * budget.effort());
    if (searcher.best().cost() < start.cost()) {
      Evaluation after = Evaluation.of(centerProblem, searcher.best().centers(), budget.parallel());
      if (after.sum() <= before.sum() || after.cost() < before.cost()) {
        incumbent.offer(after.centers(), after.cost());
      }
    }
  }

  private static Problem withoutOutliers(Problem problem, int[] outliers) {
    Problem.Builder builder = problem.toBuilder().objective(Objective.MEDIAN).outliers(0);
    if (outliers.length > 0) {
      double[] weights = new double[problem.pointCount()];
      Arrays.setAll(weights, problem::weight);
      Arrays.stream(outliers).forEach(point -> weights[point] = 0);
      builder.weights(weights);
    }
    return builder.build();
  }
}
