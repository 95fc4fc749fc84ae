package io.holdfast.engine.median;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.search.MultiStartSearch;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.work.Scored;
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
  private MedianSearch() {}

  /** Offers better placements of a {@link Objective#MEDIAN} problem, and proves lower bounds. */
  public static void improve(Problem problem, Incumbent incumbent, Budget budget) {
    if (!incumbent.isOptimal()) {
      new Rounds(problem, incumbent, budget).run();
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
    var goal = new SumObjective(withoutOutliers(centerProblem, before.outliers()), before.max());
    var start = new Scored(before.centers(), before.sum());
    var search = new MultiStartSearch(goal, start, budget, found -> {});
    double amount =
        DefaultWork.ofPolishing(centerProblem, start.centers().length) * budget.effort();
    // Fresh starts gain most where the radius is loose, and nothing where it is tight.
    search.round(amount / 2);
    search.refine(amount / 2);
    if (search.best().cost() < start.cost()) {
      Evaluation after = Evaluation.of(centerProblem, search.best().centers(), budget.parallel());
      if (after.sum() <= before.sum() || after.cost() < before.cost()) {
        incumbent.offer(after.centers(), after.cost());
      }
    }
  }

  private static Problem withoutOutliers(Problem problem, int[] outliers) {
    Problem.Builder builder = problem.toBuilder().objective(Objective.MEDIAN).outliers(0);
    if (problem.cost().hasOpeningCosts()) {
      // Without a budget, prices are no part of a radius or of its sum.
      builder.openingCosts(null);
    }
    if (outliers.length > 0) {
      double[] weights = new double[problem.pointCount()];
      Arrays.setAll(weights, problem::weight);
      Arrays.stream(outliers).forEach(point -> weights[point] = 0);
      builder.weights(weights);
    }
    return builder.build();
  }
}
