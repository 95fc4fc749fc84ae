package io.holdfast.engine.median;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.holdfast.engine.median.search.GroupedStart;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.reduce.PlainClustering.Clusters;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSearchClusteringTest {
  private static Problem plain(Random random) {
    Problem mixed = RandomProblems.mixed(random, Objective.MEDIAN, 12);
    return GroupedStart.plain(mixed, GroupedStart.groupSize(mixed), mixed.k());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theFactorHoldsAgainstBruteForce(int swaps) {
    for (long seed = 0; seed < 600; seed++) {
      Problem plain = plain(RandomProblems.random(seed));
      Clusters clusters = new LocalSearchClustering(swaps).cluster(plain, Fixtures.counted(seed));

      assertThat(clusters.sites())
          .as("seed %d", seed)
          .doesNotHaveDuplicates()
          .hasSizeLessThanOrEqualTo(plain.k());
      assertThat(Arrays.stream(clusters.sites()).filter(plain::isForbidden)).isEmpty();
      double optimum = BruteForce.optimum(plain);
      if (plain.space().isMetric() && optimum < Double.POSITIVE_INFINITY) {
        // Not every swap is tried on a network, so only the bound speaks for it.
        double most = plain.space().hasCheapDistances() ? 3 + 2.0 / swaps : Double.MAX_VALUE;
        assertThat(clusters.factor()).as("seed %d", seed).isBetween(1.0, most);
        assertThat(BruteForce.cost(plain, clusters.sites()))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(clusters.factor() * optimum * (1 + 1e-12));
      }
    }
  }

  @Test
  void theFactorOfAnyAnchorsHoldsInAnySpace() {
    int proven = 0;
    for (long seed = 0; seed < 1000; seed++) {
      Random random = RandomProblems.random(seed);
      Problem plain = plain(random);
      int[] sites = RandomSpaces.distinct(random, plain.siteCount(), 1 + random.nextInt(plain.k()));

      double factor = LocalSearchClustering.factorOf(plain, sites, Fixtures.counted(seed));

      double optimum = BruteForce.optimum(plain);
      if (factor < Double.POSITIVE_INFINITY) {
        proven++;
        assertThat(BruteForce.cost(plain, sites))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(factor * optimum * (1 + 1e-12));
      }
    }
    assertThat(proven).isGreaterThan(400);
  }

  @Test
  void deliversAfterTheBudgetHasExpired() {
    Space space = RandomSpaces.plane(new Random(1), 20_000);
    Problem plain = Problem.builder(Objective.MEDIAN, space, 30, 1).build();

    Clusters clusters = new LocalSearchClustering(1).cluster(plain, Fixtures.expired());

    assertThat(clusters.sites()).doesNotHaveDuplicates().hasSize(30);
    assertThat(clusters.factor()).isInfinite();
  }

  @Test
  void rejectsThreeSwaps() {
    assertThatIllegalArgumentException().isThrownBy(() -> new LocalSearchClustering(3));
  }
}
