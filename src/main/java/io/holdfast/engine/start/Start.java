package io.holdfast.engine.start;

import io.holdfast.engine.Solution;
import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.center.Feasibility;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.reduce.CenterCounts;
import io.holdfast.engine.start.Baselines.Reinforced;
import java.util.List;

/**
 * The first feasible placement: reduce-and-reinforce's, mended if it breaks a constraint.
 *
 * @param bestKnown the baseline's placement, or a known one that costs no more
 * @param scoringSeconds how long it took to score a placement over all points
 */
public record Start(
    Solution.Baseline baseline, Evaluation bestKnown, double lowerBound, double scoringSeconds) {

  /** The known placements must be allowed. One that serves all clients saves the mending. */
  public static Start find(
      Problem problem, SolveOptions options, List<int[]> known, Budget budget) {
    Obstacles.checkConstraints(problem);
    Reinforced reinforced = Baselines.of(problem, options, budget);
    Evaluation first = reinforced.evaluation();
    boolean feasible =
        Double.isFinite(first.cost()) && problem.constraints().allows(first.centers());
    Evaluation best = feasible ? first : null;
    for (int[] centers : known) {
      Evaluation other = Evaluation.of(problem, centers, budget.parallel());
      if (other.cost() <= (best == null ? Double.MAX_VALUE : best.cost())) {
        best = other;
      }
    }
    if (best == null) {
      best = mend(problem, first.centers(), budget);
    }
    Evaluation base = feasible ? first : best;
    int[] anchors = reinforced.anchors();
    double travel =
        Math.max(NearestSiteBound.of(problem, anchors, budget), reinforced.lowerBound());
    return new Start(
        new Solution.Baseline(
            base.cost(), anchors, base.centers(), feasible ? reinforced.guarantee() : null),
        best,
        travel + CenterCounts.leastOpeningCost(problem),
        reinforced.scoringSeconds());
  }

  private static Evaluation mend(Problem problem, int[] centers, Budget budget) {
    Obstacles.checkReach(problem, budget.parallel());
    return Evaluation.of(problem, Feasibility.find(problem, centers, budget), budget.parallel());
  }
}
