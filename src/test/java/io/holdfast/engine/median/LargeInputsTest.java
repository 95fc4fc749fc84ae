package io.holdfast.engine.median;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs too large for brute force, at so little effort that they take the large inputs' paths. */
class LargeInputsTest {
  private static final int POINTS = 4900;
  private static final int K = 20;

  private static Space grid(Random random) {
    int side = (int) Math.sqrt(POINTS);
    int[] from = IntStream.range(0, 2 * POINTS).map(edge -> edge / 2).toArray();
    int[] to = new int[from.length];
    for (int node = 0; node < POINTS; node++) {
      to[2 * node] = (node + 1) % side == 0 ? node : node + 1;
      to[2 * node + 1] = node + side < POINTS ? node + side : node;
    }
    double[] lengths = random.doubles(from.length, 1, 2).toArray();
    return Spaces.network(POINTS, from, to, lengths, Indices.upTo(POINTS), null);
  }

  static Stream<Named<Problem>> problems() {
    Random random = RandomProblems.random(1);
    Space plane = RandomSpaces.plane(random, POINTS);
    Space many =
        Spaces.coordinates(Metric.EUCLIDEAN, 12, random.doubles(12L * POINTS).toArray(), null);
    Space sites = plane.restrict(Indices.upTo(POINTS), RandomSpaces.distinct(random, POINTS, 2000));
    double[] prices = random.doubles(POINTS, 1, 30).toArray();
    double firstSpent = Arrays.stream(prices, 0, K).sum();
    double firstRadius = Fixtures.evaluate(median(plane).build(), Indices.upTo(K)).max();
    return Stream.of(
        Named.of("plain", median(plane).l(1).build()),
        Named.of("groups with a spare", median(plane).k(22).l(3).build()),
        Named.of("zones", median(plane).zones(random.ints(POINTS, -1, 3).toArray()).build()),
        Named.of(
            "own l, all charged",
            median(plane).pointL(random.ints(POINTS, 1, 4).toArray()).charge(Charge.ALL).build()),
        Named.of(
            "sites",
            median(sites)
                .required(0, 1, 2)
                .forbidden(1500)
                .weights(random.ints(POINTS, 0, 5).asDoubleStream().toArray())
                .build()),
        Named.of("separation", median(plane).minSeparation(0.01).build()),
        Named.of("many dimensions", median(many).build()),
        Named.of("network", median(grid(random)).required(0).build()),
        Named.of(
            "expected travel under a cap",
            median(plane).failureProbability(0.1).maxDistance(firstRadius).build()),
        Named.of("cover", median(plane).coverRadius(firstRadius / 3).build()),
        Named.of("opening costs", median(plane).openingCosts(prices).freeK(true).k(POINTS).build()),
        Named.of(
            "budget",
            median(plane).openingCosts(prices).budget(firstSpent).freeK(true).k(60).build()),
        Named.of("moves", median(plane).start(Indices.upTo(K)).maxMoves(6).build()),
        Named.of(
            "network with a budget",
            median(grid(random))
                .openingCosts(prices)
                .budget(firstSpent)
                .failureProbability(0.6)
                .build()),
        Named.of(
            "network with a free k",
            median(grid(random)).openingCosts(prices).freeK(true).k(200).build()));
  }

  private static Problem.Builder median(Space space) {
    return Problem.builder(Objective.MEDIAN, space, K, 2);
  }

  /** The first sites are a poor placement, but a feasible one. */
  private static Incumbent start(Problem problem) {
    return Fixtures.incumbent(
        problem, Indices.upTo(problem.constraints().isKFree() ? K : problem.k()));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void improvesAndBoundsAlikeInAnyOrderOfTheLanes(Problem problem) {
    Parallel backwards =
        (tasks, task) -> IntStream.range(0, tasks).forEach(i -> task.accept(tasks - 1 - i));
    Incumbent first = start(problem);
    Incumbent second = start(problem);
    double before = first.cost();

    MedianSearch.improve(problem, first, Fixtures.counted(0).counted(0.04));
    var control = new RunControl(backwards, progress -> {});
    MedianSearch.improve(problem, second, Budget.start(null, 0, control, () -> 0).counted(0.04));

    assertThat(BruteForce.obeysConstraints(problem, first.centers())).isTrue();
    assertThat(first.cost())
        .isLessThan(0.95 * before)
        .isEqualTo(Fixtures.evaluate(problem, first.centers()).cost());
    assertThat(first.isOptimal()).isFalse();
    assertThat(second.centers()).isEqualTo(first.centers());
    assertThat(second.lowerBound()).isEqualTo(first.lowerBound());
  }

  @ParameterizedTest
  @MethodSource("problems")
  void staysSoundWheneverTheClockEndsIt(Problem problem) {
    for (int reads : new int[] {1, 3, 9, 27, 81, 243}) {
      var clock = new AtomicLong();
      Incumbent incumbent = start(problem);

      MedianSearch.improve(
          problem,
          incumbent,
          Budget.start(Duration.ofNanos(reads), 0, RunControl.serial(), clock::getAndIncrement));

      assertThat(BruteForce.obeysConstraints(problem, incumbent.centers())).isTrue();
      assertThat(incumbent.cost())
          .isEqualTo(Fixtures.evaluate(problem, incumbent.centers()).cost());
      assertThat(incumbent.isOptimal()).isFalse();
    }
  }

  @Test
  void polishingSpreadsTheCentersThatARemotePointLeavesFree() {
    double[] coordinates = RandomProblems.random(2).doubles(2 * 500).toArray();
    coordinates[0] = 100;
    Space space = Spaces.coordinates(Metric.EUCLIDEAN, 2, coordinates, null);
    Problem problem = Problem.builder(Objective.CENTER, space, 11, 2).build();
    Incumbent incumbent = start(problem);
    Incumbent median = start(problem.toBuilder().objective(Objective.MEDIAN).build());
    double radius = incumbent.cost();

    MedianSearch.polish(problem, incumbent, Fixtures.counted(0));
    MedianSearch.improve(
        problem.toBuilder().objective(Objective.MEDIAN).build(),
        median,
        Fixtures.counted(0).counted(0.2));

    assertThat(incumbent.cost()).isLessThanOrEqualTo(radius);
    assertThat(Fixtures.evaluate(problem, incumbent.centers()).sum())
        .isLessThan(1.08 * median.cost());
  }
}
