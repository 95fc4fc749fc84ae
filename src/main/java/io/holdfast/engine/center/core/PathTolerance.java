package io.holdfast.engine.center.core;

import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;

/**
 * A network adds up a path from wherever its search starts. Costs are added from the site and
 * proofs from the point, so proofs allow for a difference in the last digits.
 */
public final class PathTolerance {
  private PathTolerance() {}

  /** The factor by which two queries for one distance may differ. */
  public static double slack(Problem problem) {
    return problem.space().hasCheapDistances() ? 1 : 1 + Incumbent.ROUNDING / 8;
  }

  /** A radius that takes in every pair that any query puts within the given one. */
  public static double loosen(Problem problem, double radius) {
    return Math.min(radius * slack(problem), Double.MAX_VALUE);
  }
}
