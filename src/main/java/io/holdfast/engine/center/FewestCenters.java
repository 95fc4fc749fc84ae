package io.holdfast.engine.center;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import java.util.SplittableRandom;

/**
 * The fewest centers that keep the cost within a radius: closes centers and repairs the cover by
 * local search, while the prover rules out smaller numbers.
 *
 * <p>Guarantee: the bound is proven; on small inputs it meets the number found.
 */
public final class FewestCenters {
  private static final int MOST_PROBES = 8;

  private final Problem problem;
  private final double radius;
  private final int least;
  private final Finder finder;
  private final Prover prover;
  private int[] best;
  private int bound;

  private FewestCenters(
      Problem problem, double radius, int least, int[] start, NativeSolver solver, Work work) {
    this.problem = problem;
    this.radius = radius;
    this.least = least;
    var random = new SplittableRandom(work.budget().seed());
    finder = new Finder(problem, Scope.whole(problem), start, radius, random, work);
    prover = new Prover(problem, radius, solver, work);
    best = start;
    bound = least;
  }

  /**
   * At most {@code problem.k()} centers, and no fewer than any {@code l} or the required sites.
   *
   * @throws InfeasibleException if no such centers keep the radius, or none were found
   */
  public static Fewest find(Problem problem, double radius, Budget budget) {
    int least = Math.max(Math.max(problem.l(), problem.maxL()), problem.required().length);
    var solver = new NativeSolver();
    Work work = Work.of(budget, Work.allowance(problem, budget));
    Verdict first = FirstCover.find(problem, radius, least, new int[0], solver, work);
    if (!first.isFound()) {
      String demand = "Every point must have l centers within 'radius' " + Refusal.number(radius);
      throw Refusal.unserved(problem, demand, "radius", first);
    }
    if (first.sites().length == least || work.isDone()) {
      return new Fewest(Ranking.union(first.sites()), least);
    }
    return new FewestCenters(problem, radius, least, first.sites(), solver, work).run(work);
  }

  private Fewest run(Work work) {
    long round = Math.max(Work.MILLISECOND, 500L * problem.pointCount());
    while (bound < best.length && !work.isDone()) {
      round = work.left() < 2 * round ? work.left() : round;
      int before = best.length;
      shrink(work.part(round * 2 / 3));
      prove(best.length == before, work.part(round / 3 + 1));
      round = best.length == before ? 2 * round : round * 3 / 2;
    }
    return new Fewest(Ranking.union(best), bound);
  }

  private void shrink(Work work) {
    while (bound < best.length && !work.isDone()) {
      if (finder.centers().length == best.length) {
        finder.closeOne(radius, work);
      }
      if (finder.serve(radius, work) && Separation.holds(problem, finder.centers())) {
        best = finder.centers();
      }
    }
  }

  private void prove(boolean settled, Work work) {
    prover.learn(finder.hardPoints(), work);
    if (settled && bound < best.length) {
      probe(best.length - 1, work.part(work.left() / 2));
    }
    int ceiling = best.length;
    long share = work.left() / 3;
    for (int i = 0; i < MOST_PROBES && bound < ceiling && !work.isDone(); i++) {
      int count = (bound + ceiling - 1) / 2;
      if (!probe(count, work.part(share))) {
        ceiling = Math.min(count, best.length);
      }
    }
  }

  /** Returns whether this many centers proved too few. */
  private boolean probe(int count, Work work) {
    Verdict verdict = prover.decide(radius, least, count, count == best.length - 1, work);
    if (verdict.isImpossible()) {
      bound = count + 1;
    } else if (verdict.isFound()) {
      best = verdict.sites();
      finder.moveTo(best, work);
    }
    return verdict.isImpossible();
  }
}
