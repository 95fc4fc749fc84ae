package io.holdfast.engine.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FewestCentersTest {
  @Test
  void provesTheBruteForceNumberUnderAnyMixOfOptions() {
    for (long seed = 0; seed < Integer.getInteger("seeds", 1000); seed++) {
      Random random = RandomProblems.random(seed);
      Problem drawn = RandomProblems.mixed(random, Objective.CENTER, 11);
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

  private static void assertKeeps(Problem problem, Fewest found, double radius, String label) {
    Problem sized = problem.toBuilder().k(found.centers().length).build();
    assertThat(BruteForce.obeysConstraints(sized, found.centers())).as(label).isTrue();
    assertThat(BruteForce.cost(sized, found.centers())).as(label).isLessThanOrEqualTo(radius);
  }
}
