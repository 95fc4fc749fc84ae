package io.holdfast.engine.phases;

import io.holdfast.engine.Solution;
import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Subroutine;
import io.holdfast.engine.center.CenterSearch;
import io.holdfast.engine.median.MedianSearch;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.reduce.CenterCounts;
import io.holdfast.engine.start.KnownPlacements;
import io.holdfast.engine.start.Start;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The phases for one problem: the start, the search and the final score.
 *
 * @param watcher is handed the means to score each better placement, which any thread may use
 */
public record Search(SolveOptions options, Goal goal, Consumer<Supplier<Found>> watcher) {

  /** The share of the time for the radius; the rest lowers the sum of distances within it. */
  private static final double RADIUS_SHARE = 0.95;

  /** Time is kept back for this many passes over all points, to put the result together. */
  private static final double CLOSING_PASSES = 4;

  /** The failure report takes about as many again. */
  private static final double REPORT_PASSES = 6;

  /** With time for fewer than these, a search would end with its first step, and too late. */
  private static final double LEAST_SEARCH_PASSES = 3;

  /** A start that passes the time limit by more than this share of it is reported. */
  private static final double NOTABLE_OVERRUN = 0.1;

  /** A search that ends at the options' target gap, and that nobody watches. */
  public static Search of(SolveOptions options) {
    return new Search(options, Goal.ofGap(options.targetGap()), found -> {});
  }

  /** A search within a search: it has no limit, target or report of its own. */
  public static Search step(SolveOptions options, Objective objective) {
    boolean fits = options.subroutine().objective() == objective;
    return of(
        new SolveOptions(
            options.improve(),
            fits ? options.subroutine() : Subroutine.defaultFor(objective),
            fits ? options.swaps() : 1,
            options.anchors(),
            null,
            options.seed()));
  }

  public Search until(Goal other) {
    return new Search(options, other, watcher);
  }

  public Search watchedBy(Consumer<Supplier<Found>> other) {
    return new Search(options, goal, other);
  }

  /** The result is no worse than a feasible one of the known placements, or the problem's start. */
  public Found run(Problem problem, List<int[]> known, Budget budget) {
    if (problem.capacities() != null) {
      return new CapacitatedRun(this, problem).run(known, budget);
    }
    List<int[]> candidates = KnownPlacements.allowed(problem, known, budget);
    Start start = Start.find(problem, options, candidates, budget);
    Evaluation first = start.bestKnown();
    var tracker = new Tracker(problem, start, budget);
    Incumbent incumbent = tracker.incumbent;
    overrun(budget).ifPresent(incumbent::warn);
    incumbent.prove(hasOnePlacement(problem) ? first.cost() : start.lowerBound());
    if (options.improve() && !hasOnePlacement(problem)) {
      double passes = CLOSING_PASSES + (options.failureReport() ? REPORT_PASSES : 0);
      Budget searching =
          budget.secondsLeft() < LEAST_SEARCH_PASSES * start.scoringSeconds()
              ? budget.timeShare(0)
              : leavingTimeToClose(budget, passes * start.scoringSeconds());
      improve(
          CenterCounts.narrow(problem, first), incumbent, searching.until(() -> tracker.goalIsMet));
    }
    budget.control().throwIfCancelled();
    incumbent.enter(Progress.Phase.EVALUATE);
    Evaluation last =
        Arrays.equals(incumbent.centers(), first.centers())
            ? first
            : Evaluation.of(problem, incumbent.centers(), budget.parallel());
    // A search adds up in its own order, so its tie may be a loss in the last digit. And nobody
    // wants to move centers for a tie.
    boolean stays =
        last.cost() > first.cost()
            || (problem.start() != null
                && last.cost() == first.cost()
                && last.sum() >= first.sum());
    Evaluation best = stays ? first : last;
    double bound =
        incumbent.isOptimal() ? best.cost() : Math.min(incumbent.lowerBound(), best.cost());
    return new Found(problem, start.baseline(), best, bound, incumbent.warnings());
  }

  /** Keeps back these seconds and the caller's overhead, but no more than a third of the time. */
  static Budget leavingTimeToClose(Budget budget, double seconds) {
    double closing = seconds + budget.control().overhead().toNanos() / 1e9;
    return budget.endingEarlierBy(Math.min(closing, budget.secondsLeft() / 3));
  }

  private Optional<Warning> overrun(Budget budget) {
    Duration limit = options.timeLimit();
    if (limit == null || budget.secondsOver() <= NOTABLE_OVERRUN * limit.toNanos() / 1e9) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "start-overran-time-limit",
            "Even the first placement took longer than 'timeLimit', so it was not improved. Raise 'timeLimit'."));
  }

  private static boolean hasOnePlacement(Problem problem) {
    return problem.constraints().minK() == problem.allowedSites().length
        || problem.k() == problem.required().length;
  }

  private static void improve(Problem problem, Incumbent incumbent, Budget budget) {
    incumbent.enter(Progress.Phase.SEARCH);
    if (Enumeration.isAffordable(problem)) {
      int[] best = Enumeration.solve(problem);
      incumbent.offer(best, Evaluation.of(problem, best, budget.parallel()).cost());
      incumbent.prove(incumbent.cost());
    } else if (problem.objective() == Objective.MEDIAN) {
      MedianSearch.improve(problem, incumbent, budget);
    } else {
      CenterSearch.improve(problem, incumbent, budget.timeShare(RADIUS_SHARE));
      MedianSearch.polish(problem, incumbent, budget.counted(1));
    }
  }

  /** Passes an incumbent's progress on to the caller, the watcher and the goal. */
  private final class Tracker {
    final Incumbent incumbent;
    volatile boolean goalIsMet;
    private final Problem problem;
    private final Solution.Baseline baseline;
    private final Budget budget;

    Tracker(Problem problem, Start start, Budget budget) {
      this.problem = problem;
      this.budget = budget;
      baseline = start.baseline();
      incumbent = new Incumbent(start.bestKnown().centers(), start.bestKnown().cost(), this::note);
    }

    private void note(Progress progress) {
      int[] centers = incumbent.centers();
      watcher.accept(
          () -> {
            Evaluation best = Evaluation.of(problem, centers, Parallel.SERIAL);
            double bound = Math.min(progress.lowerBound(), best.cost());
            return new Found(problem, baseline, best, bound, List.of());
          });
      budget.control().report(progress);
      goalIsMet = goal.isMet(progress.cost(), progress.lowerBound());
    }
  }
}
