package io.holdfast.engine.median.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.median.Fixtures;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import org.junit.jupiter.api.Test;

class SampledSearchTest {
  private static final int POINTS = 170_000;
  private static final int K = 8;
  private static final double ROUND = 100 * Work.MILLISECOND;

  /** The mean distance to the middle of a square of side 1/2: the best for four twins. */
  private static final double MEAN_TRIP = 0.1913;

  private final Problem.Builder square =
      Problem.builder(Objective.MEDIAN, RandomSpaces.plane(RandomProblems.random(1), POINTS), K, 2);

  @Test
  void findsTheBestPlacementOfAllClients() {
    Problem problem = square.forbidden(K).build();
    var start = new Scored(Indices.upTo(K), Fixtures.evaluate(problem, Indices.upTo(K)).cost());
    var search =
        new MultiStartSearch(SumObjective.of(problem), start, Fixtures.counted(0), found -> {});

    search.round(ROUND);
    search.round(ROUND);

    assertThat(suits(problem)).isTrue();
    assertThat(problem.constraints().allows(search.best().centers())).isTrue();
    assertThat(search.best().cost())
        .isEqualTo(Fixtures.evaluate(problem, search.best().centers()).cost())
        .isLessThan(1.01 * MEAN_TRIP * POINTS);
  }

  @Test
  void leavesCoversAndCapsToAllClients() {
    assertThat(suits(square.coverRadius(0.2).build())).isFalse();
    assertThat(suits(square.coverRadius(null).maxDistance(0.5).build())).isFalse();
  }

  private static boolean suits(Problem problem) {
    return SampledSearch.suits(SumObjective.of(problem), K, Work.of(Fixtures.counted(0), ROUND));
  }
}
