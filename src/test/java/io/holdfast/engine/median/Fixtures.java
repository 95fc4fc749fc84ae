package io.holdfast.engine.median;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.work.Work;
import java.time.Duration;
import java.util.Random;

/** Budgets, starts and checks that this package's tests share. */
public final class Fixtures {
  private Fixtures() {}

  /** Counted work on a clock that stands still, so that a loaded machine changes nothing. */
  public static Budget counted(long seed) {
    return Budget.start(null, seed, RunControl.serial(), () -> 0);
  }

  static Budget openEnded(long seed) {
    return Budget.start(Duration.ofSeconds(60), seed, RunControl.serial());
  }

  static Budget expired() {
    return Budget.start(Duration.ZERO, 0, RunControl.serial());
  }

  public static Work ampleWork() {
    return Work.of(counted(0), 1e12);
  }

  public static Evaluation evaluate(Problem problem, int[] centers) {
    return Evaluation.of(problem, centers, Parallel.SERIAL);
  }

  static Incumbent incumbent(Problem problem, int[] centers) {
    return new Incumbent(centers, evaluate(problem, centers).cost(), progress -> {});
  }

  /** Null if the problem is infeasible. */
  public static Incumbent randomIncumbent(Random random, Problem problem) {
    int[] centers = RandomProblems.feasiblePlacement(random, problem);
    return centers == null ? null : incumbent(problem, centers);
  }

  /** The placement obeys the constraints, and costs what the incumbent says. */
  public static void assertSound(Problem problem, Incumbent incumbent, long seed) {
    assertThat(BruteForce.obeysConstraints(problem, incumbent.centers()))
        .as("seed %d", seed)
        .isTrue();
    double cost = BruteForce.cost(problem, incumbent.centers());
    assertThat(incumbent.cost()).as("seed %d", seed).isCloseTo(cost, within(1e-9 * cost));
  }
}
