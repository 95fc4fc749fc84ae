package io.holdfast.engine.space;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.testing.Arcs;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A network, its contraction and its table all give the distances of a plain Dijkstra. */
class OneWayNetworkTest {

  @Test
  void everyFormOfANetworkAgreesWithDijkstra() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = RandomProblems.random(seed);
      boolean twoWay = seed % 4 == 0;
      Arcs arcs = Arcs.random(random, 2 + random.nextInt(120), random.nextBoolean());
      int[] points = random.ints(1 + random.nextInt(12), 0, arcs.nodes()).toArray();
      int[] given =
          random.nextBoolean()
              ? null
              : random.ints(1 + random.nextInt(12), 0, arcs.nodes()).toArray();
      int[] sites = given == null ? points : given;
      Space network =
          twoWay
              ? Spaces.network(arcs.nodes(), arcs.from(), arcs.to(), arcs.lengths(), points, given)
              : Spaces.oneWayNetwork(
                  arcs.nodes(), arcs.from(), arcs.to(), arcs.lengths(), points, given);
      double[][] trips = allTrips(twoWay ? bothWays(arcs) : arcs);
      Space contracted = Spaces.contracted(network, 1e9, Parallel.SERIAL, () -> false);
      for (Space space :
          List.of(network, contracted, Spaces.tabulated(contracted, Parallel.SERIAL))) {
        assertThat(space.isMetric()).isEqualTo(twoWay);
        assertDistances(seed, space, (p, s) -> trips[points[p]][sites[s]]);
        assertDistances(
            seed, requireNonNull(space.betweenPoints()), (p, q) -> trips[points[p]][points[q]]);
        assertDistances(
            seed,
            requireNonNull(space.betweenSites()),
            (s, t) -> Math.min(trips[sites[s]][sites[t]], trips[sites[t]][sites[s]]));
      }
    }
  }

  @Test
  void contractionLeavesLittleOfALongRoadWithFewPlaces() {
    Space road = ring(10_000);
    Space contracted = Spaces.contracted(road, 1e9, Parallel.SERIAL, () -> false);
    assertThat(contracted.distanceCost()).isLessThan(road.distanceCost() / 1000);
    assertThat(contracted.distance(0, 1)).isEqualTo(10);
    assertThat(contracted.distance(1, 0)).isEqualTo(9990);
  }

  @Test
  void whenTimeHasExpiredTheNetworkStaysAsItIs() {
    Space road = ring(100);
    assertThat(Spaces.tabulated(road, Parallel.SERIAL, () -> true)).isSameAs(road);
    assertThat(Spaces.contracted(road, 1e9, Parallel.SERIAL, () -> true).distanceCost())
        .isEqualTo(road.distanceCost());
  }

  private static Space ring(int nodes) {
    return Spaces.oneWayNetwork(
        nodes,
        Indices.upTo(nodes),
        IntStream.range(0, nodes).map(node -> (node + 1) % nodes).toArray(),
        DoubleStream.generate(() -> 1).limit(nodes).toArray(),
        new int[] {0, 10},
        null);
  }

  private static Arcs bothWays(Arcs arcs) {
    return new Arcs(
        arcs.nodes(),
        IntStream.concat(Arrays.stream(arcs.from()), Arrays.stream(arcs.to())).toArray(),
        IntStream.concat(Arrays.stream(arcs.to()), Arrays.stream(arcs.from())).toArray(),
        DoubleStream.concat(Arrays.stream(arcs.lengths()), Arrays.stream(arcs.lengths()))
            .toArray());
  }

  private static double[][] allTrips(Arcs arcs) {
    return IntStream.range(0, arcs.nodes()).mapToObj(arcs::distancesFrom).toArray(double[][]::new);
  }

  private static void assertDistances(
      int seed, Space space, ToDoubleBiFunction<Integer, Integer> expected) {
    double[] row = new double[space.siteCount()];
    for (int point = 0; point < space.pointCount(); point++) {
      int from = point;
      double[] wanted = new double[row.length];
      Arrays.setAll(wanted, site -> expected.applyAsDouble(from, site));
      space.row(point, row);
      assertThat(row).as("seed %d, searched from point %d", seed, point).isEqualTo(wanted);
      Arrays.setAll(row, site -> space.distance(from, site));
      assertThat(row).as("seed %d, searched to point %d", seed, point).isEqualTo(wanted);
    }
  }
}
