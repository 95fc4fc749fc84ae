package io.holdfast.engine.center;

import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.center.bound.RadiusBisection;
import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.core.Radii;
import io.holdfast.engine.center.search.PlainCenterStart;
import io.holdfast.engine.center.search.RadiusSearch;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/**
 * Fault-tolerant k-center: lowers the radius by multi-cover local search, and raises the bound by
 * proving radii impossible. The two run side by side in rounds of counted work, and share what they
 * found between rounds, so the result does not depend on the number of threads.
 *
 * <p>Guarantee: the cost never rises, and every bound is proven. An open-ended search ends only at
 * a proven optimum or when its budget expires.
 */
public final class CenterSearch {
  private static final long FIRST_ROUND = Work.MILLISECOND / 4;

  /** While the search improves, rounds are no longer than this, so that progress shows. */
  private static final long LONGEST_BUSY_ROUND = 400 * Work.MILLISECOND;

  /** An open-ended search plans as if it had this much work, and then for more and more. */
  private static final long FIRST_PLAN = 1400 * Work.MILLISECOND;

  /** The plan's share for the search, which leaves room for the proofs. */
  private static final double SEARCH_SHARE = 0.75;

  /**
   * The proofs' share of a round as a rule, since a better placement is worth more than a bound.
   */
  private static final double PROOF_SHARE = 0.2;

  /**
   * Their share when a proof is near, or when time is given and pricing can fill a second thread.
   */
  private static final double EVEN_SHARE = 0.5;

  /**
   * Their share when exact search is the quicker, or when time is given and the search has settled
   * near a proof.
   */
  private static final double CLOSING_SHARE = 0.75;

  private final Problem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Work work;

  private CenterSearch(Problem problem, Incumbent incumbent, Budget budget) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.budget = budget;
    work = Work.of(budget, CoverWork.allowance(problem, budget));
  }

  /** Offers better placements and proven bounds to an incumbent that holds a feasible placement. */
  public static void improve(Problem problem, Incumbent incumbent, Budget budget) {
    improve(problem, incumbent, budget, new NativeSolver());
  }

  static void improve(Problem problem, Incumbent incumbent, Budget budget, NativeSolver solver) {
    new CenterSearch(problem, incumbent, budget).run(solver);
    solver.warning().ifPresent(incumbent::warn);
  }

  private void run(NativeSolver solver) {
    var random = new SplittableRandom(budget.seed());
    if (goesOn() && PlainCenterStart.suits(problem)) {
      long share = Math.min(plan() / 5, 20_000L * problem.pointCount());
      offer(PlainCenterStart.place(problem, best(), random, work.part(share)));
    }
    if (!goesOn()) {
      return;
    }
    RadiusSearch search =
        RadiusSearch.of(
            problem, best(), incumbent.cost(), (long) (SEARCH_SHARE * plan()), random, work);
    var bisection = new RadiusBisection(problem, best(), solver, random.split());
    long round = Math.max(FIRST_ROUND, 500L * problem.pointCount());
    boolean settled = false;
    while (goesOn()) {
      int[] activeClients = search.activeClients();
      if (budget.openEnded()) {
        // Neither lane should wait long for the other.
        round = Math.max(round, 2 * bisection.nextPricingWork(activeClients.length));
      }
      round = work.left() < 2 * round ? work.left() : round;
      double before = incumbent.cost();
      runRound(search, bisection, activeClients, round, settled);
      settled = incumbent.cost() == before;
      round = settled ? 2 * round : Math.min(round * 3 / 2, LONGEST_BUSY_ROUND);
    }
    if (!incumbent.isOptimal()) {
      search.finish(work);
      offer(search.best());
    }
  }

  private boolean goesOn() {
    return !incumbent.isOptimal() && !work.isDone();
  }

  private long plan() {
    return budget.openEnded() ? FIRST_PLAN : work.left();
  }

  private double proofShare(RadiusBisection bisection, int activeClients, boolean settled) {
    if (bisection.isQuick()) {
      return CLOSING_SHARE;
    }
    if (settled && bisection.isPromising()) {
      return budget.openEnded() ? CLOSING_SHARE : EVEN_SHARE;
    }
    return budget.openEnded() && bisection.nextPricingWork(activeClients) > 0
        ? EVEN_SHARE
        : PROOF_SHARE;
  }

  private void runRound(
      RadiusSearch search,
      RadiusBisection bisection,
      int[] activeClients,
      long round,
      boolean settled) {
    double proofs = Math.floor(round * proofShare(bisection, activeClients.length, settled));
    Scored start = best();
    double bound = incumbent.lowerBound();
    double estimate = search.estimate();
    work.sideBySide(
        round - proofs,
        part -> search.run(bound, part),
        proofs,
        part -> {
          if (activeClients.length > 0 || settled) {
            bisection.run(bound, start, estimate, activeClients, settled, part);
          }
        });
    offer(search.best());
    if (offer(bisection.best())) {
      search.adopt(best(), work);
    }
    incumbent.prove(bisection.bound());
  }

  private boolean offer(Scored placement) {
    int[] centers = placement.centers();
    if (placement.cost() > Radii.toBeat(best()) || !problem.constraints().allows(centers)) {
      return false;
    }
    // A network's queries may differ in the last digit, so there the cost is taken afresh.
    Scored exact =
        problem.space().hasCheapDistances() ? placement : Radii.score(problem, centers, work);
    return incumbent.offer(centers, exact.cost());
  }

  private Scored best() {
    return new Scored(incumbent.centers(), incumbent.cost());
  }
}
