package io.holdfast.engine.median;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MedianSearchTest {
  @Test
  void withTimeItFindsAndProvesTheOptimumUnderAnyOptions() {
    for (long seed = 0; seed < 700; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.mixed(random, Objective.MEDIAN, 12);
      Incumbent incumbent = Fixtures.randomIncumbent(random, problem);
      if (incumbent == null) {
        continue;
      }
      MedianSearch.improve(problem, incumbent, Fixtures.openEnded(seed));

      double optimum = BruteForce.optimum(problem);
      Fixtures.assertSound(problem, incumbent, seed);
      assertThat(incumbent.cost()).as("seed %d", seed).isCloseTo(optimum, within(1e-9 * optimum));
      assertThat(incumbent.isOptimal()).as("seed %d", seed).isTrue();
    }
  }

  @Test
  void polishingRaisesNeitherTheRadiusNorTheSumUnderAnyOptions() {
    int lowered = 0;
    for (long seed = 0; seed < 700; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.mixed(random, Objective.CENTER, 12);
      Incumbent incumbent = Fixtures.randomIncumbent(random, problem);
      if (incumbent == null) {
        continue;
      }
      Evaluation before = Fixtures.evaluate(problem, incumbent.centers());
      MedianSearch.polish(problem, incumbent, Fixtures.counted(seed));

      Evaluation after = Fixtures.evaluate(problem, incumbent.centers());
      Fixtures.assertSound(problem, incumbent, seed);
      assertThat(after.cost()).as("seed %d", seed).isLessThanOrEqualTo(before.cost());
      if (after.cost() == before.cost()) {
        assertThat(after.sum()).as("seed %d", seed).isLessThanOrEqualTo(before.sum());
      }
      lowered += after.sum() < before.sum() ? 1 : 0;
    }
    assertThat(lowered).isGreaterThan(50);
  }
}
