package io.holdfast.engine.median;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.Instances;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MedianSearchTest {
  @Test
  void withTimeItFindsAndProvesTheOptimumUnderAnyOptions() {
    for (long seed = 0; seed < 700; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.planning(random, Objective.MEDIAN, 12);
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
      Problem problem = RandomProblems.planning(random, Objective.CENTER, 12);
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

  @ParameterizedTest
  @CsvSource({"pmed2, 10, 1, 4093", "pmed6, 5, 1, 7824", "pmed2, 10, 2, 5946"})
  void provesKnownOptimaToTheLastDigit(String instance, int k, int l, double optimum) {
    Problem problem = Problem.builder(Objective.MEDIAN, Instances.space(instance), k, l).build();
    Incumbent incumbent = Fixtures.incumbent(problem, Indices.upTo(k));

    MedianSearch.improve(problem, incumbent, Fixtures.openEnded(0));

    assertThat(incumbent.cost()).isEqualTo(optimum);
    assertThat(incumbent.lowerBound()).isEqualTo(optimum);
  }
}
