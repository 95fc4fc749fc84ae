package io.holdfast.engine;

import io.holdfast.engine.model.Warning;
import java.util.List;

/** Cost and bound over a range of k. Neither rises. A k with no placement has no step. */
public record CostCurve(List<Step> steps, StoppedBy stoppedBy, List<Warning> warnings)
    implements Outcome {

  /**
   * The best placement found for one k.
   *
   * @param centers site indices, rising
   * @param loads for each center, the weight that it is nearest to
   */
  public record Step(int k, double cost, double lowerBound, int[] centers, double[] loads) {
    public double gap() {
      return cost == 0 ? 0 : (cost - lowerBound) / cost;
    }

    public boolean optimal() {
      return lowerBound >= cost;
    }
  }
}
