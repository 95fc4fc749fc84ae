package io.holdfast.engine.capacity.branching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.capacity.ByDefinition;
import io.holdfast.engine.capacity.CapacitatedSearch;
import io.holdfast.engine.capacity.Plan;
import io.holdfast.engine.capacity.RandomCapacities;
import io.holdfast.engine.capacity.Relaxation;
import io.holdfast.engine.capacity.bound.DemandBound;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.exact.ExactSearch;
import io.holdfast.engine.capacity.knapsack.Fixings;
import io.holdfast.engine.capacity.knapsack.KnapsackRelaxation;
import io.holdfast.engine.capacity.knapsack.SiteValues;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Reserve;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The tree by itself, from a poor plan and bids of 0, so that no other search can hide a fault. */
class PlanBranchAndBoundTest {
  @Test
  void endsAtTheOptimumOfABruteForceWithEveryOption() {
    int improved = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem =
          RandomCapacities.added(random, RandomProblems.planning(random, Objective.MEDIAN, 8));
      if (PlanBranchAndBound.suits(problem)) {
        double optimum = ByDefinition.optimum(problem);
        improved += Double.isFinite(optimum) && improvesTo(optimum, problem, seed) ? 1 : 0;
      }
    }
    assertThat(improved).isGreaterThan(100);
  }

  @Test
  void agreesWithTheSearchOverPlacementsWhereItHasToBranch() {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = tight(seed);
      var data = new PlanningData(problem, seed);
      BestPlan other = poorPlan(problem);
      SiteValues none = SiteValues.none(problem.siteCount());
      var exact = new ExactSearch(data, new DemandBound(problem), other, () -> none);
      while (!other.isSettled()) {
        exact.step(problem.k(), work());
      }

      improvesTo(other.cost(), problem, seed);
    }
  }

  /** Sixteen points and eight sites, whose centers are seven eighths full. */
  private static Problem tight(int seed) {
    Random random = RandomProblems.random(seed);
    double[][] columns = new double[8][];
    Arrays.setAll(
        columns,
        site -> random.doubles(16, 0, 40).map(d -> seed % 2 == 0 ? Math.rint(d) : d).toArray());
    double[] demands = random.ints(16, 1, 20).asDoubleStream().toArray();
    int l = 1 + seed % 4 / 2;
    int k = 2 + 2 * l;
    Problem problem =
        Problem.builder(Objective.MEDIAN, Spaces.matrix(columns, false), k, l)
            .weights(demands)
            .failureProbability(seed % 3 == 0 ? 0.2 : 0.5)
            .build();
    double capacity = Arrays.stream(demands).sum() * l / k * 8 / 7;
    return RandomCapacities.uniform(problem, capacity, Reserve.DEDICATED);
  }

  /** Fails unless the bound stays valid and meets the optimum. Returns if the start was dearer. */
  private static boolean improvesTo(double optimum, Problem problem, int seed) {
    var data = new PlanningData(problem, seed);
    BestPlan best = poorPlan(problem);
    double first = best.cost();
    int leastK = new DemandBound(problem).leastK();
    NearSites near = data.allSites(problem.k(), work());
    int size =
        new KnapsackRelaxation(data, Tariff.own(problem), near, leastK, Fixings.ofSites(data))
            .size();

    var tree =
        new PlanBranchAndBound(
            data, leastK, best, WholeCosts.of(problem), new double[size], work());
    while (!best.isSettled()) {
      assertThat(best.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-9));
      tree.step(work());
    }

    assertThat(best.cost()).as("seed %d", seed).isCloseTo(optimum, within(1e-9 * optimum));
    return first > optimum * (1 + 1e-9);
  }

  /** The first that holds, from random centers. */
  private static BestPlan poorPlan(Problem problem) {
    int[] centers = RandomProblems.feasiblePlacement(RandomProblems.random(1), problem);
    Relaxation atRandom = (relaxed, budget) -> new Relaxation.Result(centers, 0);
    Plan plan =
        CapacitatedSearch.solve(problem, atRandom, List.of(), false, work().budget(), p -> {});
    var best = new BestPlan(problem, better -> {});
    best.offer(plan.evaluation(), work());
    return best;
  }

  private static Work work() {
    return Work.of(Budget.start(null, 0, RunControl.serial()), Long.MAX_VALUE);
  }
}
