package io.holdfast.engine.work;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuickselectTest {
  @Test
  void agreesWithSortingAmongTies() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = RandomProblems.random(seed);
      double[] values = random.ints(30, 0, 12).asDoubleStream().toArray();
      int size = 1 + random.nextInt(values.length);
      int rank = random.nextInt(size);
      double[] rising = Arrays.stream(values, 0, size).sorted().toArray();

      assertThat(Quickselect.largest(values.clone(), size, rank))
          .as("seed %d", seed)
          .isEqualTo(rising[size - 1 - rank]);
      assertThat(Quickselect.sumOfLargest(values, size, rank))
          .as("seed %d", seed)
          .isEqualTo(Arrays.stream(rising, size - rank, size).sum());
    }
  }
}
