package io.holdfast.engine;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A library caller's meaningless problem is refused with its reason. */
class TaskChecksTest {
  static Stream<Arguments> faults() {
    return Stream.of(
        fault("k is 5, but only 4 sites may open", b -> b.k(5)),
        fault("k is 2, but only 1 sites may open", b -> b.forbidden(0, 1, 2)),
        fault("l must be at least 1", b -> b.l(0)),
        fault("needs l = 3", b -> b.l(3)),
        fault("needs l = 3", b -> b.pointL(new int[] {1, 1, 3, 1})),
        fault("3 sites are required", b -> b.required(0, 1, 2)),
        fault("outliers need the objective CENTER", b -> b.outliers(1)),
        fault("Site 1 is both required and forbidden", b -> b.required(1).forbidden(1)),
        fault("but holds 7", b -> b.required(7)),
        fault("holds 1 twice", b -> b.start(new int[] {1, 1})),
        fault("weights has 2 entries, but there are 4 points", b -> b.weights(new double[2])),
        fault("zones has 5 entries, but there are 4 sites", b -> b.zones(new int[5])),
        fault("pointL has 1 entries", b -> b.pointL(new int[] {1})),
        fault("entry 1 is NaN", b -> b.weights(new double[] {1, Double.NaN, 1, 1})),
        fault("No point has a weight above 0", b -> b.weights(new double[4])),
        fault("rankWeights has 2 numbers", b -> b.rankWeights(1, 2)),
        fault("below 1", b -> b.failureProbability(1)),
        fault("A budget needs openingCosts", b -> b.budget(3.0)),
        fault("maxMoves needs a start", b -> b.maxMoves(1)),
        fault("need the objective MEDIAN", b -> b.objective(Objective.CENTER).coverRadius(1.0)),
        fault("need a budget", b -> b.objective(Objective.CENTER).openingCosts(new double[4])));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aProblemWithoutMeaningSaysWhy(String reason, UnaryOperator<Problem.Builder> fault) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Runs.solve(fault.apply(valid()).build()))
        .withMessageContaining(reason);
  }

  @Test
  void onlyACenterCanFail() {
    var task = new Task.Evaluate(valid().build(), new int[] {0, 1}, new int[] {2});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Engine.run(task, RunControl.serial()))
        .withMessageContaining("no center");
  }

  private static Problem.Builder valid() {
    return Problem.builder(Objective.MEDIAN, Runs.line(0, 1, 5, 9), 2, 1);
  }

  private static Arguments fault(String reason, UnaryOperator<Problem.Builder> fault) {
    return arguments(reason, fault);
  }
}
