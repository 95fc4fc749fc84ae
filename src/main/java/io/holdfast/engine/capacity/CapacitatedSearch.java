package io.holdfast.engine.capacity;

import io.holdfast.engine.capacity.loads.PeakLoads;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Solves a problem with capacities, for either objective. */
public final class CapacitatedSearch {
  private CapacitatedSearch() {}

  /**
   * The best plan that is found within the budget.
   *
   * @param starts placements to try; they need not be allowed
   * @param improve false to stop at the first plan that holds
   * @param onBetter is told of each better plan or bound, on the calling thread
   * @throws InfeasibleException if no plan holds, or none was found
   */
  public static Plan solve(
      Problem problem,
      Relaxation relaxation,
      List<int[]> starts,
      boolean improve,
      Budget budget,
      Consumer<Plan> onBetter) {
    Relaxation.Result relaxed =
        relaxation.solve(problem.toBuilder().capacities(null).build(), budget);
    var placements = new ArrayList<>(starts);
    placements.add(relaxed.centers());
    Evaluation best =
        placements.stream()
            .filter(problem.constraints()::allows)
            .map(centers -> Evaluation.of(problem, centers, budget.parallel()))
            .filter(plan -> Double.isFinite(plan.cost()) && PeakLoads.hold(problem, plan))
            .min(Comparator.comparingDouble(Evaluation::cost))
            .orElseThrow(
                () -> InfeasibleException.notFound("capacity", "Raise 'capacity' or 'k'."));
    var plan = new Plan(best, Math.min(best.cost(), relaxed.lowerBound()), List.of());
    onBetter.accept(plan);
    return plan;
  }

  /**
   * No fewer centers hold the demand, wherever they stand. It is above the number of sites that may
   * open if all of them do not.
   */
  public static int leastK(Problem problem) {
    return new DemandBound(problem).leastK();
  }

  /** About the most bytes that the search holds at once, beside those of the relaxation. */
  public static long memoryEstimate(Problem problem) {
    double pairs = (double) problem.pointCount() * problem.allowedSites().length;
    double perPoint = 350 + 120.0 * problem.maxL();
    return (long)
        (problem.pointCount() * perPoint + problem.siteCount() * 120.0 + 40 * Math.min(pairs, 3e6));
  }
}
