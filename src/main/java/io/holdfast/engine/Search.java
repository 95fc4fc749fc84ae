package io.holdfast.engine;

import io.holdfast.engine.center.CenterSearch;
import io.holdfast.engine.median.MedianSearch;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.model.Warning;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The phases for one k, and what they found.
 *
 * @param lowerBound equal to the cost if that is optimal
 */
record Search(
    Solution.Baseline baseline, Evaluation best, double lowerBound, List<Warning> warnings) {

  /** The share of the time for the radius; the rest lowers the sum of distances within it. */
  private static final double RADIUS_SHARE = 0.95;

  /** Time is kept back for this many passes over all points, to put the result together. */
  private static final double CLOSING_PASSES = 4;

  /** The result is no worse than the known placement, which must be feasible if given. */
  static Search run(Problem problem, SolveOptions options, int @Nullable [] known, Budget budget) {
    Start start = Start.find(problem, options, known, budget);
    Evaluation first = start.evaluation();
    var incumbent = new Incumbent(first.centers(), first.cost(), budget.control()::report);
    incumbent.prove(hasOnePlacement(problem) ? first.cost() : start.lowerBound());
    if (known != null) {
      offer(problem, known, incumbent, budget);
    }
    if (options.improve() && !hasOnePlacement(problem)) {
      double closing =
          CLOSING_PASSES * start.scoringSeconds() + budget.control().overhead().toNanos() / 1e9;
      improve(
          problem, incumbent, budget.endingEarlierBy(Math.min(closing, budget.secondsLeft() / 3)));
    }
    budget.control().throwIfCancelled();
    incumbent.enter(Progress.Phase.EVALUATE);
    Evaluation last =
        Arrays.equals(incumbent.centers(), first.centers())
            ? first
            : Evaluation.of(problem, incumbent.centers(), budget.parallel());
    // A search adds up in its own order, so its tie may be a loss in the last digit.
    Evaluation best = last.cost() <= first.cost() ? last : first;
    double bound =
        incumbent.isOptimal() ? best.cost() : Math.min(incumbent.lowerBound(), best.cost());
    return new Search(start.baseline(), best, bound, incumbent.warnings());
  }

  boolean isOptimal() {
    return lowerBound >= best.cost();
  }

  private static boolean hasOnePlacement(Problem problem) {
    return problem.k() == problem.allowedSites().length || problem.k() == problem.required().length;
  }

  private static void improve(Problem problem, Incumbent incumbent, Budget budget) {
    incumbent.enter(Progress.Phase.SEARCH);
    if (Enumeration.isAffordable(problem)) {
      offer(problem, Enumeration.solve(problem), incumbent, budget);
      incumbent.prove(incumbent.cost());
    } else if (problem.objective() == Objective.MEDIAN) {
      if (!incumbent.isOptimal()) {
        MedianSearch.improve(problem, incumbent, budget);
      }
    } else {
      if (!incumbent.isOptimal()) {
        CenterSearch.improve(problem, incumbent, budget.timeShare(RADIUS_SHARE));
      }
      if (incumbent.cost() > 0 && !budget.expired()) {
        incumbent.enter(Progress.Phase.POLISH);
        MedianSearch.polish(problem, incumbent, budget.counted(1));
      }
    }
  }

  private static void offer(Problem problem, int[] centers, Incumbent incumbent, Budget budget) {
    incumbent.offer(centers, Evaluation.of(problem, centers, budget.parallel()).cost());
  }
}
