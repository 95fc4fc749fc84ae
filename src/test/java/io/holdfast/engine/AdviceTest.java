package io.holdfast.engine;

import static io.holdfast.engine.model.Objective.CENTER;
import static io.holdfast.engine.model.Objective.MEDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What the engine tells a planner beside the placement, or in place of one. */
class AdviceTest {
  private static final Problem TOWNS =
      Problem.builder(MEDIAN, Runs.line(0, 1, 9, 100, 101, 109), 4, 2).build();

  private static InfeasibleException refusal(Problem.Builder problem) {
    return catchThrowableOfType(InfeasibleException.class, () -> Runs.solve(problem.build()));
  }

  @Test
  void backupsSideBySideDrawAWarningThatNamesTheRemedies() {
    assertThat(Runs.solve(TOWNS).warnings())
        .singleElement()
        .extracting(Warning::detail)
        .asString()
        .contains("such as '0' and '1'", "'zone'", "'minSeparation'");
  }

  @Test
  void spreadOrSeparatedCentersDrawNone() {
    assertThat(Runs.solve(TOWNS.toBuilder().minSeparation(5).build()).warnings()).isEmpty();
    assertThat(Runs.solve(TOWNS.toBuilder().space(Runs.line(0, 10, 20, 30, 40)).build()).warnings())
        .isEmpty();
  }

  @Test
  void aPointThatReachesTooFewSitesIsNamed() {
    double none = Double.POSITIVE_INFINITY;
    Space space = Spaces.matrix(new double[][] {{1, none}, {2, none}, {3, 7}}, false);
    InfeasibleException refusal = refusal(Problem.builder(MEDIAN, space, 2, 2));
    assertThat(refusal.point()).hasValue(1);
    assertThat(refusal).hasMessageContaining("Point '1' reaches 1 site but needs 2");
  }

  @Test
  void constraintsThatClashAreNamed() {
    assertThat(refusal(TOWNS.toBuilder().required(0, 1).minSeparation(2)))
        .hasMessageContainingAll("'0' and '1'", "'minSeparation'", "'required'");
    assertThat(refusal(TOWNS.toBuilder().zones(new int[6]))).hasMessageContaining("lie in only 1");
    assertThat(
            refusal(TOWNS.toBuilder().k(2).required(0, 1).zones(new int[] {0, 0, 0, 1, 1, 1}))
                .field())
        .isEqualTo("required");
  }

  @Test
  void aCurveSaysWhichKHasNoPlacement() {
    Problem problem = TOWNS.toBuilder().objective(CENTER).minSeparation(5).k(5).build();
    var task = new Task.Curve(problem, 3, 5, 1, SolveOptions.defaults(CENTER));
    var curve = (CostCurve) Engine.run(task, RunControl.serial());
    assertThat(curve.steps()).extracting(CostCurve.Step::k).containsExactly(3, 4);
    assertThat(curve.warnings()).extracting(Warning::code).containsExactly("k-without-placement");
  }

  @Test
  void whenARemotePointSetsTheRadiusItIsNamedAndTheOthersAreStillServedWell() {
    double[] positions = new double[201];
    Arrays.setAll(positions, i -> i < 200 ? i : 100_000);
    Problem problem = Problem.builder(CENTER, Runs.line(positions), 10, 2).build();
    Solution solution = Runs.solve(problem);
    assertThat(solution.optimal()).isTrue();
    assertThat(solution.placement().worstPoint()).isEqualTo(200);
    // Four pairs, evenly spaced, would leave a mean of about 13.
    assertThat((solution.placement().sum() - solution.cost()) / 200).isLessThan(14);
  }
}
