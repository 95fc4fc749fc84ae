package io.holdfast.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Warning;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemotePointsTest {
  @Test
  void theWarningGivesTheRadiusOfARequestThatLeavesTheRemotePointsOut() {
    double[] positions = new double[62];
    Arrays.setAll(positions, i -> i);
    positions[60] = -50_000;
    positions[61] = 70_000;
    Problem problem = Problem.builder(Objective.CENTER, Runs.line(positions), 6, 2).build();

    Solution without = Runs.solve(problem.toBuilder().outliers(2).build());

    assertThat(without.optimal()).isTrue();
    assertThat(remoteWarnings(without)).isEmpty();
    assertThat(remoteWarnings(Runs.solve(problem)))
        .singleElement()
        .asString()
        .contains(
            "2 remote points: '61', '60'",
            "within " + problem.names().distance(without.cost()) + ",");
  }

  private static List<String> remoteWarnings(Solution solution) {
    return solution.warnings().stream()
        .filter(warning -> warning.code().equals("remote-points"))
        .map(Warning::detail)
        .toList();
  }
}
