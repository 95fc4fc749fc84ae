package io.holdfast.engine.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CenterSearchTest {
  private static final int SEEDS = 400;

  @Test
  void provesTheBruteForceOptimumUnderAnyMixOfOptions() {
    for (Cases.Solved solved : Cases.mixed(SEEDS, 12)) {
      Incumbent incumbent =
          improve(solved.problem(), solved.start().centers(), Budgets.counted(solved.seed()));

      assertThat(incumbent.cost())
          .as("%s", solved)
          .isCloseTo(solved.optimum(), within(Incumbent.ROUNDING * solved.optimum()));
      assertThat(incumbent.isOptimal()).as("%s", solved).isTrue();
    }
  }

  @Test
  void claimsNothingFalseWheneverTheBudgetExpires() {
    for (Cases.Solved solved : Cases.mixed(SEEDS / 2, 12)) {
      var ticks = new AtomicLong();
      Duration limit = Duration.ofNanos(1 + solved.seed() % 25);
      Budget budget = Budget.start(limit, 0, RunControl.serial(), ticks::getAndIncrement);

      Incumbent incumbent = improve(solved.problem(), solved.start().centers(), budget);

      assertThat(incumbent.lowerBound()).as("%s", solved).isLessThanOrEqualTo(solved.optimum());
    }
  }

  @Test
  void keepsEveryConstraintOnLargeInputs() {
    for (int seed = 0; seed < 4; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem =
          RandomProblems.mixed(random, Objective.CENTER, RandomSpaces.plane(random, 11_000))
              .toBuilder()
              .minSeparation(seed % 3 == 0 ? 0.05 : 0)
              .required(seed % 2 == 0 ? new int[] {seed} : new int[0])
              .forbidden(100, 101)
              .build();
      int[] start = Feasibility.find(problem, Cases.firstSites(problem), Budgets.counted(seed));

      Incumbent incumbent = improve(problem, start, Budgets.counted(seed).counted(0.05));

      assertThat(incumbent.cost()).isLessThanOrEqualTo(BruteForce.cost(problem, start));
    }
  }

  @Test
  void provesTheKnownOptimumOfALargeGrid() {
    // Nine squares of side 41 tile the grid, and smaller ones would need sixteen.
    Problem problem =
        Problem.builder(Objective.CENTER, Cases.grid(Metric.CHEBYSHEV, 123), 9, 1).build();

    Budget untilProven = Budget.start(Duration.ofMinutes(2), 0, RunControl.serial());

    Incumbent incumbent = improve(problem, Cases.firstSites(problem), untilProven);

    assertThat(incumbent.cost()).isEqualTo(20);
    assertThat(incumbent.lowerBound()).isEqualTo(20);
  }

  @Test
  void movesAWholeGroupWhenLIsLarge() {
    // The 25 middle points are at most 22 from any point, and no other 25 are.
    Problem problem =
        Problem.builder(Objective.CENTER, Cases.grid(Metric.CHEBYSHEV, 41), 25, 25).build();

    Incumbent incumbent = improve(problem, Cases.firstSites(problem), Budgets.counted(0));

    assertThat(incumbent.cost()).isEqualTo(22);
    assertThat(incumbent.isOptimal()).isTrue();
  }

  @Test
  void givesTheSameResultOnAnyThreadsInAnyOrder() {
    Parallel backwards =
        (tasks, task) -> IntStream.range(0, tasks).forEach(i -> task.accept(tasks - 1 - i));
    Parallel threads = (tasks, task) -> IntStream.range(0, tasks).parallel().forEach(task);
    for (int points : new int[] {600, 12_000}) {
      Problem problem =
          Problem.builder(Objective.CENTER, RandomSpaces.plane(new Random(1), points), 30, 2)
              .build();
      Incumbent serial = improveOn(Parallel.SERIAL, problem);
      for (Parallel parallel : new Parallel[] {backwards, threads}) {
        Incumbent other = improveOn(parallel, problem);

        assertThat(other.centers()).isEqualTo(serial.centers());
        assertThat(other.lowerBound()).isEqualTo(serial.lowerBound());
      }
    }
  }

  @Test
  void countedWorkNeverLoadsTheNativeLibrary() {
    var loads = new AtomicInteger();
    Problem problem = Cases.hardToProve();
    Incumbent incumbent = incumbent(problem, Cases.firstSites(problem));

    CenterSearch.improve(
        problem,
        incumbent,
        Budgets.counted(0),
        new NativeSolver(new NativeSolver.Library(loads::incrementAndGet)));

    assertThat(incumbent.isOptimal()).isFalse();
    assertThat(loads).hasValue(0);
  }

  private static Incumbent improveOn(Parallel parallel, Problem problem) {
    Budget budget = Budgets.counted(7, new RunControl(parallel, progress -> {})).counted(0.05);
    return improve(problem, Cases.firstSites(problem), budget);
  }

  private static Incumbent improve(Problem problem, int[] start, Budget budget) {
    Incumbent incumbent = incumbent(problem, start);
    CenterSearch.improve(problem, incumbent, budget);
    assertHonest(problem, incumbent);
    return incumbent;
  }

  private static Incumbent incumbent(Problem problem, int[] start) {
    return new Incumbent(start, BruteForce.cost(problem, start), progress -> {});
  }

  private static void assertHonest(Problem problem, Incumbent incumbent) {
    String label = Arrays.toString(incumbent.centers());
    assertThat(BruteForce.obeysConstraints(problem, incumbent.centers())).as(label).isTrue();
    assertThat(incumbent.cost()).as(label).isEqualTo(BruteForce.cost(problem, incumbent.centers()));
  }
}
