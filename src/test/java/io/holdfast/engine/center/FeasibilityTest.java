package io.holdfast.engine.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeasibilityTest {
  @ParameterizedTest
  @EnumSource(Objective.class)
  void agreesWithBruteForceEvenAfterTheBudgetHasExpired(Objective objective) {
    for (long seed = 0; seed < Integer.getInteger("seeds", 1000); seed++) {
      Problem problem = RandomProblems.mixed(RandomProblems.random(seed), objective, 11);
      if (BruteForce.optimum(problem) == Double.POSITIVE_INFINITY) {
        assertThatExceptionOfType(InfeasibleException.class)
            .as("seed %d", seed)
            .isThrownBy(() -> find(problem))
            .matches(InfeasibleException::isProven);
      } else {
        assertFeasible(problem, find(problem), "seed " + seed);
      }
    }
  }

  private static int[] find(Problem problem) {
    int[] start =
        IntStream.concat(Arrays.stream(problem.required()), Arrays.stream(problem.allowedSites()))
            .distinct()
            .limit(problem.k())
            .toArray();
    return Feasibility.find(problem, start, Budgets.expired());
  }

  private static void assertFeasible(Problem problem, int[] centers, String label) {
    assertThat(BruteForce.obeysConstraints(problem, centers)).as(label).isTrue();
    assertThat(BruteForce.cost(problem, centers)).as(label).isFinite();
  }
}
