package io.holdfast.engine.capacity.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.capacity.RandomCapacities;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.capacity.loads.PeakLoads;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Reserve;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.work.Work;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PricedAssignmentTest {
  private static final int POINTS = 4000;
  private static final int CENTERS = 40;
  private static final double CAPACITY = 1.3 * POINTS / CENTERS;

  /** The centers stand at random, so demand must pass a long way out of the crowded corner. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void largeClustersComeToRestInAFewPassesAndRoundAtLittleCost(int seed) {
    Problem problem = crowdedInACorner(RandomProblems.random(seed));
    var data = new PlanningData(problem, seed);
    Work work = Work.of(Budget.start(null, 0, RunControl.serial(), () -> 0), Long.MAX_VALUE);
    int[] centers = IntStream.range(0, CENTERS).toArray();
    var priced =
        new PricedAssignment(data, Tariff.own(problem), centers, new RoomPrices(data), work);

    priced.bringToRest(0, 20, work);
    double overload = priced.assignment().overload();
    double costAtRest = priced.assignment().cost();
    boolean holds = priced.round(0, work);

    assertThat(overload).isLessThan(0.005 * POINTS);
    assertThat(holds).isTrue();
    assertThat(PeakLoads.hold(problem, priced.assignment().evaluation())).isTrue();
    assertThat(priced.assignment().cost()).isLessThan(1.02 * costAtRest);
  }

  private static Problem crowdedInACorner(Random random) {
    double[] places = random.doubles(2 * POINTS).map(share -> share * share).toArray();
    Space plane = Spaces.coordinates(Metric.EUCLIDEAN, 2, places, null);
    return RandomCapacities.uniform(
        Problem.builder(Objective.MEDIAN, plane, CENTERS, 2).build(), CAPACITY, Reserve.SHARED);
  }
}
