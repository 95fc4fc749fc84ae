package io.holdfast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.phases.Found;
import io.holdfast.engine.phases.Search;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomSpaces;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A run may be watched, stopped or spread over threads, and still answers the same question. */
class StoppingTest {
  private static Problem problem(Objective objective, int points) {
    return Problem.builder(objective, RandomSpaces.plane(new Random(1), points), 21, 2).build();
  }

  private static Task task(Problem problem, Duration timeLimit) {
    return new Task.Place(
        problem,
        new SolveOptions(true, Subroutine.defaultFor(problem.objective()), 1, null, timeLimit, 0));
  }

  /** A control that does this to itself once the search begins. */
  private static RunControl onSearch(Consumer<RunControl> action) {
    var control = new RunControl[1];
    control[0] =
        new RunControl(
            Parallel.SERIAL,
            progress -> {
              if (progress.phase() == Progress.Phase.SEARCH) {
                action.accept(control[0]);
              }
            });
    return control[0];
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void countedWorkGivesTheSameResultOnAnyNumberOfThreads(Objective objective) {
    Parallel threads =
        Parallel.borrowing(
            work -> {
              new Thread(work).start();
              return true;
            });
    List<Found> runs = new ArrayList<>();
    for (Parallel parallel : List.of(Parallel.SERIAL, threads)) {
      Budget timeless = Budget.start(null, 0, new RunControl(parallel, progress -> {}), () -> 0);
      runs.add(
          Search.of(SolveOptions.defaults(objective))
              .run(problem(objective, 300), List.of(), timeless));
    }
    assertThat(runs.get(1).best().centers()).isEqualTo(runs.get(0).best().centers());
    assertThat(runs.get(1).lowerBound()).isEqualTo(runs.get(0).lowerBound());
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void progressClosesInOnTheResult(Objective objective) {
    List<Progress> seen = new ArrayList<>();
    var solution =
        (Solution)
            Engine.run(
                task(problem(objective, 150), null), new RunControl(Parallel.SERIAL, seen::add));
    assertThat(seen).extracting(Progress::cost).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(seen).extracting(Progress::lowerBound).isSorted();
    assertThat(seen).extracting(Progress::cost).contains(solution.baseline().cost());
    assertThat(solution.cost()).isLessThan(solution.baseline().cost());
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aStopKeepsTheBestPlacement(Objective objective) {
    Problem problem = problem(objective, 2000);
    var solution =
        (Solution) Engine.run(task(problem, Duration.ofHours(1)), onSearch(RunControl::stop));
    assertThat(solution.stoppedBy()).isEqualTo(StoppedBy.REQUEST);
    assertThat(solution.cost()).isEqualTo(BruteForce.cost(problem, solution.placement().centers()));
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theShortestTimeLimitStillDeliversAPlacement(Objective objective) {
    Problem problem = problem(objective, 2000);
    var solution = (Solution) Engine.run(task(problem, Duration.ofNanos(1)), RunControl.serial());
    assertThat(solution.stoppedBy()).isEqualTo(StoppedBy.TIME_LIMIT);
    assertThat(BruteForce.obeysConstraints(problem, solution.placement().centers())).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aTargetGapEndsAnOpenEndedSearch(Objective objective) {
    var options =
        new SolveOptions(
            true, Subroutine.defaultFor(objective), 1, null, Duration.ofHours(1), 0, 0.25, false);
    Solution solution = Runs.solve(problem(objective, 600), options);
    assertThat(solution.stoppedBy()).isEqualTo(StoppedBy.TARGET_GAP);
    assertThat(solution.gap()).isPositive().isLessThanOrEqualTo(0.25);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void theBestSoFarIsAResultWhileTheSearchGoesOn(Objective objective) {
    Problem problem = problem(objective, 300);
    var watch = new BestSoFar();
    assertThat(watch.solution()).isEmpty();
    List<Solution> seen = new ArrayList<>();
    RunControl control =
        onSearch(
            run -> {
              seen.add(watch.solution().orElseThrow());
              run.stop();
            });
    var last = (Solution) Engine.run(task(problem, Duration.ofHours(1)), control, watch);
    Solution first = seen.get(0);
    assertThat(first.cost())
        .isEqualTo(BruteForce.cost(problem, first.placement().centers()))
        .isGreaterThanOrEqualTo(last.cost());
    assertThat(first.lowerBound()).isLessThanOrEqualTo(last.lowerBound());
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aCancelledRunGivesNoResult(Objective objective) {
    Task task = task(problem(objective, 2000), Duration.ofHours(1));
    assertThatThrownBy(() -> Engine.run(task, onSearch(RunControl::cancel)))
        .isInstanceOf(CancellationException.class);
  }
}
