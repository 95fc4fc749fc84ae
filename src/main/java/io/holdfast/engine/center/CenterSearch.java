package io.holdfast.engine.center;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import java.util.SplittableRandom;

/**
 * Fault-tolerant k-center: lowers the radius by multi-cover local search, and raises the bound by
 * proving radii impossible. The two run side by side in rounds of counted work, and share what they
 * found between rounds, so the result does not depend on the number of threads.
 *
 * <p>Guarantee: the cost never rises and every bound is proven. An open-ended search on an input
 * whose hard points fit in memory ends at a proven optimum, given the time.
 */
public final class CenterSearch {
  static boolean LOG = Boolean.getBoolean("log");
  private static final long FIRST_ROUND = Work.MILLISECOND / 4;

  /** While the search improves, rounds are no longer than this, so that progress shows. */
  private static final long LONGEST_BUSY_ROUND = 400 * Work.MILLISECOND;

  private static final long FIRST_CYCLE = 1000 * Work.MILLISECOND;

  private final Problem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Improver improver;
  private final Bounding bounding;

  private CenterSearch(
      Problem problem, Incumbent incumbent, Budget budget, NativeSolver solver, Work work) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.budget = budget;
    var random = new SplittableRandom(budget.seed());
    long cycle = budget.openEnded() ? FIRST_CYCLE : work.left() / 2;
    improver =
        Scopes.wouldHelp(problem)
            ? new Zoom(problem, best(), cycle, random, work)
            : new Descent(problem, Scope.whole(problem), best(), random, work);
    bounding = new Bounding(problem, best(), solver, random.split());
  }

  /** Offers better placements and proven bounds to an incumbent that holds a feasible placement. */
  public static void improve(Problem problem, Incumbent incumbent, Budget budget) {
    improve(problem, incumbent, budget, new NativeSolver());
  }

  static void improve(Problem problem, Incumbent incumbent, Budget budget, NativeSolver solver) {
    Work work = Work.of(budget, Work.allowance(problem, budget));
    if (!incumbent.isOptimal() && !work.isDone()) {
      new CenterSearch(problem, incumbent, budget, solver, work).run(work);
      solver.warning().ifPresent(incumbent::warn);
    }
  }

  private void run(Work work) {
    long round = Math.max(FIRST_ROUND, 500L * problem.pointCount());
    boolean settled = false;
    while (!incumbent.isOptimal() && !work.isDone()) {
      round = work.left() < 2 * round ? work.left() : round;
      long proof =
          !settled || !bounding.isPromising()
              ? round / 5
              : round / 4 * (budget.openEnded() ? 3 : 2);
      double before = incumbent.cost();
      work.spend(runRound(Work.of(budget, round - proof), Work.of(budget, proof), settled));
      settled = incumbent.cost() == before;
      if (LOG)
        System.out.printf(
            "round %d total %d cost %.5f bound %.5f hard %d%n",
            round / 1000000,
            work.spent() / 1000000,
            incumbent.cost(),
            incumbent.lowerBound(),
            improver.hardPoints().length);
      round = settled ? 2 * round : Math.min(round * 3 / 2, LONGEST_BUSY_ROUND);
    }
    if (!incumbent.isOptimal()) {
      improver.finish(work);
      offer(improver.best(), work);
    }
  }

  private long runRound(Work search, Work proof, boolean settled) {
    Scored start = best();
    double bound = incumbent.lowerBound();
    int[] hardPoints = improver.hardPoints();
    budget
        .parallel()
        .forEach(
            2,
            lane -> {
              if (lane == 0) {
                improver.run(bound, search);
              } else if (hardPoints.length > 0 || settled) {
                bounding.run(bound, start, hardPoints, settled, proof);
              }
            });
    offer(improver.best(), search);
    if (offer(bounding.best(), proof)) {
      improver.adopt(best(), search);
    }
    incumbent.prove(bounding.bound());
    return search.spent() + proof.spent() + 1;
  }

  private boolean offer(Scored placement, Work work) {
    int[] centers = placement.centers();
    if (placement.cost() > best().radiusToBeat() || !Separation.holds(problem, centers)) {
      return false;
    }
    if (problem.space().hasCheapDistances()) {
      return incumbent.offer(centers, placement.cost());
    }
    work.spendOnNearest(problem.space(), centers.length, problem.maxL());
    return incumbent.offer(centers, Evaluation.of(problem, centers, budget.parallel()).max());
  }

  private Scored best() {
    return new Scored(incumbent.centers(), incumbent.cost());
  }
}
