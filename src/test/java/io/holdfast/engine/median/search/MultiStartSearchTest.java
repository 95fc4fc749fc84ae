package io.holdfast.engine.median.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.median.Fixtures;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.moves.IteratedLocalSearch;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The search alone, with no bound to help it. */
class MultiStartSearchTest {
  @Test
  void nearlyAlwaysFindsTheOptimumUnderAnyOptions() {
    int tried = 0;
    int found = 0;
    for (long seed = 0; seed < 500; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.planning(random, Objective.MEDIAN, 11);
      Incumbent incumbent = Fixtures.randomIncumbent(random, problem);
      if (incumbent == null || incumbent.cost() == 0) {
        continue;
      }
      var start = new Scored(incumbent.centers(), incumbent.cost());
      new MultiStartSearch(
              SumObjective.of(problem),
              start,
              Fixtures.counted(seed),
              better -> incumbent.offer(better.centers(), better.cost()))
          .round(Work.MILLISECOND);

      Fixtures.assertSound(problem, incumbent, seed);
      tried++;
      found += incumbent.cost() <= BruteForce.optimum(problem) * (1 + 1e-9) ? 1 : 0;
    }
    assertThat(found).isGreaterThan(100).isGreaterThanOrEqualTo(tried * 97 / 100);
  }

  @Test
  void aDescentWalksTwinCentersToTheMiddleThoughNoSingleSwapGains() {
    double[] twins = IntStream.range(0, 2 * 41).mapToDouble(i -> i >> 1).toArray();
    Space line = Spaces.coordinates(Metric.EUCLIDEAN, 1, twins, null);
    SumObjective goal = SumObjective.of(Problem.builder(Objective.MEDIAN, line, 2, 2).build());
    var search =
        new IteratedLocalSearch(
            goal, new int[] {0, 1}, new SplittableRandom(0), Fixtures.ampleWork());
    assertThat(
            IntStream.range(2, twins.length).mapToDouble(search.state::price).min().orElseThrow())
        .isNotNegative();

    search.descent.nearby();

    assertThat(search.centers()).containsExactlyInAnyOrder(40, 41);
  }

  @Test
  void aDescentStopsAtOnceWhereAnEarlierOneEndedButNotElsewhere() {
    Space line =
        Spaces.coordinates(
            Metric.EUCLIDEAN, 1, IntStream.range(0, 41).asDoubleStream().toArray(), null);
    SumObjective goal = SumObjective.of(Problem.builder(Objective.MEDIAN, line, 1, 1).build());
    Work work = Fixtures.ampleWork();
    var search = new IteratedLocalSearch(goal, new int[] {0}, new SplittableRandom(0), work);
    search.descent.nearby();

    search.state.disturbed.add(20);
    long spent = work.spent();
    search.descent.nearby();
    assertThat(work.spent()).isEqualTo(spent);

    search.state.moveTo(new int[] {40});
    search.descent.nearby();
    assertThat(search.centers()).containsExactly(20);
  }
}
