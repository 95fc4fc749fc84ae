package io.holdfast.engine.counting;

import io.holdfast.engine.CostCurve;
import io.holdfast.engine.CostCurve.Step;
import io.holdfast.engine.Placement;
import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Task;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.phases.Found;
import io.holdfast.engine.phases.Search;
import io.holdfast.engine.reduce.CenterCounts;
import io.holdfast.engine.report.Placements;
import io.holdfast.engine.report.Solutions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Solves for each k of a range in turn, each from the placement before it. */
public final class Curves {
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

  public static CostCurve trace(Problem problem, Task.Curve task, Budget budget) {
    var curves = new Curves(task.options());
    int count = (task.to() - task.from()) / task.step() + 1;
    for (int i = 0; i < count; i++) {
      Budget share =
          budget.openEnded()
              ? budget.timeShare(1.0 / (count - i))
              : budget.counted(Math.min(1, EFFORT / count));
      curves.solve(CenterCounts.fixed(problem, task.from() + i * task.step()), share);
    }
    return curves.finish(problem, budget);
  }

  private void solve(Problem problem, Budget budget) {
    Step before = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    List<int[]> known = before == null ? List.of() : List.of(before.centers());
    Found found;
    try {
      found = Search.of(options).run(problem, known, budget);
    } catch (InfeasibleException e) {
      withoutPlacement.add(problem.k());
      failure = failure == null || failure.isProven() ? e : failure;
      return;
    }
    warnings.addAll(found.warnings());
    int k = problem.k();
    double bound = found.lowerBound();
    if (before != null && before.cost() < found.cost() && !problem.cost().hasOpeningCosts()) {
      withFewerCenters.add(k);
      steps.add(
          new Step(k, before.cost(), bound, before.centers(), before.loads(), before.service()));
    } else {
      Placement best = Placements.of(problem, found.best());
      steps.add(new Step(k, found.cost(), bound, best.centers(), best.loads(), best.service()));
    }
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
              "Under %s, every placement found for k = %s costs more than one with fewer centers, so the curve repeats that one."
                  .formatted(competition(problem), withFewerCenters)));
    }
    if (!problem.cost().hasOpeningCosts()) {
      levelBounds(problem.constraints().sitesCompete());
    }
    boolean proven = steps.stream().allMatch(Step::optimal);
    boolean closeEnough =
        options.targetGap() > 0 && steps.stream().allMatch(s -> s.gap() <= options.targetGap());
    return new CostCurve(
        List.copyOf(steps),
        Solutions.stoppedBy(proven, closeEnough, budget),
        List.copyOf(warnings));
  }

  /** The options by which more centers can be worse. */
  private static String competition(Problem problem) {
    var fields = new ArrayList<String>();
    if (problem.minSeparation() > 0) {
      fields.add("minSeparation");
    }
    problem.constraints().spendingLimits().forEach(limit -> fields.add(limit.field()));
    if (problem.capacities() != null) {
      fields.add("capacity");
    }
    return "'" + String.join("' and '", fields) + "'";
  }

  /**
   * More centers never cost more, so a bound for a larger k holds for a smaller one. Where sites
   * compete they may, so there the later bound gives way instead.
   */
  private void levelBounds(boolean sitesCompete) {
    if (sitesCompete) {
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
    steps.set(
        i, new Step(step.k(), step.cost(), bound, step.centers(), step.loads(), step.service()));
  }
}
