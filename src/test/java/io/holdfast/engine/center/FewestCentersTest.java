package io.holdfast.engine.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Slack;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FewestCentersTest {
  @Test
  void provesTheBruteForceNumberUnderAnyMixOfOptions() {
    for (long seed = 0; seed < 500; seed++) {
      Random random = RandomProblems.random(seed);
      Problem drawn = RandomProblems.planning(random, Objective.CENTER, 11);
      Problem problem = drawn.toBuilder().k(drawn.allowedSites().length).build();
      double distance =
          problem
              .space()
              .distance(random.nextInt(problem.pointCount()), random.nextInt(problem.siteCount()));
      double radius = Math.min(distance, 1e9);
      int fewest = BruteForce.fewest(problem, radius);
      String label = "seed " + seed;
      if (fewest < 0) {
        assertThatExceptionOfType(InfeasibleException.class)
            .as(label)
            .isThrownBy(() -> FewestCenters.find(problem, radius, Budgets.counted(0)))
            .matches(InfeasibleException::isProven);
        continue;
      }

      Fewest found = FewestCenters.find(problem, radius, Budgets.counted(seed));

      assertThat(found.centers()).as(label).hasSize(fewest);
      assertThat(found.lowerBound()).as(label).isEqualTo(fewest);
      assertKeeps(problem, found, radius, label);
    }
  }

  @Test
  void comesCloseToTheKnownNumberOnALargeGridFromBothSides() {
    // Squares of side 41 cover a side of 120 in three rows of three, and no fewer do.
    Problem problem = anyNumber(Cases.grid(Metric.CHEBYSHEV, 120), 1);

    Fewest found = FewestCenters.find(problem, 20, Budgets.counted(0).counted(0.3));

    assertKeeps(problem, found, 20, "grid");
    assertThat(found.centers().length).isBetween(9, 12);
    assertThat(found.lowerBound()).isBetween(8, 9);
  }

  @Test
  void givesACoverEvenAfterTheBudgetHasExpired() {
    Problem problem = anyNumber(Cases.grid(Metric.EUCLIDEAN, 40), 2);

    assertKeeps(problem, FewestCenters.find(problem, 5, Budgets.expired()), 5, "expired");
  }

  @Test
  void namesThePointThatNoCentersCouldServe() {
    Problem problem =
        anyNumber(Spaces.coordinates(Metric.EUCLIDEAN, 1, new double[] {0, 1, 9}, null), 2);

    assertThatExceptionOfType(InfeasibleException.class)
        .isThrownBy(() -> FewestCenters.find(problem, 2, Budgets.counted(0)))
        .withMessageContaining("Point '2'")
        .withMessageContaining("at least 8");
  }

  private static Problem anyNumber(Space space, int l) {
    return Problem.builder(Objective.CENTER, space, space.siteCount(), l).build();
  }

  private static void assertKeeps(Problem problem, Fewest found, double radius, String label) {
    Problem sized = problem.toBuilder().freeK(false).k(found.centers().length).build();
    assertThat(BruteForce.obeysConstraints(sized, found.centers())).as(label).isTrue();
    assertThat(BruteForce.cost(sized, found.centers()))
        .as(label)
        .isLessThanOrEqualTo(Slack.atMost(radius));
  }
}
