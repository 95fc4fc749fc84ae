package io.holdfast.engine;

import io.holdfast.engine.center.Feasibility;
import io.holdfast.engine.median.LocalSearchClustering;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.reduce.FarthestFirst;
import io.holdfast.engine.reduce.Guarantee;
import io.holdfast.engine.reduce.HochbaumShmoys;
import io.holdfast.engine.reduce.PlainClustering;
import io.holdfast.engine.reduce.PlainClustering.Clusters;
import io.holdfast.engine.reduce.Reduction;
import io.holdfast.engine.reduce.Reinforcement;
import org.jspecify.annotations.Nullable;

/**
 * The first feasible placement: reduce-and-reinforce's, mended if it breaks a constraint.
 *
 * @param scoringSeconds how long it took to score the placement over all points
 */
record Start(
    Solution.Baseline baseline, Evaluation evaluation, double lowerBound, double scoringSeconds) {

  /** The most of the time that the plain clustering may take when a search follows it. */
  private static final double CLUSTERING_SHARE = 0.5;

  /** The fallback is a feasible placement to use if the paper's is not; null searches for one. */
  static Start find(
      Problem problem, SolveOptions options, int @Nullable [] fallback, Budget budget) {
    Obstacles.checkConstraints(problem);
    report(Progress.Phase.REDUCE, budget);
    problem.space().prepareIndexes(budget.parallel());
    Reduction reduction = Reduction.of(problem, budget.parallel());
    Budget share = budget.counted(1).timeShare(options.improve() ? CLUSTERING_SHARE : 1);
    int[] given = options.anchors();
    Clusters clusters =
        given == null
            ? subroutine(options).cluster(reduction.plain(), share)
            : certify(reduction, given, share);
    int[] anchors = given == null ? reduction.anchors(clusters.sites()) : given;

    report(Progress.Phase.REINFORCE, budget);
    int[] centers = Reinforcement.of(problem, anchors, budget);
    long began = System.nanoTime();
    Evaluation evaluation = Evaluation.of(problem, centers, budget.parallel());
    double scoringSeconds = (System.nanoTime() - began) / 1e9;
    Double guarantee = null;
    if (Double.isFinite(evaluation.cost()) && Separation.holds(problem, centers)) {
      boolean farthestFirst = given == null && options.subroutine() == Subroutine.GONZALEZ;
      guarantee = Guarantee.factor(problem, clusters, farthestFirst);
    } else {
      int[] mended = fallback == null ? mend(problem, centers, budget) : fallback;
      evaluation = Evaluation.of(problem, mended, budget.parallel());
    }
    double bound =
        Math.max(
            NearestSiteBound.of(problem, anchors, budget),
            Guarantee.lowerBound(problem, reduction.plain(), clusters, budget.parallel()));
    var baseline =
        new Solution.Baseline(evaluation.cost(), anchors, evaluation.centers(), guarantee);
    return new Start(baseline, evaluation, bound, scoringSeconds);
  }

  private static int[] mend(Problem problem, int[] centers, Budget budget) {
    Obstacles.checkReach(problem, budget.parallel());
    return Feasibility.find(problem, centers, budget);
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
