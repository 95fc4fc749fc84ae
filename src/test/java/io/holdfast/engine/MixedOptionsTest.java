package io.holdfast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.reduce.CenterCounts;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With all options mixed at random on up to 10 points, the engine agrees with brute force. */
class MixedOptionsTest {
  private static final int SEEDS = Integer.getInteger("holdfast.seeds", 1200);

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theAnswerIsOptimalOrProvenImpossible(Objective objective) {
    int infeasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = draw(RandomProblems.random(seed), objective, 10, seed);
      double optimum = BruteForce.optimum(problem);
      if (Double.isInfinite(optimum)) {
        assertProvenImpossible(() -> Runs.solve(problem), seed);
        infeasible++;
        continue;
      }
      Solution solution = Runs.solve(problem);
      assertOptimal(problem, solution, optimum, seed);
      assertThat(solution.stoppedBy()).as("seed %d", seed).isEqualTo(StoppedBy.OPTIMAL);
      assertAssignments(problem, solution.placement(), seed);
    }
    assertThat(infeasible).isBetween(SEEDS / 50, SEEDS / 2);
  }

  @Test
  void aRadiusGetsTheFewestCenters() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = RandomProblems.random(seed);
      Problem drawn = draw(random, Objective.CENTER, 8, seed);
      Problem problem = drawn.toBuilder().k(drawn.allowedSites().length).build();
      double some = problem.space().distance(0, random.nextInt(problem.siteCount()));
      double radius = Double.isFinite(some) ? some : 1000;
      var task = new Task.Cover(problem, radius, SolveOptions.defaults(Objective.CENTER));
      int fewest = BruteForce.fewest(problem, radius);
      if (fewest < 0) {
        assertProvenImpossible(() -> Engine.run(task, RunControl.serial()), seed);
        continue;
      }
      var solution = (Solution) Engine.run(task, RunControl.serial());
      Problem placed = CenterCounts.fixed(problem, fewest);
      assertOptimal(placed, solution, BruteForce.optimum(placed), seed);
      assertThat(solution.kLowerBound()).as("seed %d", seed).isEqualTo(fewest);
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aCurveHoldsEachOptimumAndRisesOnlyByOpeningCosts(Objective objective) {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Problem problem = draw(RandomProblems.random(seed), objective, 8, seed);
      problem = CenterCounts.fixed(problem, problem.constraints().minK());
      int to = problem.allowedSites().length;
      var task =
          new Task.Curve(
              problem.toBuilder().k(to).build(),
              problem.k(),
              to,
              1,
              SolveOptions.defaults(objective));
      double[] optima = new double[to + 1];
      Arrays.fill(optima, Double.POSITIVE_INFINITY);
      for (int k = problem.k(); k <= to; k++) {
        optima[k] = BruteForce.optimum(problem.toBuilder().k(k).build());
      }
      long feasible = Arrays.stream(optima).filter(Double::isFinite).count();
      if (feasible == 0) {
        assertProvenImpossible(() -> Engine.run(task, RunControl.serial()), seed);
        continue;
      }
      var curve = (CostCurve) Engine.run(task, RunControl.serial());
      assertThat(curve.steps()).as("seed %d", seed).hasSize((int) feasible);
      double best = Double.POSITIVE_INFINITY;
      for (CostCurve.Step step : curve.steps()) {
        best =
            problem.cost().hasOpeningCosts() ? optima[step.k()] : Math.min(best, optima[step.k()]);
        assertThat(
                new double[] {
                  step.cost(), step.lowerBound(), BruteForce.cost(problem, step.centers())
                })
            .as("seed %d, k %d", seed, step.k())
            .containsExactly(new double[] {best, best, best}, within(1e-9 * best));
      }
    }
  }

  @Test
  void aShareGetsTheFewestCenters() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = RandomProblems.random(seed);
      Problem drawn = draw(random, Objective.MEDIAN, 8, seed);
      Problem problem =
          drawn.toBuilder()
              .k(drawn.allowedSites().length)
              .coverRadius(RandomProblems.someDistance(random, drawn))
              .build();
      Problem.Builder counted = problem.toBuilder().charge(Charge.LTH);
      Problem uncovered =
          (problem.cost().hasOpeningCosts() ? counted.openingCosts(null) : counted).build();
      double share = (1 + random.nextInt(10)) / 10.0;
      double weight = Arrays.stream(problem.clients()).mapToDouble(problem::weight).sum();
      double mayMiss = weight * (1 - share + 1e-10);
      var task = new Task.CoverShare(problem, share, SolveOptions.defaults(Objective.MEDIAN));
      int fewest = BruteForce.fewest(uncovered, mayMiss);
      if (fewest < 0) {
        assertProvenImpossible(() -> Engine.run(task, RunControl.serial()), seed);
        continue;
      }
      var solution = (Solution) Engine.run(task, RunControl.serial());
      int[] centers = solution.placement().centers();
      assertThat(centers).as("seed %d", seed).hasSize(fewest);
      assertThat(solution.kLowerBound()).as("seed %d", seed).isEqualTo(fewest);
      assertThat(BruteForce.cost(uncovered, centers)).as("seed %d", seed).isLessThan(mayMiss);
      assertThat(solution.cost())
          .as("seed %d", seed)
          .isCloseTo(BruteForce.cost(problem, centers), within(1e-9 * solution.cost()));
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theStartAloneClaimsNoFalseBoundAndIsNoWorseThanAGivenStart(Objective objective) {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = RandomProblems.random(seed);
      Problem drawn = RandomProblems.planning(random, objective, 9);
      int[] start = RandomProblems.feasiblePlacement(random, drawn);
      if (start == null) {
        continue;
      }
      Problem problem = drawn.toBuilder().start(start).build();
      Solution solution = Runs.baseline(problem);
      int[] centers = solution.placement().centers();
      assertThat(BruteForce.obeysConstraints(problem, centers)).as("seed %d", seed).isTrue();
      assertThat(solution.cost())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(BruteForce.cost(problem, start) * (1 + 1e-12));
      assertThat(solution.lowerBound())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(BruteForce.optimum(problem) * (1 + 1e-12));
      assertThat(centers.length - solution.moves().opened().length)
          .as("seed %d", seed)
          .isEqualTo(start.length - solution.moves().closed().length);
    }
  }

  /** Every second problem has a planner's costs and limits too. */
  private static Problem draw(Random random, Objective objective, int mostPoints, int seed) {
    return seed % 2 == 0
        ? RandomProblems.mixed(random, objective, mostPoints)
        : RandomProblems.planning(random, objective, mostPoints);
  }

  private static void assertOptimal(Problem problem, Solution solution, double optimum, int seed) {
    int[] centers = solution.placement().centers();
    assertThat(BruteForce.obeysConstraints(problem, centers)).as("seed %d", seed).isTrue();
    assertThat(
            new double[] {
              solution.cost(), solution.lowerBound(), BruteForce.cost(problem, centers)
            })
        .as("seed %d", seed)
        .containsExactly(new double[] {optimum, optimum, optimum}, within(1e-9 * optimum));
    assertThat(solution.cost()).as("seed %d", seed).isLessThanOrEqualTo(solution.baseline().cost());
  }

  private static void assertAssignments(Problem problem, Placement placement, int seed) {
    for (int point = 0; point < problem.pointCount(); point++) {
      int row = point * placement.depth();
      assertThat(
              Arrays.stream(placement.assignments(), row, row + placement.depth())
                  .filter(site -> site >= 0)
                  .toArray())
          .as("seed %d, point %d", seed, point)
          .isEqualTo(
              Arrays.stream(BruteForce.ranked(problem, point, placement.centers()))
                  .limit(problem.l(point))
                  .toArray());
      assertThat(placement.distances()[point])
          .as("seed %d, point %d", seed, point)
          .isEqualTo(BruteForce.lthDistance(problem, point, placement.centers()));
    }
  }

  private static void assertProvenImpossible(ThrowingCallable run, int seed) {
    assertThatThrownBy(run, "seed %d", seed)
        .isInstanceOfSatisfying(
            InfeasibleException.class, e -> assertThat(e.isProven()).as("seed %d", seed).isTrue());
  }
}
