package io.holdfast.engine.median.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.median.Fixtures;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwapEvaluatorTest {
  /** Half of the problems are small and of any space; half have many centers in the plane. */
  private static Problem problem(Random random, Objective objective) {
    Problem mixed =
        random.nextBoolean()
            ? RandomProblems.mixed(random, objective, 14)
            : RandomProblems.mixed(random, objective, RandomSpaces.plane(random, 40));
    Space space = mixed.space();
    return RandomProblems.withPlanning(random, mixed).toBuilder()
        .objective(Objective.MEDIAN)
        .outliers(0)
        .space(space.hasCheapDistances() ? space : Spaces.tabulated(space, Parallel.SERIAL))
        .build();
  }

  private static int[] placement(Random random, Problem problem) {
    int[] allowed = problem.allowedSites();
    IntStream shuffled =
        Arrays.stream(RandomSpaces.distinct(random, allowed.length, allowed.length));
    return IntStream.concat(Arrays.stream(problem.required()), shuffled.map(i -> allowed[i]))
        .distinct()
        .limit(random.nextInt(problem.constraints().minK(), problem.k() + 1))
        .toArray();
  }

  /** By the definition: the least cost with the site open, and one center or none closed. */
  private static double bestWith(Problem problem, int[] centers, int site) {
    return IntStream.concat(Arrays.stream(centers), IntStream.of(SwapEvaluator.NO_SITE))
        .mapToDouble(center -> cost(problem, swapped(centers, site, center)))
        .min()
        .orElseThrow();
  }

  private static int[] swapped(int[] centers, int site, int center) {
    return IntStream.concat(Arrays.stream(centers), IntStream.of(site))
        .filter(member -> member != center && member != SwapEvaluator.NO_SITE)
        .toArray();
  }

  private static double cost(Problem problem, int[] centers) {
    return BruteForce.obeysConstraints(problem, centers)
        ? BruteForce.cost(problem, centers)
        : Double.POSITIVE_INFINITY;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pricesAndCostsMatchTheDefinitionAfterEveryMove(boolean lists) {
    int[] checked = new int[3];
    for (long seed = 0; seed < 2500; seed++) {
      Random random = RandomProblems.random(seed);
      // Problems of the other objective bring centers that pay nothing.
      Problem problem = problem(random, seed % 4 == 0 ? Objective.CENTER : Objective.MEDIAN);
      int[] start = placement(random, problem);
      double scale = cost(problem, start);
      if (scale == 0 || scale == Double.POSITIVE_INFINITY) {
        continue;
      }
      var state = new SwapEvaluator(SumObjective.of(problem), start, Fixtures.ampleWork());
      if (lists) {
        state.keepLists(problem.space().indexSites(problem.allowedSites()));
      }
      for (int step = 0; step < 8; step++) {
        int site = problem.allowedSites()[random.nextInt(problem.allowedSites().length)];
        int[] centers = state.centers.toArray();
        boolean closes = state.centers.contains(site);
        double expected =
            closes
                ? cost(problem, swapped(centers, SwapEvaluator.NO_SITE, site))
                : bestWith(problem, centers, site);
        double priced = state.cost() + (closes ? state.priceClosing(site) : state.price(site));
        String where = "seed %d, step %d".formatted(seed, step);
        if (expected == Double.POSITIVE_INFINITY) {
          assertThat(priced).as(where).isGreaterThan(scale);
        } else if (expected < 4 * scale && isExactFor(problem, site)) {
          // Far above the start's cost, a missing center's penalty would take over.
          state.swap(closes ? SwapEvaluator.NO_SITE : site, closes ? site : state.leaving());
          double actual = cost(problem, state.centers.toArray());
          assertThat(new double[] {priced, state.cost(), actual})
              .as(where)
              .containsExactly(new double[] {expected, expected, expected}, within(1e-9 * scale));
          assertThat(state.stranded.size()).as(where).isZero();
          checked[1 + state.centers.size() - centers.length]++;
        }
      }
    }
    assertThat(Arrays.stream(checked).min().orElseThrow())
        .as("drops, swaps, adds")
        .isGreaterThan(30);
  }

  /** A point far from its own site is not among the hits that price that site. */
  private static boolean isExactFor(Problem problem, int site) {
    return problem.centersAreClients() || problem.space().distance(site, site) == 0;
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 1200})
  void theCostStaysExactThroughLongMovesWithFewCentersAndWithMany(int k) {
    Random random = RandomProblems.random(k);
    Problem problem =
        Problem.builder(Objective.MEDIAN, RandomSpaces.plane(random, 2000), k, 2).build();
    var state =
        new SwapEvaluator(
            SumObjective.of(problem), placement(random, problem), Fixtures.ampleWork());

    state.moveTo(placement(random, problem));
    for (int site : RandomSpaces.distinct(random, 2000, 300)) {
      if (state.price(site) < Double.POSITIVE_INFINITY) {
        state.swap(site, state.leaving());
      }
    }

    double exact = Fixtures.evaluate(problem, state.centers.toArray()).sum();
    assertThat(state.cost()).isCloseTo(exact, within(1e-9 * exact));
  }
}
