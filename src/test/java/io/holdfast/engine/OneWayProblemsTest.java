package io.holdfast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.Arcs;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Answers on one-way networks, judged on a table that a plain Dijkstra has made. */
class OneWayProblemsTest {
  @ParameterizedTest
  @EnumSource(Objective.class)
  void costsAndBoundsHoldUnderAnyMixOfOptions(Objective objective) {
    int solved = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = RandomProblems.random(seed);
      Arcs arcs = Arcs.random(random, 5 + random.nextInt(40), random.nextInt(4) > 0);
      int[] points = random.ints(3 + random.nextInt(8), 0, arcs.nodes()).toArray();
      double[][] columns = new double[points.length][points.length];
      for (int point = 0; point < points.length; point++) {
        double[] trips = arcs.distancesFrom(points[point]);
        for (int site = 0; site < points.length; site++) {
          columns[site][point] = trips[points[site]];
        }
      }
      Problem onTable = RandomProblems.mixed(random, objective, Spaces.matrix(columns, true));
      onTable = seed % 2 == 0 ? onTable : RandomProblems.withPlanning(random, onTable);
      Space network =
          Spaces.oneWayNetwork(arcs.nodes(), arcs.from(), arcs.to(), arcs.lengths(), points, null);
      solved += agree(onTable.toBuilder().space(network).build(), onTable, seed) ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(50);
  }

  /** Tells whether the problem has a placement. */
  private static boolean agree(Problem onNetwork, Problem onTable, int seed) {
    double optimum = BruteForce.optimum(onTable);
    Solution best;
    try {
      best = Runs.solve(onNetwork);
    } catch (InfeasibleException e) {
      assertThat(optimum).as("seed %d: %s", seed, e.getMessage()).isInfinite();
      return false;
    }
    assertThat(best.cost()).as("seed %d", seed).isCloseTo(optimum, within(1e-9));
    // Without a search, the radius is found on the network itself and not on its table.
    for (Solution solution : Arrays.asList(best, Runs.baseline(onNetwork))) {
      int[] centers = solution.placement().centers();
      assertThat(BruteForce.obeysConstraints(onTable, centers)).as("seed %d", seed).isTrue();
      assertThat(solution.cost())
          .as("seed %d", seed)
          .isCloseTo(BruteForce.cost(onTable, centers), within(1e-9));
      assertThat(solution.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-9);
    }
    return true;
  }
}
