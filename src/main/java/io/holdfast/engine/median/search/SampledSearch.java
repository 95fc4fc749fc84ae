package io.holdfast.engine.median.search;

import io.holdfast.engine.median.aggregation.AggregatedProblem;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The search of a very large input, on one sample of its clients that lasts from round to round.
 * Sampling afresh and scoring each step over all clients would take most of a short round.
 */
final class SampledSearch {
  /**
   * With this many clients for each group of centers, the sample's best is all but the real one.
   */
  private static final int CLIENTS_PER_GROUP = 500;

  private static final int LEAST_SIZE = 40_000;
  private static final int LEAST_SAVING = 4;

  /** A round that pays for so many passes over all clients can refine on them. */
  private static final int MOST_PASSES = 15;

  private final AggregatedProblem sample;
  private final MultiStartSearch search;

  SampledSearch(SumObjective goal, int[] start, SplittableRandom random, Work work) {
    sample = AggregatedProblem.of(goal, start, size(goal.problem(), start.length), random, work);
    int[] centers = sample.lower(start);
    var scored = new Scored(centers, sample.goal().cost(centers, work.parallel()));
    search = new MultiStartSearch(sample.goal(), scored, work.budget(), found -> {});
  }

  /** Under a cover or a cap, single clients count for too much. */
  static boolean suits(SumObjective goal, int k, Work work) {
    Problem problem = goal.problem();
    return !goal.isCapped()
        && !problem.cost().isCover()
        && problem.space().hasLocalQueries()
        && problem.clients().length > (long) LEAST_SAVING * size(problem, k)
        && work.left() < MOST_PASSES * SumWork.ofNearest(problem.space(), k, problem.maxL() + 1);
  }

  private static int size(Problem problem, int k) {
    return (int)
        Math.min(1e8, Math.max(LEAST_SIZE, (double) CLIENTS_PER_GROUP * k / problem.minL()));
  }

  /** Uses up the work, and returns centers that are better on the sample if it has found any. */
  Optional<int[]> round(Work work) {
    Scored before = search.best();
    search.round((double) work.left());
    work.spend(work.left());
    return Optional.of(search.best())
        .filter(best -> best.cost() < before.cost())
        .map(best -> sample.lift(best.centers()));
  }
}
