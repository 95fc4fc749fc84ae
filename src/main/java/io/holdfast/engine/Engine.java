package io.holdfast.engine;

import io.holdfast.engine.center.FewestCenters;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.model.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Answers a {@link Task}. It keeps no state, so any number of runs may go on at once. */
public final class Engine {
  /** The share of the time for the number of centers; the rest places that many well. */
  private static final double COUNTING_SHARE = 0.7;

  private Engine() {}

  /**
   * Runs the task on the calling thread, with any help that the control lends. The time limit
   * counts from this call.
   *
   * @throws InfeasibleException if no placement exists, or none was found
   * @throws CancellationException if the control was cancelled
   */
  public static Outcome run(Task task, RunControl control) {
    return run(task, control, new BestSoFar());
  }

  /** The same, while {@code watch} shows the best placement so far. */
  public static Outcome run(Task task, RunControl control, BestSoFar watch) {
    if (task instanceof Task.Place place) {
      return place(place, budget(place.options(), control));
    }
    if (task instanceof Task.Cover cover) {
      return cover(cover, budget(cover.options(), control));
    }
    if (task instanceof Task.Curve curve) {
      return Curves.trace(curve, budget(curve.options(), control));
    }
    return FailureReport.assess((Task.Evaluate) task, control.parallel());
  }

  /** About the most bytes that running the task holds at once, beyond the task itself. */
  public static long memoryEstimate(Task task) {
    return MemoryEstimate.of(task);
  }

  private static Solution place(Task.Place task, Budget budget) {
    Problem problem = Tabulation.ifWorthwhile(task.problem(), task.options(), budget.parallel());
    Search search = Search.run(problem, task.options(), null, budget);
    return solution(problem, search, StoppedBy.of(search.isOptimal(), budget), null, budget);
  }

  private static Solution cover(Task.Cover task, Budget budget) {
    Problem any = Tabulation.ifWorthwhile(task.problem(), task.options(), budget.parallel());
    budget.control().report(new Progress(Progress.Phase.SEARCH, Double.POSITIVE_INFINITY, 0));
    Obstacles.checkConstraints(any);
    var fewest = FewestCenters.find(any, task.radius(), budget.timeShare(COUNTING_SHARE));
    Problem problem = any.toBuilder().k(fewest.centers().length).build();
    Search search = Search.run(problem, task.options(), fewest.centers(), budget);
    boolean proven = search.isOptimal() && fewest.lowerBound() >= problem.k();
    return solution(problem, search, StoppedBy.of(proven, budget), fewest.lowerBound(), budget);
  }

  private static Solution solution(
      Problem problem,
      Search search,
      StoppedBy stoppedBy,
      @Nullable Integer kLowerBound,
      Budget budget) {
    var warnings = new ArrayList<Warning>(search.warnings());
    CloseBackups.warning(problem, search.best(), budget.parallel()).ifPresent(warnings::add);
    return new Solution(
        Placement.of(problem, search.best()),
        search.best().cost(),
        search.lowerBound(),
        search.baseline(),
        stoppedBy,
        kLowerBound,
        List.copyOf(warnings));
  }

  private static Budget budget(SolveOptions options, RunControl control) {
    return Budget.start(options.timeLimit(), options.seed(), control);
  }
}
