package io.holdfast.engine.capacity.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.testing.RandomProblems;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KnapsackTest {
  @Test
  void fewItemsGetTheBestOfAllSubsets() {
    var knapsack = new Knapsack();
    for (int seed = 0; seed < 500; seed++) {
      Random random = RandomProblems.random(seed);
      double[] profits = random.ints(random.nextInt(11), 1, 9).asDoubleStream().toArray();
      double[] sizes = random.ints(profits.length, 0, 9).asDoubleStream().toArray();
      double room = seed % 20 == 0 ? Double.POSITIVE_INFINITY : random.nextInt(25);

      double profit = solveAndCheck(knapsack, profits, sizes, room);

      assertThat(profit).as("seed %d", seed).isEqualTo(bestOfSubsets(profits, sizes, 0, room));
    }
  }

  /** No set of even sizes fills an odd room, and equal ratios leave nothing to prune by. */
  @Test
  void aSearchThatTakesTooLongGivesTheFractionalOptimum() {
    double[] sizes = RandomProblems.random(1).ints(60, 1, 50).mapToDouble(i -> 2 * i).toArray();

    assertThat(solveAndCheck(new Knapsack(), sizes, sizes, 1001)).isEqualTo(1001);
  }

  private static double solveAndCheck(
      Knapsack knapsack, double[] profits, double[] sizes, double room) {
    knapsack.clear();
    for (int item = 0; item < profits.length; item++) {
      knapsack.add(item, profits[item], sizes[item]);
    }
    double stated = knapsack.solve(room);
    double profit = 0;
    double size = 0;
    for (int position = 0; position < profits.length; position++) {
      profit += knapsack.taken(position) * profits[knapsack.label(position)];
      size += knapsack.taken(position) * sizes[knapsack.label(position)];
    }
    assertThat(profit).isCloseTo(stated, within(1e-9));
    assertThat(size).isLessThanOrEqualTo(room + 1e-9);
    assertThat(knapsack.fractional()).isGreaterThanOrEqualTo(stated - 1e-9);
    return stated;
  }

  private static double bestOfSubsets(double[] profits, double[] sizes, int from, double room) {
    if (from == profits.length) {
      return 0;
    }
    double without = bestOfSubsets(profits, sizes, from + 1, room);
    return sizes[from] > room
        ? without
        : Math.max(
            without, profits[from] + bestOfSubsets(profits, sizes, from + 1, room - sizes[from]));
  }
}
