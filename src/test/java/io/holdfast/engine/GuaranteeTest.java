package io.holdfast.engine;

import static io.holdfast.engine.model.Objective.CENTER;
import static io.holdfast.engine.model.Objective.MEDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Reduce-and-reinforce keeps every factor that it states, and the paper's lemmas hold. */
class GuaranteeTest {
  private static final double ROUNDING = 1 + 1e-9;

  @ParameterizedTest
  @CsvSource({"GONZALEZ,1,3", "HOCHBAUM_SHMOYS,1,5", "LOCAL_SEARCH,1,21", "LOCAL_SEARCH,2,17"})
  void aMetricInputGetsThePapersFactorOrBetter(Subroutine subroutine, int swaps, double factor) {
    for (int seed = 0; seed < 300; seed++) {
      Problem problem =
          RandomProblems.metric(RandomProblems.random(seed), subroutine.objective(), 9);
      Solution solution = Runs.solve(problem, Runs.plain(subroutine, swaps, null));
      assertThat(solution.baseline().guarantee()).as("seed %d", seed).isBetween(1.0, factor);
      assertThat(solution.baseline().anchors())
          .as("seed %d", seed)
          .hasSizeBetween(1, problem.k() / problem.l());
      assertHolds(problem, solution, BruteForce.optimum(problem), seed);
    }
  }

  @ParameterizedTest
  @EnumSource(Subroutine.class)
  void underAnyOptionsAStatedFactorAndTheBoundHold(Subroutine subroutine) {
    int stated = 0;
    for (int seed = 0; seed < 800; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.mixed(random, subroutine.objective(), 8);
      double optimum = BruteForce.optimum(problem);
      if (Double.isFinite(optimum)) {
        int most = Math.min(problem.pointCount(), problem.k() / problem.l());
        int[] anchors =
            random.nextBoolean()
                ? null
                : RandomSpaces.distinct(random, problem.pointCount(), 1 + random.nextInt(most));
        Solution solution = Runs.solve(problem, Runs.plain(subroutine, 1, anchors));
        assertHolds(problem, solution, optimum, seed);
        stated += solution.baseline().guarantee() == null ? 0 : 1;
      }
    }
    assertThat(stated).isGreaterThan(60);
  }

  private static void assertHolds(Problem problem, Solution solution, double optimum, int seed) {
    assertThat(BruteForce.obeysConstraints(problem, solution.placement().centers()))
        .as("seed %d", seed)
        .isTrue();
    assertThat(solution.cost())
        .as("seed %d", seed)
        .isFinite()
        .isEqualTo(solution.baseline().cost());
    assertThat(solution.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(optimum * ROUNDING);
    Double factor = solution.baseline().guarantee();
    if (factor != null) {
      assertThat(solution.cost())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(factor * optimum * ROUNDING);
    }
  }

  @Test
  void farthestFirstStartsAtTheFirstPointAndOpensEachAnchorsNearestSites() {
    Solution solution =
        Runs.baseline(Problem.builder(CENTER, Runs.line(5, 4, 7, 20, 30, 29), 4, 2).build());
    assertThat(solution.baseline().anchors()).containsExactly(0, 4);
    assertThat(solution.placement().centers()).containsExactly(0, 1, 4, 5);
    assertThat(solution.baseline().guarantee()).isEqualTo(3);
  }

  @Test
  void aSpareCenterOpensWhereItHelpsMost() {
    Space space = Runs.line(0, 1, 2, 3, 50, 51, 100, 101);
    Solution solution = Runs.baseline(Problem.builder(CENTER, space, 5, 2).build());
    assertThat(solution.placement().centers()).containsExactly(0, 1, 4, 6, 7);
  }

  @Test
  void aProvenClusteringBoundsTheSum() {
    Problem problem = Problem.builder(MEDIAN, RandomSpaces.plane(new Random(1), 200), 5, 1).build();
    assertThat(Runs.baseline(problem).gap()).isLessThan(0.5);
  }

  @Test
  void noFactorIsStatedWithoutItsPremises() {
    Problem plain = Problem.builder(CENTER, Runs.line(0, 1, 5, 9, 20), 4, 2).build();
    Space detour = Spaces.matrix(new double[][] {{0, 1, 9}, {1, 0, 1}, {9, 1, 0}}, true);
    List<Problem.Builder> unproven =
        List.of(
            plain.toBuilder().space(detour).k(2),
            plain.toBuilder().required(2),
            plain.toBuilder().minSeparation(0.5),
            plain.toBuilder().outliers(1),
            plain.toBuilder().centersAreClients(false),
            plain.toBuilder().pointL(new int[] {1, 2, 2, 2, 2}),
            plain.toBuilder().objective(MEDIAN).charge(Charge.ALL));
    assertThat(unproven)
        .allMatch(problem -> Runs.baseline(problem.build()).baseline().guarantee() == null);
  }

  @Test
  void theLthDistanceIsOneLipschitz() {
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomProblems.metric(RandomProblems.random(seed), CENTER, 12);
      double[] distances = Runs.baseline(problem).placement().distances();
      for (int one = 0; one < distances.length; one++) {
        for (int other = 0; other < distances.length; other++) {
          assertThat(distances[one])
              .as("seed %d", seed)
              .isLessThanOrEqualTo(
                  (distances[other] + problem.space().distance(one, other)) * ROUNDING);
        }
      }
    }
  }

  /** Claim 1: reinforcing costs at most the optimum and twice the anchors' own cost. */
  @ParameterizedTest
  @EnumSource(Objective.class)
  void reinforcingAddsAtMostTwiceTheAnchorsCost(Objective objective) {
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomProblems.metric(RandomProblems.random(seed), objective, 9);
      Solution.Baseline baseline = Runs.baseline(problem).baseline();
      double anchorsCost = BruteForce.cost(problem.toBuilder().l(1).build(), baseline.anchors());
      assertThat(baseline.cost())
          .as("seed %d", seed)
          .isLessThanOrEqualTo((BruteForce.optimum(problem) + 2 * anchorsCost) * ROUNDING);
    }
  }

  /**
   * Claim 2: the best plain clustering with floor(k / l) centers costs at most twice the optimum.
   */
  @ParameterizedTest
  @EnumSource(Objective.class)
  void thePlainOptimumIsAtMostTwiceTheFaultTolerantOne(Objective objective) {
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomProblems.metric(RandomProblems.random(seed), objective, 9);
      Problem plain = problem.toBuilder().k(problem.k() / problem.l()).l(1).build();
      assertThat(Runs.solve(plain).cost())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(2 * Runs.solve(problem).cost() * ROUNDING);
    }
  }
}
