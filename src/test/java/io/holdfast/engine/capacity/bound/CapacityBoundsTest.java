package io.holdfast.engine.capacity.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.capacity.ByDefinition;
import io.holdfast.engine.capacity.RandomCapacities;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.knapsack.Fixings;
import io.holdfast.engine.capacity.knapsack.KnapsackRelaxation;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.work.Work;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Each bound by itself, since a whole search would hide one that passes a plan it has found. */
class CapacityBoundsTest {
  private record Solved(long seed, Problem problem, double optimum) {}

  private static final List<Solved> FEASIBLE =
      LongStream.range(1000, 1800)
          .mapToObj(
              seed -> {
                Problem problem = RandomCapacities.small(seed, 7);
                return new Solved(seed, problem, ByDefinition.optimum(problem));
              })
          .filter(solved -> Double.isFinite(solved.optimum))
          .toList();

  @Test
  void demandRulesOutNoPlacementThatHolds() {
    for (Solved solved : FEASIBLE) {
      var demand = new DemandBound(solved.problem);
      BruteForce.forEachPlacement(
          solved.problem,
          centers -> {
            if (demand.of(centers) != null || centers.length < demand.leastK()) {
              assertThat(ByDefinition.optimum(solved.problem, centers, Double.POSITIVE_INFINITY))
                  .as("seed %d", solved.seed)
                  .isInfinite();
            }
          });
    }
  }

  @Test
  void knapsacksNeverPassTheLeastSumAndOftenComeNear() {
    List<Solved> sums = of(Objective.MEDIAN);
    int near = 0;
    for (Solved solved : sums) {
      Problem problem = solved.problem;
      var data = new PlanningData(problem, solved.seed);
      Work work = work();
      int[] centers = RandomProblems.feasiblePlacement(RandomProblems.random(1), problem);
      var relaxation =
          new KnapsackRelaxation(
              data,
              Tariff.own(problem),
              data.allSites(problem.k(), work),
              new DemandBound(problem).leastK(),
              Fixings.ofSites(data));
      double[] bids = relaxation.bidsOf(Evaluation.of(problem, centers, Parallel.SERIAL));
      var bound = new KnapsackBound(relaxation, bids, KnapsackBound.Pace.COLD);
      for (int step = 0; step < 300 && !bound.hasConverged(); step++) {
        bound.raise(1.2 * solved.optimum + 1, work);
      }
      assertThat(bound.bound())
          .as("seed %d", solved.seed)
          .isLessThanOrEqualTo(solved.optimum * (1 + 1e-9) + 1e-9);
      near += bound.bound() >= 0.9 * solved.optimum ? 1 : 0;
    }
    assertThat(near).isGreaterThan(sums.size() / 3);
  }

  @Test
  void knapsacksNeverRuleOutTheLeastRadiusAndOftenHalfOfIt() {
    List<Solved> radii = of(Objective.CENTER).stream().filter(s -> s.optimum > 0).toList();
    for (Solved solved : radii) {
      assertThat(rulesOut(solved.problem, solved.optimum)).as("seed %d", solved.seed).isFalse();
    }
    assertThat(radii.stream().filter(s -> rulesOut(s.problem, s.optimum / 2)).count())
        .isGreaterThan(radii.size() / 3);
  }

  private static boolean rulesOut(Problem problem, double radius) {
    var data = new PlanningData(problem, 0);
    Work work = work().part(5 * Work.MILLISECOND);
    int leastK = new DemandBound(problem).leastK();
    return KnapsackBound.rulesOut(data, data.allSites(problem.k(), work), leastK, radius, work);
  }

  private static List<Solved> of(Objective objective) {
    return FEASIBLE.stream().filter(solved -> solved.problem.objective() == objective).toList();
  }

  private static Work work() {
    return Work.of(Budget.start(null, 0, RunControl.serial()), Long.MAX_VALUE);
  }
}
