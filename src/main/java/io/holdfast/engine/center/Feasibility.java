package io.holdfast.engine.center;

import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.core.Selection;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.center.subproblem.Subproblem;
import io.holdfast.engine.center.subproblem.ViolationFinder;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;

/**
 * Finds a placement that keeps every constraint and has a finite cost, under either objective.
 *
 * <p>Guarantee: exact on small inputs. The question is NP-hard, so on others it may stay open.
 */
public final class Feasibility {
  private Feasibility() {}

  /**
   * Exactly {@code k} distinct sites. It does some work even if the budget has expired.
   *
   * @param start an infeasible placement, whose sites are kept where they fit
   * @throws InfeasibleException if there is no such placement, or none was found
   */
  public static int[] find(Problem problem, int[] start, Budget budget) {
    int k = problem.k();
    var solver = new NativeSolver();
    Work work = Work.of(budget, CoverWork.allowance(problem, budget));
    if (problem.minSeparation() > 0) {
      // With every point an outlier, only the separation is left.
      Problem apart = problem.toBuilder().outliers(problem.pointCount()).build();
      Verdict packed = InitialCover.find(apart, ViolationFinder.EVERYWHERE, k, start, solver, work);
      if (!packed.isFound()) {
        throw InfeasibilityMessages.crowded(problem, k, packed);
      }
      if (new ViolationFinder(problem, Subproblem.whole(problem)).measure(packed.sites(), work)
          <= ViolationFinder.EVERYWHERE) {
        return Selection.union(packed.sites());
      }
    }
    Verdict verdict =
        InitialCover.find(problem, ViolationFinder.EVERYWHERE, k, start, solver, work);
    if (!verdict.isFound()) {
      String demand = "Every point must reach l of the k = %d centers".formatted(k);
      throw InfeasibilityMessages.unserved(problem, demand, "k", verdict);
    }
    return Selection.union(verdict.sites());
  }
}
