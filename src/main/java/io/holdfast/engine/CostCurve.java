package io.holdfast.engine;

import io.holdfast.engine.model.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cost and bound over a range of k. Neither rises, unless opening costs are added. A k with no
 * placement has no step.
 */
public record CostCurve(List<Step> steps, StoppedBy stoppedBy, List<Warning> warnings)
    implements Outcome {

  /**
   * The best placement found for one k.
   *
   * @param centers site indices, rising
   * @param loads for each center, the weight that it is nearest to
   * @param service what else is known of the placement; null in a curve that version 1.0 stored
   */
  public record Step(
      int k,
      double cost,
      double lowerBound,
      int[] centers,
      double[] loads,
      @Nullable Service service) {

    public Step(int k, double cost, double lowerBound, int[] centers, double[] loads) {
      this(k, cost, lowerBound, centers, loads, null);
    }

    public double gap() {
      return cost == 0 ? 0 : (cost - lowerBound) / cost;
    }

    public boolean optimal() {
      return lowerBound >= cost;
    }
  }
}
