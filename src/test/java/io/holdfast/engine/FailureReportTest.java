package io.holdfast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.Assessment.Loss;
import io.holdfast.engine.Assessment.Takeover;
import io.holdfast.engine.Assessment.Trips;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FailureReportTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Centers at 0 and 1 in one zone, and at 10 in another. */
  private static final Problem STREET =
      Problem.builder(Objective.CENTER, Runs.line(0, 1, 4, 10), 3, 2)
          .weights(new double[] {1, 1, 2, 6})
          .zones(new int[] {0, 0, -1, 1})
          .build();

  private static Assessment assess(Problem problem, int[] centers, int... failed) {
    return (Assessment)
        Engine.run(new Task.Evaluate(problem, centers, failed), RunControl.serial());
  }

  @Test
  void tripsAreWeightedAndGrowAsZonesFail() {
    assertThat(assess(STREET, new int[] {0, 1, 3}).levels())
        .containsExactly(new Trips(3, 0.6, 0, 3, 3, 3, 0), new Trips(10, 8.5, 9, 9, 10, 10, 0));
  }

  @Test
  void aLossNamesWhoTakesTheLoad() {
    Assessment report = assess(STREET, new int[] {0, 1, 3});
    assertThat(report.centerLosses().get(1))
        .isEqualTo(new Loss(1, 3, 2, 0, 4, 3, List.of(new Takeover(0, 3))));
    assertThat(report.zoneLosses().get(0))
        .isEqualTo(new Loss(0, 4, 3, 0, 10, 25, List.of(new Takeover(3, 4))));
  }

  @Test
  void failedCentersCountAsAbsent() {
    Assessment report = assess(STREET, new int[] {0, 1, 3}, 3);
    assertThat(report.placement().centers()).containsExactly(0, 1);
    assertThat(report.placement().max()).isEqualTo(NONE);
    assertThat(report.levels().get(0).max()).isEqualTo(9);
    assertThat(report.levels().get(1).unserved()).isEqualTo(4);
    assertThat(report.warnings()).extracting(Warning::code).containsExactly("points-lack-centers");
  }

  @Test
  void eachLossEqualsScoringWithoutThatCenter() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.mixed(random, Objective.MEDIAN, 12);
      int[] centers = RandomSpaces.distinct(random, problem.siteCount(), problem.k());
      Assessment report = assess(problem, centers, Arrays.copyOf(centers, random.nextInt(2)));
      int[] up = report.placement().centers();
      Problem nearestOnly = problem.toBuilder().l(1).pointL(null).build();
      for (Loss loss : report.centerLosses()) {
        int[] rest = Arrays.stream(up).filter(site -> site != loss.subject()).toArray();
        double worst = -1;
        double added = 0;
        for (int point : problem.clients()) {
          double after = BruteForce.lthDistance(nearestOnly, point, rest);
          if (after < NONE) {
            worst = Math.max(worst, after);
            added +=
                problem.weight(point) * (after - BruteForce.lthDistance(nearestOnly, point, up));
          }
        }
        assertThat(loss.worstTrip()).as("seed %d", seed).isEqualTo(worst < 0 ? NONE : worst);
        assertThat(loss.addedDistance()).as("seed %d", seed).isCloseTo(added, within(1e-9 * added));
      }
    }
  }
}
