package io.holdfast.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.phases.Found;
import io.holdfast.engine.phases.Search;
import io.holdfast.engine.testing.RandomProblems;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems with every option that are too large to enumerate, so that the searches do the work. */
class BeyondBruteForceTest {
  @ParameterizedTest
  @CsvSource({"CENTER, 400, 480", "MEDIAN, 0, 40"})
  void oneSearchIsAllowedAndNeverBeatsTheBoundOfAnother(Objective objective, int from, int to) {
    int solved = 0;
    for (int seed = from; seed < to; seed++) {
      Problem problem = RandomProblems.planning(RandomProblems.random(seed), objective, 60);
      try {
        List<Found> both = List.of(search(problem, 0), search(problem, 1));

        for (int i = 0; i < 2; i++) {
          assertThat(problem.constraints().allows(both.get(i).best().centers()))
              .as("seed %d", seed)
              .isTrue();
          assertThat(both.get(i).lowerBound())
              .as("seed %d", seed)
              .isLessThanOrEqualTo(both.get(1 - i).cost() * (1 + 1e-9));
        }
        solved++;
      } catch (InfeasibleException none) {
        // About a quarter of the random problems have no placement.
      }
    }
    assertThat(solved).isGreaterThan((to - from) / 2);
  }

  private static Found search(Problem problem, long seed) {
    Budget brief = Budget.start(null, seed, RunControl.serial()).counted(0.03);
    return Search.of(SolveOptions.defaults(problem.objective())).run(problem, List.of(), brief);
  }
}
