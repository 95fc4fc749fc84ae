package io.holdfast.engine.median.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.median.Fixtures;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.testing.RandomSpaces;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Each bound alone, where no incumbent can hide one that is too high. */
class BoundsTest {
  private static Scored scored(Problem problem, int[] centers) {
    return new Scored(centers, Fixtures.evaluate(problem, centers).sum());
  }

  @Test
  void noStepOfEitherRelaxationPassesTheOptimumHoweverShortTheMenus() {
    int tight = 0;
    for (long seed = 0; seed < 400; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.mixed(random, Objective.MEDIAN, 10);
      int[] centers = RandomProblems.feasiblePlacement(random, problem);
      if (centers == null) {
        continue;
      }
      double cost = scored(problem, centers).cost();
      Work work = Fixtures.ampleWork();
      var menus =
          new CandidateLists(
              CandidateRadii.of(problem, centers, cost, work),
              0.5 + 4 * random.nextDouble(),
              1 + random.nextInt(20),
              problem.space().indexSites(problem.allowedSites())::within,
              work);
      var bids =
          new ClientMultipliers(
              menus, AssignmentRelaxation.statesOf(problem), problem.k(), 1, problem.charge());
      bids.level(work);
      var first = new SubgradientAscent(bids, MedianBound.QUICK);
      first.run(cost, Double.POSITIVE_INFINITY, work);
      var second =
          new SubgradientAscent(
              new PairMultipliers(bids, problem), new SubgradientAscent.Pace(0.2, 0.3, 10, 0.005));
      second.run(cost, Double.POSITIVE_INFINITY, work);

      double optimum = BruteForce.optimum(problem);
      double bound = Math.max(first.bound(), second.bound());
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-14));
      tight += optimum > 0 && bound > 0.99 * optimum ? 1 : 0;
    }
    assertThat(tight).isGreaterThan(60);
  }

  @Test
  void branchingAloneFindsTheOptimumAndProvesNoMore() {
    for (long seed = 0; seed < 400; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.mixed(random, Objective.MEDIAN, 10);
      int[] centers = RandomProblems.feasiblePlacement(random, problem);
      if (centers == null) {
        continue;
      }
      Scored start = scored(problem, centers);
      var prover = new MedianBound(SumObjective.of(problem), start, Fixtures.counted(seed));
      prover.round(start, 1e10, 1e10);

      double optimum = BruteForce.optimum(problem);
      assertThat(prover.best().cost())
          .as("seed %d", seed)
          .isCloseTo(optimum, within(1e-9 * optimum));
      assertThat(prover.bound())
          .as("seed %d", seed)
          .isBetween(optimum * (1 - 1e-9), optimum * (1 + 1e-14));
    }
  }

  @Test
  void theCoarseAndThePartedBoundStayBelowTheOptimumUnderAnyOptions() {
    int useful = 0;
    for (long seed = 0; seed < 80; seed++) {
      Random random = RandomProblems.random(seed);
      Space space = RandomSpaces.metric(random, 100, seed % 3 == 0 ? 0 : 7);
      Problem problem = RandomProblems.mixed(random, Objective.MEDIAN, space);
      if (space.sitesArePoints()) {
        problem = Problem.builder(Objective.MEDIAN, space, 1, 1).build();
      }
      int[] centers = RandomProblems.feasiblePlacement(random, problem);
      if (centers == null) {
        continue;
      }
      var little = Work.of(Fixtures.counted(seed), 1e5 * (1 + random.nextInt(10)));
      double coarse =
          AggregationBound.of(
              problem, scored(problem, centers), new SplittableRandom(seed), little);
      double parted = new PartitionBound(problem).advance(centers, Fixtures.ampleWork());

      double optimum = BruteForce.optimum(problem);
      assertThat(Math.max(coarse, parted)).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      useful += Math.min(coarse, parted) > 0.3 * optimum ? 1 : 0;
    }
    assertThat(useful).isGreaterThan(12);
  }
}
