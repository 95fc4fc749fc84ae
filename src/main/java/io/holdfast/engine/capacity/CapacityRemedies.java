package io.holdfast.engine.capacity;

import io.holdfast.engine.capacity.bound.DemandBound;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.capacity.loads.PeakLoads;
import io.holdfast.engine.capacity.misfit.Amounts;
import io.holdfast.engine.capacity.misfit.Misfits;
import io.holdfast.engine.capacity.stages.Shares;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What k or capacity would do, where no plan holds. Each value is named only after the search has
 * found a plan with it, by the same steps that a request with that value begins with.
 */
final class CapacityRemedies {
  private static final int MOST_TRIES = 6;

  /** A try gets this share of a request's work. */
  private static final double EFFORT = 0.04;

  /** The first capacity to try is this far above what the demand needs by its sum alone. */
  private static final double FIRST_MARGIN = 1.05;

  private final Problem problem;
  private final Relaxation relaxation;
  private final Relaxation.Result relaxed;
  private final List<int[]> starts;
  private final Budget budget;

  CapacityRemedies(
      Problem problem,
      Relaxation relaxation,
      Relaxation.Result relaxed,
      List<int[]> starts,
      Budget budget) {
    this.problem = problem;
    this.relaxation = relaxation;
    this.relaxed = relaxed;
    this.starts = starts;
    this.budget = budget.muted();
  }

  /** A sentence for an error. No k is tried if that is free, or if the least is above the sites. */
  String describe(int leastK) {
    var found = new ArrayList<String>();
    // A search with a part of the work is one of many, whose failures are expected and not shown.
    if (budget.effort() >= 1) {
      enoughCenters(leastK).ifPresent(k -> found.add("'k' = " + k));
      enoughCapacity()
          .ifPresent(c -> found.add("a 'capacity' of %s at every site".formatted(Amounts.text(c))));
    }
    return found.isEmpty()
        ? "Raise 'capacity', or allow more centers."
        : "A plan holds with %s.".formatted(String.join(", or with ", found));
  }

  private OptionalInt enoughCenters(int leastK) {
    int sites = problem.allowedSites().length;
    int k = Math.max(leastK, problem.k() + 1);
    int step = 1 + k / 25;
    Budget half = budget.timeShare(0.5);
    for (int tries = 0; tries < MOST_TRIES && k <= sites && !half.expired(); tries++) {
      if (holds(problem.toBuilder().k(k).build(), relaxation, half)) {
        return OptionalInt.of(k);
      }
      k = k == sites ? k + 1 : Math.min(sites, k + step);
      step += tries * step / 2;
    }
    return OptionalInt.empty();
  }

  /** Bisects below the capacity with which the nearest lists hold. */
  private OptionalDouble enoughCapacity() {
    Evaluation nearest = Evaluation.of(problem, relaxed.centers(), budget.parallel());
    double peak = Arrays.stream(PeakLoads.of(problem, nearest).loads()).max().orElse(0);
    double enough = Amounts.roundedUp(peak);
    double tooLittle = 0;
    // The sums alone rule out much at little cost.
    for (double step = enough / 2; step > enough / 256 && !budget.expired(); step /= 2) {
      Problem changed = withCapacity(tooLittle + step);
      tooLittle += Misfits.quick(changed, new DemandBound(changed)).isPresent() ? step : 0;
    }
    double next = Amounts.roundedUp(tooLittle * FIRST_MARGIN);
    for (int tries = 0; tries < MOST_TRIES && next < enough && !budget.expired(); tries++) {
      if (holds(withCapacity(next), this::relaxAgain, budget)) {
        enough = next;
      } else {
        tooLittle = next;
      }
      next = Amounts.roundedUp((tooLittle + enough) / 2);
    }
    return Double.isFinite(nearest.cost()) ? OptionalDouble.of(enough) : OptionalDouble.empty();
  }

  private Relaxation.Result relaxAgain(Problem unlimited, Budget part) {
    boolean same =
        unlimited.constraints().minK() == problem.constraints().minK()
            && unlimited.k() == problem.k();
    return same ? relaxed : relaxation.solve(unlimited, part);
  }

  private Problem withCapacity(double capacity) {
    Capacities given = Outages.capacitiesOf(problem);
    double[] capacities = new double[problem.siteCount()];
    Arrays.fill(capacities, capacity);
    var changed = new Capacities(capacities, given.demand(), given.reserve());
    return problem.toBuilder().capacities(changed).build();
  }

  private boolean holds(Problem changed, Relaxation solver, Budget part) {
    var run = new PlanningRun(changed, part, plan -> {});
    if (Misfits.quick(changed, run.demand).isPresent()) {
      return false;
    }
    try {
      new FirstPlan(run, solver, part)
          .find(starts, centers -> centers, Work.of(part, EFFORT * Shares.byDefault(changed)));
    } catch (InfeasibleException evenWithoutCapacities) {
      return false;
    }
    return run.best.exists();
  }
}
