package io.holdfast.engine.phases;

import io.holdfast.engine.Solution;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Warning;
import java.util.List;

/**
 * What a search has found.
 *
 * @param lowerBound equal to the cost if that is optimal
 */
public record Found(
    Problem problem,
    Solution.Baseline baseline,
    Evaluation best,
    double lowerBound,
    List<Warning> warnings) {

  public double cost() {
    return best.cost();
  }

  public double gap() {
    return cost() == 0 ? 0 : (cost() - lowerBound) / cost();
  }

  public boolean isOptimal() {
    return lowerBound >= cost();
  }

  /** The same search with another placement as its answer. */
  public Found withBest(Evaluation other) {
    return new Found(problem, baseline, other, Math.min(lowerBound, other.cost()), warnings);
  }
}
