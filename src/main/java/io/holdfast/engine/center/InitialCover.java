package io.holdfast.engine.center;

import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.center.bound.RowGeneration;
import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.search.ActiveSetSearch;
import io.holdfast.engine.center.search.GreedyCover;
import io.holdfast.engine.center.search.SeparatedPacking;
import io.holdfast.engine.center.subproblem.EpsilonNet;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.center.subproblem.ViolationFinder;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/**
 * Finds any placement that keeps a radius, or proves that there is none: a greedy cover first, then
 * local search and exact search in turn, each round twice as long.
 */
final class InitialCover {
  /** This much is done even after the budget has expired, as there is nothing to fall back on. */
  private static final long ASSURED = 300 * Work.MILLISECOND;

  private InitialCover() {}

  /**
   * Between {@code least} and {@code k} centers.
   *
   * @param preferred the sites to fill up with, if the cover needs fewer than {@code least}
   */
  static Verdict find(
      Problem problem, double radius, int least, int[] preferred, NativeSolver solver, Work all) {
    if (Math.max(least, problem.required().length)
            > Math.min(problem.k(), problem.allowedSites().length)
        || !Separation.holds(problem, problem.required())) {
      return Verdict.IMPOSSIBLE;
    }
    var random = new SplittableRandom(all.budget().seed());
    var centers = new CenterSlots(problem, problem.allowedSites());
    int[] hardPoints = GreedyCover.cover(problem, radius, centers, all);
    for (int site : preferred) {
      if (centers.size() < least && !problem.isForbidden(site) && centers.canAdd(site)) {
        centers.add(site, all);
      }
    }
    SeparatedPacking.fill(problem, centers, least, random, all.part(0));
    var survey = new ViolationFinder(problem, Subproblem.whole(problem));
    if (centers.size() >= least
        && survey.measure(centers.toArray(), all) <= radius
        && Separation.holds(problem, centers.toArray())) {
      return Verdict.found(centers.toArray());
    }
    Work work = Work.assuring(all.budget(), all.left(), ASSURED);
    if (centers.size() < least && isTooCrowded(problem, least, work)) {
      return Verdict.IMPOSSIBLE;
    }
    var prover = new RowGeneration(problem, radius, solver, work);
    prover.learn(hardPoints, work);
    ActiveSetSearch finder = null;
    for (long round = Work.MILLISECOND; !work.isDone(); round *= 2) {
      Verdict verdict = prover.decide(radius, least, problem.k(), true, work.part(round));
      if (verdict.isKnown()) {
        return verdict;
      }
      Work search = work.part(round);
      if (finder == null && SeparatedPacking.fill(problem, centers, least, random, search)) {
        centers.addWhatFits(problem.allowedSites(), search);
        finder =
            new ActiveSetSearch(
                problem, Subproblem.whole(problem), centers.toArray(), radius, random, work);
        finder.learn(hardPoints, search);
      }
      if (finder != null) {
        if (finder.serve(radius, search) && Separation.holds(problem, finder.centers())) {
          return Verdict.found(finder.centers());
        }
        prover.learn(finder.hardPoints(), work);
      }
    }
    return Verdict.UNKNOWN;
  }

  /** In a metric, a ball whose radius is under half the separation holds one center at most. */
  private static boolean isTooCrowded(Problem problem, int count, Work work) {
    Space between = problem.space().betweenSites();
    return between != null
        && between.isMetric()
        && new EpsilonNet(between, problem.allowedSites(), null, work)
            .covers(problem.minSeparation() / 2 * (1 - 1e-9), count - 1);
  }
}
