package io.holdfast.engine.phases;

import io.holdfast.engine.Solution;
import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.capacity.CapacitatedSearch;
import io.holdfast.engine.capacity.Plan;
import io.holdfast.engine.capacity.Relaxation;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.start.Obstacles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One search under capacities. It lends that layer the searches without them. The baseline is the
 * first plan that holds, of which the paper proves nothing.
 */
final class CapacitatedRun {
  /** About how long one entry of the lists takes to check and to report. */
  private static final double SECONDS_PER_ENTRY = 1e-6;

  private final Search search;
  private final Problem problem;
  private int[] anchors = {};
  private Solution.@Nullable Baseline baseline;
  private volatile boolean goalIsMet;

  CapacitatedRun(Search search, Problem problem) {
    this.search = search;
    this.problem = problem;
  }

  Found run(List<int[]> known, Budget budget) {
    Obstacles.checkConstraints(problem);
    var starts = new ArrayList<>(known);
    if (problem.start() != null) {
      starts.add(problem.start());
    }
    Budget searching =
        Search.leavingTimeToClose(budget, SECONDS_PER_ENTRY * problem.pointCount() * problem.maxL())
            .until(() -> goalIsMet);
    boolean improve = search.options().improve();
    Plan plan =
        CapacitatedSearch.solve(problem, this::relax, starts, improve, searching, this::note);
    budget.control().throwIfCancelled();
    return found(plan);
  }

  private Relaxation.Result relax(Problem relaxed, Budget budget) {
    // Given anchors are points of the whole problem, and mean nothing in a sample of it.
    SolveOptions given = search.options();
    SolveOptions options =
        relaxed.pointCount() == problem.pointCount()
            ? given
            : new SolveOptions(
                given.improve(), given.subroutine(), given.swaps(), null, null, given.seed());
    Found found = Search.step(options, relaxed.objective()).run(relaxed, List.of(), budget.muted());
    anchors = anchors.length == 0 ? found.baseline().anchors() : anchors;
    return new Relaxation.Result(found.best().centers(), found.lowerBound());
  }

  private void note(Plan plan) {
    Found found = found(plan);
    search.watcher().accept(() -> found);
    goalIsMet = search.goal().isMet(found.cost(), found.lowerBound());
  }

  private Found found(Plan plan) {
    Evaluation best = plan.evaluation();
    baseline =
        Objects.requireNonNullElseGet(
            baseline, () -> new Solution.Baseline(best.cost(), anchors, best.centers(), null));
    return new Found(problem, baseline, best, plan.lowerBound(), plan.warnings());
  }
}
