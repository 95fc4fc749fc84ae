package io.holdfast.engine.center;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.space.Space;
import java.util.SplittableRandom;

/**
 * Finds any placement that keeps a radius, or proves that there is none: a greedy cover first, then
 * local search and exact search in turn, each round twice as long.
 */
final class FirstCover {
  /** This much is done even after the budget has expired, as there is nothing to fall back on. */
  private static final long ASSURED = 300 * Work.MILLISECOND;

  private FirstCover() {}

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
    var centers = new Centers(problem, problem.allowedSites());
    int[] hardPoints = Greedy.cover(problem, radius, centers, all);
    for (int site : preferred) {
      if (centers.size() < least && !problem.isForbidden(site) && centers.canAdd(site)) {
        centers.add(site, all);
      }
    }
    Packing.fill(problem, centers, least, random, all.part(0));
    var survey = new Survey(problem, Scope.whole(problem));
    if (centers.size() >= least
        && survey.measure(centers.toArray(), all) <= radius
        && Separation.holds(problem, centers.toArray())) {
      return Verdict.found(centers.toArray());
    }
    Work work = Work.assuring(all.budget(), all.left(), ASSURED);
    if (centers.size() < least && isTooCrowded(problem, least, work)) {
      return Verdict.IMPOSSIBLE;
    }
    var prover = new Prover(problem, radius, solver, work);
    prover.learn(hardPoints, work);
    Finder finder = null;
    for (long round = Work.MILLISECOND; !work.isDone(); round *= 2) {
      Verdict verdict = prover.decide(radius, least, problem.k(), true, work.part(round));
      if (verdict.isKnown()) {
        return verdict;
      }
      Work search = work.part(round);
      if (finder == null && Packing.fill(problem, centers, least, random, search)) {
        centers.addWhatFits(problem.allowedSites(), search);
        finder = new Finder(problem, Scope.whole(problem), centers.toArray(), radius, random, work);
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
        && new Net(between, problem.allowedSites(), null, work)
            .covers(problem.minSeparation() / 2 * (1 - 1e-9), count - 1);
  }
}
