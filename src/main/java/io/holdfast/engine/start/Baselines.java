package io.holdfast.engine.start;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.Subroutine;
import io.holdfast.engine.median.LocalSearchClustering;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.reduce.CenterCounts;
import io.holdfast.engine.reduce.FarthestFirst;
import io.holdfast.engine.reduce.Guarantee;
import io.holdfast.engine.reduce.HochbaumShmoys;
import io.holdfast.engine.reduce.PlainClustering;
import io.holdfast.engine.reduce.PlainClustering.Clusters;
import io.holdfast.engine.reduce.Reduction;
import io.holdfast.engine.reduce.Reinforcement;
import org.jspecify.annotations.Nullable;

/** Runs reduce-and-reinforce: once, or for a few numbers of centers where k is free. */
final class Baselines {
  /** The most of the time that the plain clustering may take when a search follows it. */
  private static final double CLUSTERING_SHARE = 0.5;

  /** So many numbers are tried, which share the work of one. The search does the fine tuning. */
  private static final int GUESSES = 3;

  private Baselines() {}

  /**
   * A reinforced clustering. It may break a constraint, or leave clients without centers.
   *
   * @param guarantee the factor that holds if it is feasible
   * @param lowerBound what the clustering proves of the problem
   * @param scoringSeconds how long it took to score the placement over all points
   */
  record Reinforced(
      int[] anchors,
      Evaluation evaluation,
      @Nullable Double guarantee,
      double lowerBound,
      double scoringSeconds) {}

  static Reinforced of(Problem problem, SolveOptions options, Budget budget) {
    Budget share = budget.counted(1).timeShare(options.improve() ? CLUSTERING_SHARE : 1);
    if (!problem.constraints().isKFree()) {
      return reinforce(problem, options, share, budget);
    }
    int guesses = problem.cost().hasOpeningCosts() ? GUESSES : 1;
    Budget each = share.counted(1.0 / guesses);
    int k = CenterCounts.firstGuess(problem);
    Reinforced last = reinforce(CenterCounts.fixed(problem, k), options, each, budget);
    Reinforced best = last;
    for (int guess = 1; guess < guesses && !each.expired(); guess++) {
      k = CenterCounts.nextGuess(problem, last.evaluation());
      if (k == last.evaluation().centers().length) {
        break;
      }
      last = reinforce(CenterCounts.fixed(problem, k), options, each, budget);
      best = last.evaluation().cost() < best.evaluation().cost() ? last : best;
    }
    // What a clustering proves holds for its own k alone.
    return new Reinforced(best.anchors(), best.evaluation(), null, 0, best.scoringSeconds());
  }

  private static Reinforced reinforce(
      Problem problem, SolveOptions options, Budget clustering, Budget budget) {
    report(Progress.Phase.REDUCE, budget);
    problem.space().prepareIndexes(budget.parallel());
    Reduction reduction = Reduction.of(problem, budget.parallel());
    int[] given = options.anchors();
    Clusters clusters =
        given == null
            ? subroutine(options).cluster(reduction.plain(), clustering)
            : certify(reduction, given, clustering);
    int[] anchors = given == null ? reduction.anchors(clusters.sites()) : given;

    report(Progress.Phase.REINFORCE, budget);
    int[] centers = Reinforcement.of(problem, anchors, budget);
    long began = System.nanoTime();
    Evaluation evaluation = Evaluation.of(problem, centers, budget.parallel());
    double scoringSeconds = (System.nanoTime() - began) / 1e9;
    boolean farthestFirst = given == null && options.subroutine() == Subroutine.GONZALEZ;
    return new Reinforced(
        anchors,
        evaluation,
        Guarantee.factor(problem, clusters, farthestFirst),
        Guarantee.lowerBound(problem, reduction.plain(), clusters, budget.parallel()),
        scoringSeconds);
  }

  private static PlainClustering subroutine(SolveOptions options) {
    return switch (options.subroutine()) {
      case GONZALEZ -> new FarthestFirst();
      case HOCHBAUM_SHMOYS -> new HochbaumShmoys();
      case LOCAL_SEARCH -> new LocalSearchClustering(options.swaps());
    };
  }

  /** What can be proven of the caller's anchors after the fact. */
  private static Clusters certify(Reduction reduction, int[] anchors, Budget budget) {
    Problem plain = reduction.plain();
    if (!reduction.isOnPoints() || anchors.length > plain.k()) {
      return new Clusters(anchors, Double.POSITIVE_INFINITY);
    }
    return plain.objective() == Objective.CENTER
        ? new FarthestFirst().certify(plain, anchors, budget)
        : new Clusters(anchors, LocalSearchClustering.factorOf(plain, anchors, budget));
  }

  private static void report(Progress.Phase phase, Budget budget) {
    budget.control().report(new Progress(phase, Double.POSITIVE_INFINITY, 0));
  }
}
