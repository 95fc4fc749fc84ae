package io.holdfast.engine.center;

import io.holdfast.engine.model.Problem;
import org.jspecify.annotations.Nullable;

/** Raises the lower bound on the radius: chooses which radii to put to the prover. */
final class Bounding {

  private static final int MOST_PROBES = 6;

  private final Problem problem;
  private final NativeSolver solver;
  private @Nullable Prover prover;
  private Scored best;
  private double bound;

  Bounding(Problem problem, Scored start, NativeSolver solver) {
    this.problem = problem;
    this.solver = solver;
    best = start;
  }

  /** No placement costs less. */
  double bound() {
    return bound;
  }

  /** The best placement known, which a failed proof may have found. */
  Scored best() {
    return best;
  }

  /**
   * Works on the gap between a known bound and a known placement.
   *
   * @param settled whether the search has stopped improving, so that its placement may be optimal
   */
  void run(double known, Scored placement, int[] hardPoints, boolean settled, Work work) {
    bound = Math.max(bound, known);
    best = placement;
    if (prover == null) {
      prover = new Prover(problem, best.cost(), solver, work);
    }
    prover.narrow(best.cost(), work);
    prover.learn(hardPoints, work);
    if (settled) {

      Work attempt = work.part(work.left() * 3 / 4);
      while (isOpen() && probe(prover, best.radiusToBeat(), attempt).isFound()) {
        prover.narrow(best.cost(), work);
      }
    }
    double ceiling = best.cost();
    long share = work.left() / 3;
    for (int i = 0; i < MOST_PROBES && isOpen() && !work.isDone(); i++) {
      double radius = Math.min((bound + ceiling) / 2, best.radiusToBeat());
      if (!probe(prover, radius, work.part(share)).isImpossible()) {
        ceiling = Math.min(radius, best.cost());
      }
      if (bound >= ceiling) {
        break;
      }
    }
  }

  private boolean isOpen() {
    return bound <= best.radiusToBeat();
  }

  private Verdict probe(Prover with, double radius, Work work) {
    Verdict verdict = with.decide(radius, problem.k(), problem.k(), work);
    if (verdict.isImpossible()) {
      bound = Math.max(bound, with.boundAbove(radius));
    } else if (verdict.isFound()) {
      best = new Scored(verdict.sites(), with.foundCost());
    }
    return verdict;
  }
}
