package io.holdfast.engine.capacity.branching;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.CostGrid;
import java.util.Arrays;

/** Finds the steps in which a plan's cost can change, so that a bound may be rounded up. */
public final class WholeCosts {
  private WholeCosts() {}

  /** It looks at the distances only of a problem that suits branch and bound. */
  public static CostGrid of(Problem problem) {
    boolean whole =
        Arrays.stream(problem.clients()).allMatch(point -> problem.weight(point) % 1 == 0)
            && (problem.cost().isCover()
                || (PlanBranchAndBound.suits(problem) && hasWholeDistances(problem)));
    return whole ? CostGrid.ofWholeTrips(problem) : CostGrid.NONE;
  }

  private static boolean hasWholeDistances(Problem problem) {
    double[] column = new double[problem.pointCount()];
    for (int site : problem.allowedSites()) {
      problem.space().column(site, column);
      if (!CostGrid.areWhole(column, 1, 0)) {
        return false;
      }
    }
    return true;
  }
}
