package io.holdfast.engine.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CenterSearchTest {
  @Test
  void provesTheBruteForceOptimumUnderAnyMixOfOptions() {
    int solved = 0;
    for (long seed = 0; seed < Integer.getInteger("seeds", 1500); seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.mixed(random, Objective.CENTER, 12);
      int[] start = RandomProblems.feasiblePlacement(random, problem);
      if (start == null) {
        continue;
      }
      double optimum = BruteForce.optimum(problem);
      String label = "seed " + seed;
      var incumbent =
          new Incumbent(
              start,
              BruteForce.cost(problem, start),
              progress -> assertThat(progress.lowerBound()).as(label).isLessThanOrEqualTo(optimum));

      CenterSearch.improve(problem, incumbent, Budgets.counted(seed));

      assertHonest(problem, incumbent, label);
      assertThat(incumbent.cost()).as(label).isCloseTo(optimum, within(1e-12 * optimum));
      assertThat(incumbent.isOptimal()).as(label).isTrue();
      solved++;
    }
    assertThat(solved).isGreaterThan(500);
  }

  private static void assertHonest(Problem problem, Incumbent incumbent, String label) {
    assertThat(BruteForce.obeysConstraints(problem, incumbent.centers())).as(label).isTrue();
    assertThat(incumbent.cost()).as(label).isEqualTo(BruteForce.cost(problem, incumbent.centers()));
  }
}
