package io.holdfast.engine.report;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.Solution;
import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.StoppedBy;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.phases.Found;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts together the answer from what a search found. */
public final class Solutions {
  private Solutions() {}

  public static Solution of(
      Found found,
      SolveOptions options,
      StoppedBy stoppedBy,
      @Nullable Integer kLowerBound,
      List<Warning> advice,
      Parallel parallel) {
    Problem problem = found.problem();
    Evaluation best = found.best();
    var warnings = new ArrayList<Warning>(found.warnings());
    CloseBackups.warning(problem, best, parallel).ifPresent(warnings::add);
    warnings.addAll(advice);
    Assessment report = options.failureReport() ? FailureReport.of(problem, best, parallel) : null;
    int[] start = problem.start();
    return new Solution(
        Placements.of(problem, best),
        best.cost(),
        found.lowerBound(),
        found.baseline(),
        stoppedBy,
        kLowerBound,
        List.copyOf(warnings),
        start == null ? null : moves(Arrays.stream(start).sorted().toArray(), best.centers()),
        report);
  }

  public static StoppedBy stoppedBy(boolean proven, boolean withinTargetGap, Budget budget) {
    if (proven) {
      return StoppedBy.OPTIMAL;
    }
    if (withinTargetGap) {
      return StoppedBy.TARGET_GAP;
    }
    if (!budget.wasCutShort()) {
      return StoppedBy.EFFORT;
    }
    return budget.control().isStopped() ? StoppedBy.REQUEST : StoppedBy.TIME_LIMIT;
  }

  private static Solution.Moves moves(int[] start, int[] centers) {
    return new Solution.Moves(without(centers, start), without(start, centers));
  }

  private static int[] without(int[] sites, int[] sorted) {
    return Arrays.stream(sites).filter(site -> Arrays.binarySearch(sorted, site) < 0).toArray();
  }
}
