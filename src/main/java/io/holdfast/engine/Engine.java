package io.holdfast.engine;

import io.holdfast.engine.counting.Counting;
import io.holdfast.engine.counting.Curves;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.phases.Found;
import io.holdfast.engine.phases.MemoryEstimate;
import io.holdfast.engine.phases.Search;
import io.holdfast.engine.phases.Tabulation;
import io.holdfast.engine.report.FailureReport;
import io.holdfast.engine.report.RemotePoints;
import io.holdfast.engine.report.Solutions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Answers a {@link Task}. It keeps no state, so any number of runs may go on at once. */
public final class Engine {
  private Engine() {}

  /**
   * Runs the task on the calling thread, with any help that the control lends. The time limit
   * counts from this call.
   *
   * @throws IllegalArgumentException if the task has no meaning
   * @throws InfeasibleException if no placement exists, or none was found
   * @throws CancellationException if the control was cancelled
   */
  public static Outcome run(Task task, RunControl control) {
    return run(task, control, new BestSoFar());
  }

  /** The same, while {@code watch} shows the best placement so far. */
  public static Outcome run(Task task, RunControl control, BestSoFar watch) {
    TaskChecks.check(task);
    if (!(task instanceof Task.Solve solve)) {
      return FailureReport.assess((Task.Evaluate) task, control.parallel());
    }
    SolveOptions options = solve.options();
    Budget budget = Budget.start(options.timeLimit(), options.seed(), control);
    Problem problem = Tabulation.ifWorthwhile(task.problem(), options, budget);
    if (task instanceof Task.Curve curve) {
      return Curves.trace(problem, curve, budget);
    }
    if (task instanceof Task.Place) {
      Search search = watched(options, watch);
      Found found = search.run(problem, List.of(), budget);
      return solution(found, found.isOptimal(), null, options, budget);
    }
    control.report(new Progress(Progress.Phase.SEARCH, Double.POSITIVE_INFINITY, 0));
    Counting counting =
        task instanceof Task.Cover cover
            ? Counting.forRadius(problem, cover.radius(), watched(options, watch), budget)
            : Counting.forShare(
                problem, ((Task.CoverShare) task).share(), watched(options, watch), budget);
    return solution(
        counting.found(), counting.isOptimal(), counting.kLowerBound(), options, budget);
  }

  /** About the most bytes that running the task holds at once, beyond the task itself. */
  public static long memoryEstimate(Task task) {
    return MemoryEstimate.of(task);
  }

  private static Search watched(SolveOptions options, BestSoFar watch) {
    return Search.of(options).watchedBy(found -> watch.set(() -> interim(found.get(), options)));
  }

  private static Solution interim(Found found, SolveOptions options) {
    StoppedBy stoppedBy = found.isOptimal() ? StoppedBy.OPTIMAL : StoppedBy.REQUEST;
    return Solutions.of(found, options, stoppedBy, null, List.of(), Parallel.SERIAL);
  }

  private static Solution solution(
      Found found,
      boolean proven,
      @Nullable Integer kLowerBound,
      SolveOptions options,
      Budget budget) {
    boolean closeEnough = options.targetGap() > 0 && found.gap() <= options.targetGap();
    StoppedBy stoppedBy = Solutions.stoppedBy(proven, closeEnough, budget);
    List<Warning> advice = new ArrayList<>();
    if (options.improve() && kLowerBound == null) {
      RemotePoints.warning(found, options, budget).ifPresent(advice::add);
    }
    return Solutions.of(found, options, stoppedBy, kLowerBound, advice, budget.parallel());
  }
}
