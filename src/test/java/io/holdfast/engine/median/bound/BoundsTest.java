package io.holdfast.engine.median.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.engine.median.Fixtures;
import io.holdfast.engine.median.bound.lists.CandidateLists;
import io.holdfast.engine.median.bound.lists.CandidateRadii;
import io.holdfast.engine.median.bound.relaxation.ClientMultipliers;
import io.holdfast.engine.median.bound.relaxation.PairMultipliers;
import io.holdfast.engine.median.bound.relaxation.SubgradientAscent;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.testing.BruteForce;
import io.holdfast.engine.testing.RandomProblems;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each bound alone, where no incumbent can hide one that is too high. */
class BoundsTest {
  private static final SubgradientAscent.Pace PACE =
      new SubgradientAscent.Pace(0.2, 0.3, 10, 0.005);

  @Test
  void noStepOfEitherRelaxationPassesTheOptimumHoweverShortTheLists() {
    int tight = 0;
    for (long seed = 0; seed < 1200; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.anySum(random, seed, 10);
      Scored start = RandomProblems.scoredPlacement(random, problem);
      if (start == null) {
        continue;
      }
      Work work = Fixtures.ampleWork();
      var lists =
          new CandidateLists(
              CandidateRadii.of(problem, start, work),
              0.5 + 4 * random.nextDouble(),
              1 + random.nextInt(20),
              problem.space().indexSites(problem.allowedSites()),
              work);
      var bids = new ClientMultipliers(lists);
      var first = new SubgradientAscent(bids, PACE);
      first.run(start.cost(), Double.POSITIVE_INFINITY, work);
      var second = new SubgradientAscent(new PairMultipliers(bids), PACE);
      second.run(start.cost(), Double.POSITIVE_INFINITY, work);

      double optimum = BruteForce.optimum(problem);
      double bound = Math.max(first.bound(), second.bound());
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum * (1 + 1e-14));
      tight += optimum > 0 && bound > 0.99 * optimum ? 1 : 0;
    }
    assertThat(tight).isGreaterThan(200);
  }

  @Test
  void branchingAloneFindsTheOptimumAndProvesNoMore() {
    for (long seed = 0; seed < 1200; seed++) {
      Random random = RandomProblems.random(seed);
      Problem problem = RandomProblems.anySum(random, seed, 10);
      Scored start = RandomProblems.scoredPlacement(random, problem);
      if (start == null) {
        continue;
      }
      var prover = new MedianBound(SumObjective.of(problem), start, Fixtures.counted(seed));
      prover.round(start, 1e10, 1e10);

      double optimum = BruteForce.optimum(problem);
      assertThat(BruteForce.obeysConstraints(problem, prover.best().centers())).isTrue();
      assertThat(prover.best().cost())
          .as("seed %d", seed)
          .isCloseTo(optimum, within(1e-9 * optimum));
      assertThat(prover.bound())
          .as("seed %d", seed)
          .isBetween(optimum * (1 - 1e-9), optimum * (1 + 1e-14));
    }
  }
}
