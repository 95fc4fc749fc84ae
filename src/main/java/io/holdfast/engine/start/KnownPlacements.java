package io.holdfast.engine.start;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.reduce.Reinforcement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes candidates of placements from elsewhere: the caller's start, or one for a smaller k. */
public final class KnownPlacements {
  private KnownPlacements() {}

  /**
   * Those that the constraints allow once forbidden sites are closed, required ones opened and the
   * rest filled up to the least k. The problem's start comes last.
   */
  public static List<int[]> allowed(Problem problem, List<int[]> known, Budget budget) {
    var all = new ArrayList<>(known);
    if (problem.start() != null) {
      all.add(problem.start());
    }
    return all.stream()
        .map(sites -> Arrays.stream(sites).filter(site -> !problem.isForbidden(site)).toArray())
        .map(sites -> Reinforcement.extend(problem, sites, budget))
        .filter(problem.constraints()::allows)
        .toList();
  }
}
