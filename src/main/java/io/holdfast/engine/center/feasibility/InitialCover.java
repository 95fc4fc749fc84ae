package io.holdfast.engine.center.feasibility;

import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.center.bound.RowGeneration;
import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.cover.Allowance;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.local.ActiveSetSearch;
import io.holdfast.engine.center.local.GreedyCover;
import io.holdfast.engine.center.local.SeparatedPacking;
import io.holdfast.engine.center.subproblem.EpsilonNet;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.model.Slack;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Answers a {@link CoverQuestion}: a greedy cover first, then local search and exact search in
 * turn, each round twice as long. With more work it takes the same steps and then further ones, so
 * what it has found once it finds again.
 */
public final class InitialCover {
  /** This much is done even after the budget has expired, as there is nothing to fall back on. */
  private static final long ASSURED = 300 * Work.MILLISECOND;

  private final CoverQuestion question;
  private final Problem problem;
  private final int least;
  private final SplittableRandom random;
  private final CenterSlots centers;

  private InitialCover(CoverQuestion question, long seed) {
    this.question = question;
    problem = question.problem();
    least = question.least();
    random = new SplittableRandom(seed);
    centers = new CenterSlots(problem, problem.allowedSites());
  }

  /**
   * Centers that answer the question, by rising index.
   *
   * @param preferred the sites to fill up with, if the cover needs fewer than the least number
   * @throws InfeasibleException if there are none, or none were found
   */
  public static int[] require(
      CoverQuestion asked, int[] preferred, NativeSolver solver, Work work) {
    CoverQuestion question = Double.isInfinite(asked.radius()) ? asked.withoutClients() : asked;
    Verdict verdict = decide(question, preferred, solver, work, ASSURED);
    if (!verdict.isFound()) {
      throw new Diagnosis(question, work.budget()).explain(verdict.isImpossible());
    }
    return Selection.union(verdict.sites());
  }

  /** Beyond the greedy cover, it does the {@code assured} work whatever is left or has expired. */
  static Verdict decide(
      CoverQuestion question, int[] preferred, NativeSolver solver, Work work, long assured) {
    Problem problem = question.problem();
    int[] required = problem.required();
    Allowance left = Allowance.of(problem, question.least(), problem.k()).after(required);
    int[] optional =
        Arrays.stream(problem.allowedSites()).filter(s -> !problem.isRequired(s)).toArray();
    if (left == null || !left.mayBeFilledFrom(optional) || !Separation.holds(problem, required)) {
      return Verdict.IMPOSSIBLE;
    }
    return new InitialCover(question, work.budget().seed()).run(preferred, solver, work, assured);
  }

  private Verdict run(int[] preferred, NativeSolver solver, Work all, long assured) {
    int[] activeClients = GreedyCover.cover(problem, question.radius(), centers, all);
    int[] greedy = centers.toArray();
    if (greedy.length < least && preferred.length > 0 && completes(preferred, all)) {
      return Verdict.found(centers.toArray());
    }
    centers.reset(greedy, all);
    if (completes(new int[0], all)) {
      return Verdict.found(centers.toArray());
    }
    Work work = Work.assuring(all.budget(), all.left(), assured);
    Verdict verdict =
        centers.size() < least && isTooCrowded(work)
            ? Verdict.IMPOSSIBLE
            : search(activeClients, solver, work);
    all.spend(work.spent());
    return verdict;
  }

  /** Fills up to the least number, and says whether that answers the question. */
  private boolean completes(int[] preferred, Work work) {
    for (int site : preferred) {
      if (centers.size() < least
          && !problem.isForbidden(site)
          && centers.canAdd(site)
          && centers.affords(site)) {
        centers.add(site, work);
      }
    }
    SeparatedPacking.fill(problem, centers, least, random, work.part(0));
    return isAllowed(centers.toArray())
        && question.radiusOf(centers.toArray(), work) <= question.radius();
  }

  private Verdict search(int[] activeClients, NativeSolver solver, Work work) {
    double radius = question.radius();
    var rowGeneration = new RowGeneration(problem, radius, solver, work);
    rowGeneration.learn(activeClients, work);
    ActiveSetSearch local = null;
    for (long round = Work.MILLISECOND; !work.isDone(); round *= 2) {
      Verdict verdict = rowGeneration.decide(radius, least, problem.k(), true, work.part(round));
      if (verdict.isKnown()) {
        return verdict;
      }
      Work part = work.part(round);
      if (local == null && SeparatedPacking.fill(problem, centers, least, random, part)) {
        Subproblem whole = Subproblem.whole(problem);
        local = new ActiveSetSearch(problem, whole, centers.toArray(), radius, random, work);
        local.allowCounts(least, problem.k());
        local.learn(activeClients, work);
      }
      if (local != null) {
        if (local.serve(radius, part) && isAllowed(local.centers())) {
          return Verdict.found(local.centers());
        }
        rowGeneration.learn(local.activeClients(), work);
      }
    }
    return Verdict.UNKNOWN;
  }

  private boolean isAllowed(int[] sites) {
    return sites.length >= least && CenterSlots.fitTogether(problem, sites);
  }

  /** In a metric, a ball whose radius is under half the separation holds one center at most. */
  private boolean isTooCrowded(Work work) {
    Space between = problem.space().betweenSites();
    // Once for the limit's slack, and once more for rounding.
    double radius = Slack.atLeast(Slack.atLeast(problem.minSeparation())) / 2;
    return between != null
        && between.isMetric()
        && new EpsilonNet(between, problem.allowedSites(), null, work).partition(radius, least - 1)
            != null;
  }
}
