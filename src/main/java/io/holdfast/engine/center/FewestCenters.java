package io.holdfast.engine.center;

import io.holdfast.engine.center.bound.ColumnGeneration;
import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.center.bound.RowGeneration;
import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.core.Selection;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.search.CountByRadius;
import io.holdfast.engine.center.search.CountSearch;
import io.holdfast.engine.center.search.DropAndRepair;
import io.holdfast.engine.center.subproblem.Subproblems;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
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

  private final Problem problem;
  private final double radius;
  private final int least;
  private final NativeSolver solver;
  private final SplittableRandom random;
  private @Nullable RowGeneration prover;
  private @Nullable ColumnGeneration pricing;
  private int[] best;
  private int bound;

  private FewestCenters(
      Problem problem, double radius, int least, int[] start, NativeSolver solver, long seed) {
    this.problem = problem;
    this.radius = radius;
    this.least = least;
    this.solver = solver;
    random = new SplittableRandom(seed);
    best = start;
    bound = least;
  }

  /**
   * At most {@code problem.k()} centers, and no fewer than any {@code l} or the required sites. It
   * finds a first cover even if the budget has expired.
   *
   * @throws InfeasibleException if no such centers keep the radius, or none were found
   */
  public static Fewest find(Problem problem, double radius, Budget budget) {
    int least = Math.max(Math.max(problem.l(), problem.maxL()), problem.required().length);
    var solver = new NativeSolver();
    Work work = Work.of(budget, CoverWork.allowance(problem, budget));
    Verdict first = InitialCover.find(problem, radius, least, new int[0], solver, work);
    if (!first.isFound()) {
      InfeasibilityMessages.checkEachPoint(problem, radius, budget);
      String demand =
          "Every point must have l centers within 'radius' " + InfeasibilityMessages.number(radius);
      throw InfeasibilityMessages.unserved(problem, demand, "radius", first);
    }
    if (first.sites().length == least || work.isDone()) {
      return new Fewest(Selection.union(first.sites()), least);
    }
    return new FewestCenters(problem, radius, least, first.sites(), solver, budget.seed())
        .run(work);
  }

  private Fewest run(Work work) {
    int guess = Math.max(least, (int) (CountByRadius.FIRST_GUESS * best.length));
    long trialWork = Math.min(work.left() / 5, 600 * Work.MILLISECOND);
    CountSearch search =
        Subproblems.wouldHelp(problem.toBuilder().k(guess).build())
            ? new CountByRadius(problem, radius, best, trialWork + 1, random.split())
            : new DropAndRepair(problem, radius, best, random.split(), work);
    long round = Math.max(Work.MILLISECOND, 2000L * problem.pointCount());
    while (bound < best.length && !work.isDone()) {
      round = work.left() < 2 * round ? work.left() : round;
      int before = best.length;
      best = search.shrink(best, bound, work.part(round * 3 / 4));
      if (bound < best.length && !work.hasExpired()) {
        prove(search.hardPoints(), best.length == before, work.part(round / 4 + 1));
      }
      round = best.length == before ? 2 * round : round * 3 / 2;
    }
    return new Fewest(Selection.union(best), bound);
  }

  private void prove(int[] hardPoints, boolean settled, Work work) {
    if (ColumnGeneration.suits(problem, best.length, hardPoints.length)) {
      pricing = pricing == null ? new ColumnGeneration(problem, null, random) : pricing;
      int before;
      do {
        before = bound;
        bound = pricing.countBound(radius, bound, best.length, hardPoints, work);
      } while (bound > before && !work.isDone());
      if (!RowGeneration.isWorthTrying(problem, hardPoints.length)) {
        return;
      }
    }
    prover = prover == null ? new RowGeneration(problem, radius, solver, work) : prover;
    prover.learn(hardPoints, work);
    if (settled && bound < best.length) {
      probe(prover, best.length - 1, work.part(work.left() / 2));
    }
    int ceiling = best.length;
    long share = work.left() / 3;
    for (int i = 0; i < MOST_PROBES && bound < ceiling && !work.isDone(); i++) {
      int count = (bound + ceiling - 1) / 2;
      if (!probe(prover, count, work.part(share))) {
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
