package io.holdfast.engine.median.core;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;

/**
 * What a search minimises: the problem's payments and opening costs, among the placements that
 * serve every client within the radius.
 */
public record SumObjective(Problem problem, double radius) {
  public static SumObjective of(Problem problem) {
    return new SumObjective(problem, problem.cost().longestTrip());
  }

  /** The same radius on a problem that stands in for this one. */
  public SumObjective on(Problem other) {
    return new SumObjective(other, radius);
  }

  /** The exact cost over all points, or infinity if the placement breaks a constraint. */
  public double cost(int[] centers, Parallel parallel) {
    if (!allows(centers)) {
      return Double.POSITIVE_INFINITY;
    }
    Evaluation evaluation = Evaluation.of(problem, centers, parallel);
    return evaluation.max() <= radius
        ? evaluation.sum() + problem.cost().opening(centers)
        : Double.POSITIVE_INFINITY;
  }

  /** Whether these distinct sites may be the centers, whatever they cost. */
  public boolean allows(int[] centers) {
    return problem.constraints().allows(centers);
  }

  /** Whether a client's l-th center can be too far away, and not just out of reach. */
  public boolean isCapped() {
    return radius < Double.MAX_VALUE;
  }

  /** A center that is farther from a client is as good as none. */
  public double horizon() {
    return Double.isInfinite(radius) ? problem.cost().coverRadius() : radius;
  }
}
