package io.holdfast.engine;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts together the answer from what a search found. */
final class Solutions {
  private Solutions() {}

  static Solution of(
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
        Placement.of(problem, best),
        best.cost(),
        found.lowerBound(),
        found.baseline(),
        stoppedBy,
        kLowerBound,
        List.copyOf(warnings),
        start == null ? null : moves(Arrays.stream(start).sorted().toArray(), best.centers()),
        report);
  }

  private static Solution.Moves moves(int[] start, int[] centers) {
    return new Solution.Moves(without(centers, start), without(start, centers));
  }

  private static int[] without(int[] sites, int[] sorted) {
    return Arrays.stream(sites).filter(site -> Arrays.binarySearch(sorted, site) < 0).toArray();
  }
}
