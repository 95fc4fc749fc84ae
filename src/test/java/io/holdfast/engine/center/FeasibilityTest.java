package io.holdfast.engine.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeasibilityTest {
  @ParameterizedTest
  @EnumSource(Objective.class)
  void agreesWithBruteForceEvenAfterTheBudgetHasExpired(Objective objective) {
    for (long seed = 0; seed < 900; seed++) {
      Problem problem = RandomProblems.planning(RandomProblems.random(seed), objective, 11);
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

  @Test
  void servesEveryPartOfALargeDisconnectedNetworkOrProvesThatKIsTooSmall() {
    int[] from = IntStream.range(0, 20_000).filter(node -> node % 200 != 199).toArray();
    double[] lengths = Arrays.stream(from).mapToDouble(node -> 1).toArray();
    Space paths =
        Spaces.network(
            20_000,
            from,
            Arrays.stream(from).map(node -> node + 1).toArray(),
            lengths,
            Indices.upTo(20_000),
            null);

    int[] centers = find(Problem.builder(Objective.MEDIAN, paths, 200, 2).build());

    assertThat(Arrays.stream(centers).map(node -> node / 200).toArray())
        .isEqualTo(IntStream.range(0, 200).map(i -> i / 2).toArray());
    assertThatExceptionOfType(InfeasibleException.class)
        .isThrownBy(() -> find(Problem.builder(Objective.MEDIAN, paths, 199, 2).build()))
        .withMessageContaining("proven")
        .withMessageContaining("k = 199");
  }

  @Test
  void packsMoreSeparatedCentersThanTakingThemInOrderWould() {
    Problem problem = separated(40, 0.16);

    assertFeasible(problem, find(problem), "40 centers");
  }

  @Test
  void provesAtOnceThatFarTooManySeparatedCentersDoNotFit() {
    assertThatExceptionOfType(InfeasibleException.class)
        .isThrownBy(() -> find(separated(40, 0.5)))
        .matches(InfeasibleException::isProven)
        .withMessageContaining("'minSeparation' 0.5");
  }

  @Test
  void claimsNoProofWhenItOnlyFailedToFindAPlacement() {
    assertThatExceptionOfType(InfeasibleException.class)
        .isThrownBy(() -> find(separated(55, 0.16)))
        .matches(refusal -> !refusal.isProven() && refusal.field().equals("minSeparation"));
  }

  @Test
  void provesThatABudgetAndFewMovesClashThoughEachAloneCanBeKept() {
    // Today's 20 sites cost 10 each and all others 1, so five moves leave 155 to pay.
    double[] prices = IntStream.range(0, 600).mapToDouble(site -> site < 20 ? 10 : 1).toArray();
    Problem.Builder builder =
        Problem.builder(Objective.CENTER, RandomSpaces.plane(new Random(1), 600), 20, 2)
            .openingCosts(prices)
            .start(Indices.upTo(20))
            .maxMoves(5);

    assertFeasible(builder.budget(155.0).build(), find(builder.build()), "budget 155");
    assertThatExceptionOfType(InfeasibleException.class)
        .isThrownBy(() -> find(builder.budget(150.0).build()))
        .matches(InfeasibleException::isProven)
        .withMessageContaining(
            "raise 'budget' to 155, or raise 'maxMoves' to 6, or lower 'k' to 19.");
  }

  private static Problem separated(int k, double separation) {
    return Problem.builder(Objective.CENTER, RandomSpaces.plane(new Random(1), 5000), k, 2)
        .minSeparation(separation)
        .build();
  }

  private static int[] find(Problem problem) {
    return Feasibility.find(problem, Cases.firstSites(problem), Budgets.expired());
  }

  private static void assertFeasible(Problem problem, int[] centers, String label) {
    assertThat(BruteForce.obeysConstraints(problem, centers)).as(label).isTrue();
    assertThat(BruteForce.cost(problem, centers)).as(label).isFinite();
  }
}
