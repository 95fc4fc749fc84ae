package io.holdfast.engine.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.Solution;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small requests with all options, against a brute force over placements and lists. */
class CapacitatedOptimumTest {
  static LongStream seeds() {
    return LongStream.range(0, 300);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void findsTheOptimumOrProvesThatNoPlanHolds(long seed) {
    Problem problem = RandomCapacities.small(seed, 7);
    double optimum = ByDefinition.optimum(problem);
    if (Double.isInfinite(optimum)) {
      assertThatExceptionOfType(InfeasibleException.class)
          .isThrownBy(() -> RandomCapacities.solve(problem))
          .matches(InfeasibleException::isProven, "is proven");
      return;
    }
    Solution solution = RandomCapacities.solve(problem);
    ByDefinition.check(problem, solution.placement(), solution.cost());
    assertThat(solution.cost()).isCloseTo(optimum, within(1e-9 * optimum));
    assertThat(solution.optimal()).isTrue();
  }
}
