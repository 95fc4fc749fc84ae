package io.holdfast.engine.median.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.median.Fixtures;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.search.MultiStartSearch;
import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of input gets a useful bound from rounds whose work pays for no lists. */
class LargeBoundsTest {
  private static final int SIDE = 60;
  private static final int POINTS = SIDE * SIDE;
  private static final int K = 12;
  private static final double ROUND = 15 * Work.MILLISECOND;

  static Stream<Arguments> problems() {
    Random random = RandomProblems.random(1);
    Space plane = RandomSpaces.plane(random, POINTS);
    Space sites = plane.restrict(Indices.upTo(POINTS), Indices.upTo(1500));
    double[] prices = random.doubles(POINTS, 10, 30).toArray();
    double firstSpent = Arrays.stream(prices, 0, K).sum();
    double firstRadius = Fixtures.evaluate(median(plane).build(), Indices.upTo(K)).max();
    return Stream.of(
        kind("plain", 0.9, median(plane)),
        kind("weights", 0.9, median(sites).weights(random.doubles(POINTS, 0, 9).toArray())),
        kind("sphere", 0.9, median(cloud(random, Metric.HAVERSINE, 2))),
        kind("manhattan", 0.85, median(cloud(random, Metric.MANHATTAN, 3))),
        kind("six dimensions", 0.3, median(cloud(random, Metric.EUCLIDEAN, 6))),
        kind("many dimensions", 0.08, median(cloud(random, Metric.ANGULAR, 40))),
        kind("matrix", 0.85, median(Spaces.tabulated(sites, Parallel.SERIAL))),
        kind("network", 0.7, median(grid(random, false))),
        kind("one-way network", 0.7, median(grid(random, true))),
        kind("zones", 0.85, median(plane).zones(random.ints(POINTS, -1, 3).toArray())),
        kind("required", 0.85, median(plane).required(0, 1, 2).forbidden(1500)),
        kind(
            "own l",
            0.85,
            median(plane).pointL(random.ints(POINTS, 1, 4).toArray()).charge(Charge.ALL)),
        kind("cap", 0.85, median(plane).failureProbability(0.1).maxDistance(firstRadius)),
        kind("cover", 0.7, median(plane).coverRadius(0.15)),
        kind("opening costs", 0.85, median(plane).openingCosts(prices).freeK(true).k(POINTS)),
        kind(
            "budget",
            0.55,
            median(plane).openingCosts(prices).budget(firstSpent).freeK(true).k(40)),
        kind("moves", 0.55, median(plane).start(Indices.upTo(K)).maxMoves(4)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("problems")
  void provesAGoodShareOfTheCost(String kind, double share, Problem problem) {
    SumObjective goal = SumObjective.of(problem);
    var first = new Scored(Indices.upTo(K), Fixtures.evaluate(problem, Indices.upTo(K)).cost());
    var search = new MultiStartSearch(goal, first, Fixtures.counted(0), found -> {});
    search.round(2 * ROUND);
    var bound = new MedianBound(goal, first, Fixtures.counted(0));

    bound.round(search.best(), ROUND, ROUND);
    double atOnce = bound.bound();
    for (int round = 0; round < 8; round++) {
      bound.round(search.best(), ROUND, 2.5 * ROUND);
    }

    assertThat(atOnce / search.best().cost()).as(kind).isGreaterThan(0.05);
    assertThat(bound.bound() / search.best().cost()).as(kind).isBetween(share, 1.0);
  }

  private static Arguments kind(String name, double share, Problem.Builder problem) {
    return Arguments.of(name, share, problem.build());
  }

  private static Problem.Builder median(Space space) {
    return Problem.builder(Objective.MEDIAN, space, K, 2);
  }

  private static Space cloud(Random random, Metric metric, int dimension) {
    double[] coordinates = random.doubles((long) dimension * POINTS, -80, 80).toArray();
    return Spaces.coordinates(metric, dimension, coordinates, null);
  }

  /** A torus, on which every node can be reached by going only east and south. */
  private static Space grid(Random random, boolean oneWay) {
    int[] from = IntStream.range(0, 2 * POINTS).map(edge -> edge / 2).toArray();
    int[] to = new int[from.length];
    for (int node = 0; node < POINTS; node++) {
      to[2 * node] = node / SIDE * SIDE + (node + 1) % SIDE;
      to[2 * node + 1] = (node + SIDE) % POINTS;
    }
    double[] lengths = random.doubles(from.length, 1, 2).toArray();
    int[] nodes = RandomSpaces.distinct(random, POINTS, POINTS);
    return oneWay
        ? Spaces.oneWayNetwork(POINTS, from, to, lengths, nodes, null)
        : Spaces.network(POINTS, from, to, lengths, nodes, null);
  }
}
