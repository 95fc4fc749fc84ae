package io.holdfast.engine.median.core;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.parallel.Parallel;
import java.util.Arrays;

/**
 * What a search minimises: the problem's weighted sum, among the placements that serve every client
 * within the radius.
 */
public record SumObjective(Problem problem, double radius) {
  public static SumObjective of(Problem problem) {
    return new SumObjective(problem, Double.MAX_VALUE);
  }

  /** The exact sum over all points, or infinity if the placement breaks a constraint. */
  public double cost(int[] centers, Parallel parallel) {
    if (!allows(centers)) {
      return Double.POSITIVE_INFINITY;
    }
    Evaluation evaluation = Evaluation.of(problem, centers, parallel);
    return evaluation.max() <= radius ? evaluation.sum() : Double.POSITIVE_INFINITY;
  }

  /** Whether these distinct sites may be the centers, whatever they cost. */
  public boolean allows(int[] centers) {
    return centers.length == problem.k()
        && Arrays.stream(centers).noneMatch(problem::isForbidden)
        && Arrays.stream(centers).filter(problem::isRequired).count() == problem.required().length
        && Separation.holds(problem, centers);
  }
}
