package io.holdfast.engine.center.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On a line the linear programme is exact, so the rounds must come close to the optimum. */
class ColumnGenerationTest {
  private static final int GROUPS = 12;
  private static final int POINTS = 101 * GROUPS;

  /** Twin centers one step apart serve 100 points within 50, so 101 points take 51. */
  private static final double OPTIMUM = 51;

  static Stream<Named<Space>> lines() {
    int[] from = Indices.upTo(POINTS - 1);
    int[] to = Arrays.stream(from).map(node -> node + 1).toArray();
    double[] lengths = Arrays.stream(from).mapToDouble(edge -> 1).toArray();
    double[] positions = IntStream.range(0, POINTS).asDoubleStream().toArray();
    return Stream.of(
        Named.of("coordinates", Spaces.coordinates(Metric.EUCLIDEAN, 1, positions, null)),
        Named.of("network", Spaces.network(POINTS, from, to, lengths, Indices.upTo(POINTS), null)));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void comesCloseToTheOptimumFromAPoorPlacement(Space line) {
    Problem problem = Problem.builder(Objective.CENTER, line, 2 * GROUPS, 2).build();
    Work work = Work.of(Budget.start(null, 0, RunControl.serial(), () -> 0), Long.MAX_VALUE);
    var pricing = new ColumnGeneration(problem, null, new SplittableRandom(1));

    double bound = OPTIMUM / 2;
    for (int round = 0; round < 10; round++) {
      bound = pricing.radiusBound(bound, 1.5 * OPTIMUM, new int[0], work);
    }

    assertThat(bound).isBetween(0.95 * OPTIMUM, OPTIMUM);
  }
}
