package io.holdfast.engine.center;

import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.feasibility.CoverQuestion;
import io.holdfast.engine.center.feasibility.InitialCover;
import io.holdfast.engine.model.Budget;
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
   * Centers that the problem's constraints allow, by rising index. It does some work even if the
   * budget has expired.
   *
   * @param start an infeasible placement, whose sites are kept where they fit
   * @throws InfeasibleException if there is no such placement, or none was found. Any value that it
   *     suggests has been tried
   */
  public static int[] find(Problem problem, int[] start, Budget budget) {
    Work work = Work.of(budget, CoverWork.allowance(problem, budget));
    return InitialCover.require(CoverQuestion.feasible(problem), start, new NativeSolver(), work);
  }
}
