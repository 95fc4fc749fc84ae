package io.holdfast.engine.center;

import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.center.bound.RowGeneration;
import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.feasibility.CoverQuestion;
import io.holdfast.engine.center.feasibility.InitialCover;
import io.holdfast.engine.center.pricing.ColumnGeneration;
import io.holdfast.engine.center.search.CountByRadius;
import io.holdfast.engine.center.search.CountSearch;
import io.holdfast.engine.center.search.DropAndRepair;
import io.holdfast.engine.center.subproblem.Subproblems;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Slack;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The fewest centers that keep the cost within a radius: local search lowers their number from a
 * greedy cover, while proofs rule out smaller numbers.
 *
 * <p>Guarantee: the bound is proven; on small inputs it meets the number found.
 */
public final class FewestCenters {
  private static final int MOST_PROBES = 8;

  /** The proofs' share of a round. With time given, they can fill most of a second thread. */
  private static final double PROOF_SHARE = 0.25;

  private static final double OPEN_ENDED_PROOF_SHARE = 0.35;

  private final Problem problem;
  private final double radius;
  private final int least;
  private final NativeSolver solver;
  private final SplittableRandom random;
  private @Nullable RowGeneration rowGeneration;
  private @Nullable ColumnGeneration columnGeneration;
  private int[] best;
  private int bound;

  private FewestCenters(CoverQuestion question, int[] start, NativeSolver solver, long seed) {
    problem = question.problem();
    radius = question.radius();
    least = question.least();
    this.solver = solver;
    random = new SplittableRandom(seed);
    best = start;
    bound = least;
  }

  /**
   * At most {@code problem.k()} centers, and no fewer than any {@code l} or the required sites. It
   * keeps every spending limit, meets the radius within its {@link Slack}, and finds a first cover
   * even if the budget has expired.
   *
   * @throws InfeasibleException if no such centers keep the radius, or none were found
   */
  public static Fewest find(Problem problem, double radius, Budget budget) {
    var question = CoverQuestion.within(problem.toBuilder().freeK(false).build(), radius);
    var solver = new NativeSolver();
    Work work = Work.of(budget, CoverWork.allowance(problem, budget));
    int[] first = InitialCover.require(question, new int[0], solver, work);
    if (first.length == question.least() || work.isDone()) {
      return new Fewest(first, question.least());
    }
    return new FewestCenters(question, first, solver, budget.seed()).run(work);
  }

  private Fewest run(Work work) {
    int guess = Math.max(least, (int) (CountByRadius.FIRST_GUESS * best.length));
    long trialWork = Math.min(work.left() / 5, 600 * Work.MILLISECOND);
    CountSearch search =
        Subproblems.wouldHelp(problem.toBuilder().k(guess).build())
            ? new CountByRadius(problem, radius, best, trialWork + 1, random.split())
            : new DropAndRepair(problem, radius, best, random.split(), work);
    long round = Math.max(Work.MILLISECOND, 2000L * problem.pointCount());
    boolean settled = false;
    while (bound < best.length && !work.isDone()) {
      round = work.left() < 2 * round ? work.left() : round;
      int before = best.length;
      runRound(search, round, settled, work);
      settled = best.length == before;
      round = settled ? 2 * round : round * 3 / 2;
    }
    return new Fewest(Selection.union(best), bound);
  }

  /** The search and the proofs run side by side, and hear of each other afterwards. */
  private void runRound(CountSearch search, long round, boolean settled, Work work) {
    double share = work.budget().openEnded() ? OPEN_ENDED_PROOF_SHARE : PROOF_SHARE;
    int[] activeClients = search.activeClients();
    int[][] found = {best};
    int known = bound;
    work.sideBySide(
        round * (1 - share),
        part -> found[0] = search.shrink(found[0], known, part),
        round * share + 1,
        part -> {
          if (activeClients.length > 0 || settled) {
            prove(activeClients, settled, part);
          }
        });
    best = found[0].length < best.length ? found[0] : best;
  }

  private void prove(int[] activeClients, boolean settled, Work work) {
    if (ColumnGeneration.suits(problem, best.length, activeClients.length)) {
      columnGeneration =
          columnGeneration == null ? new ColumnGeneration(problem, null, random) : columnGeneration;
      int before;
      do {
        before = bound;
        bound = columnGeneration.countBound(radius, bound, best.length, activeClients, work);
      } while (bound > before && !work.isDone());
      if (!RowGeneration.isWorthTrying(problem, activeClients.length)) {
        return;
      }
    }
    rowGeneration =
        rowGeneration == null ? new RowGeneration(problem, radius, solver, work) : rowGeneration;
    rowGeneration.learn(activeClients, work);
    if (settled && bound < best.length) {
      probe(rowGeneration, best.length - 1, work.part(work.left() / 2));
    }
    int ceiling = best.length;
    long share = work.left() / 3;
    for (int i = 0; i < MOST_PROBES && bound < ceiling && !work.isDone(); i++) {
      int count = (bound + ceiling - 1) / 2;
      if (!probe(rowGeneration, count, work.part(share))) {
        ceiling = Math.min(count, best.length);
      }
    }
  }

  /** Returns whether this many centers proved too few. */
  private boolean probe(RowGeneration with, int count, Work work) {
    Verdict verdict = with.decide(radius, least, count, count == best.length - 1, work);
    if (verdict.isImpossible()) {
      bound = count + 1;
    } else if (verdict.isFound()) {
      best = verdict.sites();
    }
    return verdict.isImpossible();
  }
}
