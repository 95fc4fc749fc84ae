package io.holdfast.engine.capacity;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;

/** Solves problems that have no capacities. It reports no progress of its own. */
@FunctionalInterface
public interface Relaxation {
  /**
   * A feasible placement, even if the budget has expired.
   *
   * @throws InfeasibleException if there is none, or none was found
   */
  Result solve(Problem problem, Budget budget);

  /** The best centers that were found, and a proven bound on the cost of any. */
  record Result(int[] centers, double lowerBound) {}
}
