package io.holdfast.engine.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.capacity.loads.PeakLoads;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.phases.Search;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The simpler problems of small requests with every option, which would not otherwise get any. */
class SimplerProblemsTest {
  private static final Relaxation RELAXATION =
      (problem, budget) -> {
        var search = Search.of(SolveOptions.defaults(problem.objective()));
        var found = search.run(problem, List.of(), budget);
        return new Relaxation.Result(found.best().centers(), found.lowerBound());
      };

  @Test
  void theCentersOfASampleAreAllowedInTheWholeProblem() {
    int solved = 0;
    for (int seed = 600; seed < 900; seed++) {
      Problem problem = RandomCapacities.small(seed, 24);
      if (!problem.centersAreClients() || problem.clients().length < 4) {
        continue;
      }
      try {
        Problem unlimited = problem.toBuilder().capacities(null).build();
        int[] known = RELAXATION.solve(unlimited, brief()).centers();
        int size = problem.clients().length / 2;

        int[] centers = SimplerProblems.ofSample(problem, known, size, RELAXATION, brief());

        assertThat(problem.constraints().allows(centers)).as("seed %d", seed).isTrue();
        solved++;
      } catch (InfeasibleException noPlan) {
        // Many of the random problems have none.
      }
    }
    assertThat(solved).isGreaterThan(50);
  }

  @Test
  void aPlanForTheSumHoldsForTheRadius() {
    int solved = 0;
    for (int seed = 600; seed < 900; seed++) {
      Problem problem = RandomCapacities.small(seed, 24);
      if (problem.objective() != Objective.CENTER) {
        continue;
      }
      try {
        Problem sum = SimplerProblems.asSum(problem);

        Plan plan = CapacitatedSearch.solve(sum, RELAXATION, List.of(), true, brief(), p -> {});

        assertThat(sum.clients()).isEqualTo(problem.clients());
        assertThat(problem.constraints().allows(plan.evaluation().centers())).isTrue();
        assertThat(PeakLoads.hold(problem, plan.evaluation())).as("seed %d", seed).isTrue();
        solved++;
      } catch (InfeasibleException noPlan) {
        // Many of the random problems have none.
      }
    }
    assertThat(solved).isGreaterThan(50);
  }

  private static Budget brief() {
    return Budget.start(null, 0, RunControl.serial()).counted(0.002);
  }
}
