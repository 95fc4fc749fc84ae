package io.holdfast.engine.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.holdfast.engine.Engine;
import io.holdfast.engine.Solution;
import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Subroutine;
import io.holdfast.engine.Task;
import io.holdfast.engine.capacity.loads.PeakLoads;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Reserve;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.phases.Found;
import io.holdfast.engine.phases.Search;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.testing.RandomProblems;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CapacitatedSearchTest {
  @ParameterizedTest
  @CsvSource({"MEDIAN, SHARED, 3, 90", "MEDIAN, DEDICATED, 2, 105", "CENTER, SHARED, 2, 70"})
  void aPlanBeyondExactSearchHoldsInEveryOutage(
      Objective objective, Reserve reserve, int l, double capacity) {
    Random random = RandomProblems.random(l);
    Space plane = Spaces.coordinates(Metric.EUCLIDEAN, 2, random.doubles(800).toArray(), null);
    Problem problem =
        RandomCapacities.uniform(
            Problem.builder(objective, plane, 8, l).build(), capacity, reserve);
    SolveOptions usual = SolveOptions.defaults(objective);
    var options = new SolveOptions(true, usual.subroutine(), 1, null, null, 0, 0.15, false);

    var solution = (Solution) Engine.run(new Task.Place(problem, options), RunControl.serial());

    ByDefinition.check(problem, solution.placement(), solution.cost());
    assertThat(solution.lowerBound()).isPositive().isLessThanOrEqualTo(solution.cost());
  }

  /** Nine tenths of the points are in one town, which the plain radius gives a single center. */
  @ParameterizedTest
  @ValueSource(ints = {600, 12_000})
  void centersOfARadiusGoWhereTheDemandIs(int count) {
    Random random = RandomProblems.random(count);
    double[] places =
        IntStream.range(0, 2 * count)
            .mapToDouble(i -> random.nextDouble() * (i / 2 % 10 == 0 ? 10 : 1))
            .toArray();
    Space plane = Spaces.coordinates(Metric.EUCLIDEAN, 2, places, null);
    Problem problem =
        RandomCapacities.uniform(
            Problem.builder(Objective.CENTER, plane, 10, 1).build(), 0.15 * count, Reserve.SHARED);
    int[] anchors = IntStream.range(count - 10, count).toArray();
    var options = new SolveOptions(true, Subroutine.GONZALEZ, 1, anchors, null, 0);

    Budget withoutClock = Budget.start(null, 0, RunControl.serial(), () -> 0).counted(0.2);

    Found found = Search.of(options).run(problem, List.of(), withoutClock);

    assertThat(PeakLoads.hold(problem, found.best())).isTrue();
    // Four centers cover the country within half a quarter's diagonal, and six hold the town.
    assertThat(found.cost()).isLessThan(1.3 * Math.hypot(2.5, 2.5));
  }

  @Test
  void decimalDemandsCountAsTyped() {
    Problem problem = onALine(1, 1, 0.3, 0.1, 0.2);

    assertThat(RandomCapacities.solve(problem).cost()).isEqualTo(0.1);
  }

  @Test
  void tooMuchDemandIsToldInThePlannersNumbersWithRemediesThatWork() {
    double[] demands = {2, 2, 2, 2, 2, 2};

    InfeasibleException refusal = refusal(onALine(3, 2, 5, demands));

    assertThat(refusal.isProven()).isTrue();
    assertThat(refusal).hasMessageContainingAll("12 in all", "largest down", "at most 10");
    Matcher remedy =
        Pattern.compile("'k' = (\\d+), or with a 'capacity' of ([\\d.]+) at")
            .matcher(refusal.getMessage());
    assertThat(remedy.find()).as(refusal.getMessage()).isTrue();
    for (Problem changed :
        new Problem[] {
          onALine(Integer.parseInt(remedy.group(1)), 2, 5, demands),
          onALine(3, 2, Double.parseDouble(remedy.group(2)), demands)
        }) {
      Solution solution = RandomCapacities.solve(changed);
      ByDefinition.check(changed, solution.placement(), solution.cost());
    }
  }

  @Test
  void aClientThatFitsNowhereIsNamed() {
    InfeasibleException refusal = refusal(onALine(3, 1, 6, 1, 7, 1));

    assertThat(refusal.isProven()).isTrue();
    assertThat(refusal.point()).hasValue(1);
  }

  @Test
  void demandsThatFitInSumButNotWholeAreProvenImpossible() {
    assertThatExceptionOfType(InfeasibleException.class)
        .isThrownBy(() -> RandomCapacities.solve(onALine(2, 1, 3, 2, 2, 2)))
        .withMessageContaining("whole demands")
        .matches(InfeasibleException::isProven, "is proven");
  }

  /** Even demands cannot fill an odd capacity, which no bound here sees. */
  @Test
  void aSearchThatEndsWithoutPlanOrProofClaimsNone() {
    double[] demands = IntStream.range(0, 200).mapToDouble(i -> 2 * (100 + i)).toArray();
    demands[0] += 10;
    Problem problem = onALine(10, 1, 7981, demands);
    var control = RunControl.serial();
    control.stop();
    var task = new Task.Place(problem, SolveOptions.defaults(Objective.MEDIAN));

    assertThatExceptionOfType(InfeasibleException.class)
        .isThrownBy(() -> Engine.run(task, control))
        .withMessageContaining("A longer 'timeLimit'")
        .matches(refusal -> !refusal.isProven(), "is not proven");
  }

  private static InfeasibleException refusal(Problem problem) {
    return catchThrowableOfType(InfeasibleException.class, () -> RandomCapacities.solve(problem));
  }

  /** Points one apart, whose weights are their demands. */
  private static Problem onALine(int k, int l, double capacity, double... demands) {
    double[] positions = IntStream.range(0, demands.length).asDoubleStream().toArray();
    Space line = Spaces.coordinates(Metric.EUCLIDEAN, 1, positions, null);
    Problem problem = Problem.builder(Objective.MEDIAN, line, k, l).weights(demands).build();
    return RandomCapacities.uniform(problem, capacity, Reserve.SHARED);
  }
}
