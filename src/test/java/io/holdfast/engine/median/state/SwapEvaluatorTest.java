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
    return mixed.toBuilder()
        .objective(Objective.MEDIAN)
        .outliers(0)
        .minSeparation(0)
        .space(space.hasCheapDistances() ? space : Spaces.tabulated(space, Parallel.SERIAL))
        .build();
  }

  private static int[] placement(Random random, Problem problem) {
    int[] allowed = problem.allowedSites();
    IntStream shuffled =
        Arrays.stream(RandomSpaces.distinct(random, allowed.length, allowed.length));
    return IntStream.concat(Arrays.stream(problem.required()), shuffled.map(i -> allowed[i]))
        .distinct()
        .limit(problem.k())
        .toArray();
  }

  private static double bestSwap(Problem problem, int[] centers, int site) {
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centers.length; i++) {
      if (!problem.isRequired(centers[i])) {
        int[] swapped = centers.clone();
        swapped[i] = site;
        best = Math.min(best, Fixtures.evaluate(problem, swapped).sum());
      }
    }
    return best;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pricesAndCostsMatchTheDefinitionAfterEverySwap(boolean lists) {
    int checked = 0;
    for (long seed = 0; seed < 300; seed++) {
      Random random = RandomProblems.random(seed);
      // Problems of the other objective bring centers that pay nothing.
      Problem problem = problem(random, seed % 2 == 0 ? Objective.CENTER : Objective.MEDIAN);
      int[] start = placement(random, problem);
      double scale = Fixtures.evaluate(problem, start).sum();
      if (scale == 0 || scale == Double.POSITIVE_INFINITY) {
        continue;
      }
      var state = new SwapEvaluator(SumObjective.of(problem), start, Fixtures.ampleWork());
      if (lists) {
        state.keepLists(problem.space().indexSites(problem.allowedSites()));
      }
      for (int step = 0; step < 8; step++) {
        int site = problem.allowedSites()[random.nextInt(problem.allowedSites().length)];
        double expected =
            state.centers.holds[site]
                ? Double.NaN
                : bestSwap(problem, state.centers.toArray(), site);
        // Far above the start's cost, a missing center's stand-in takes over.
        if (expected < 4 * scale && isExactFor(problem, site)) {
          double priced = state.cost() + state.price(site);
          state.swap(site, state.leaving());
          assertThat(new double[] {priced, state.cost()})
              .as("seed %d, step %d", seed, step)
              .containsExactly(new double[] {expected, expected}, within(1e-9 * scale));
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(300);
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
