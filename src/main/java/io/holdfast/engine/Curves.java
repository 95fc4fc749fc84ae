package io.holdfast.engine;

import io.holdfast.engine.CostCurve.Step;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.reduce.Reinforcement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Solves for each k of a range in turn, each from the placement before it. */
final class Curves {
  /** A whole curve does the counted work of at most this many single requests. */
  private static final double EFFORT = 3;

  private final SolveOptions options;
  private final List<Step> steps = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final List<Integer> withoutPlacement = new ArrayList<>();
  private final List<Integer> withFewerCenters = new ArrayList<>();
  private @Nullable InfeasibleException failure;

  private Curves(SolveOptions options) {
    this.options = options;
  }

  static CostCurve trace(Task.Curve task, Budget budget) {
    Problem problem = Tabulation.ifWorthwhile(task.problem(), task.options(), budget.parallel());
    var curves = new Curves(task.options());
    int count = (task.to() - task.from()) / task.step() + 1;
    for (int i = 0; i < count; i++) {
      Budget share =
          budget.openEnded()
              ? budget.timeShare(1.0 / (count - i))
              : budget.counted(Math.min(1, EFFORT / count));
      curves.solve(problem.toBuilder().k(task.from() + i * task.step()).build(), share);
    }
    return curves.finish(problem, budget);
  }

  private void solve(Problem problem, Budget budget) {
    Step before = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    Search search;
    try {
      search = Search.run(problem, options, grown(problem, before, budget), budget);
    } catch (InfeasibleException e) {
      withoutPlacement.add(problem.k());
      failure = failure == null || failure.isProven() ? e : failure;
      return;
    }
    warnings.addAll(search.warnings());
    Evaluation best = search.best();
    if (before != null && before.cost() < best.cost()) {
      withFewerCenters.add(problem.k());
      steps.add(
          new Step(
              problem.k(), before.cost(), search.lowerBound(), before.centers(), before.loads()));
    } else {
      double[] loads = Placement.loads(problem, best);
      steps.add(new Step(problem.k(), best.cost(), search.lowerBound(), best.centers(), loads));
    }
  }

  /** The placement before, with more centers: it costs no more. Null if it is not feasible. */
  private static int @Nullable [] grown(Problem problem, @Nullable Step before, Budget budget) {
    if (before == null) {
      return null;
    }
    int[] centers = Reinforcement.extend(problem, before.centers(), budget);
    return Separation.holds(problem, centers) ? centers : null;
  }

  private CostCurve finish(Problem problem, Budget budget) {
    if (failure != null) {
      if (steps.isEmpty()) {
        throw failure;
      }
      warnings.add(
          new Warning(
              "k-without-placement",
              "The curve leaves out k = %s. %s".formatted(withoutPlacement, failure.getMessage())));
    }
    if (!withFewerCenters.isEmpty()) {
      warnings.add(
          new Warning(
              "fewer-centers-are-better",
              "Under 'minSeparation', every placement found for k = %s costs more than one with fewer centers, so the curve repeats that one."
                  .formatted(withFewerCenters)));
    }
    levelBounds(problem.minSeparation() > 0);
    boolean proven = steps.stream().allMatch(Step::optimal);
    return new CostCurve(List.copyOf(steps), StoppedBy.of(proven, budget), List.copyOf(warnings));
  }

  /**
   * More centers never cost more, so a bound for a larger k holds for a smaller one. Separated
   * centers may, so there the later bound gives way instead.
   */
  private void levelBounds(boolean separated) {
    if (separated) {
      for (int i = 1; i < steps.size(); i++) {
        setBound(i, Math.min(steps.get(i).lowerBound(), steps.get(i - 1).lowerBound()));
      }
    } else {
      for (int i = steps.size() - 2; i >= 0; i--) {
        setBound(i, Math.max(steps.get(i).lowerBound(), steps.get(i + 1).lowerBound()));
      }
    }
  }

  private void setBound(int i, double bound) {
    Step step = steps.get(i);
    steps.set(i, new Step(step.k(), step.cost(), bound, step.centers(), step.loads()));
  }
}
