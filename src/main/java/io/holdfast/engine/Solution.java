package io.holdfast.engine;

import io.holdfast.engine.model.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A placement with the proof of how good it is.
 *
 * @param lowerBound no placement of as many centers costs less; equal to the cost if optimal
 * @param kLowerBound for {@link Task.Cover} only: no fewer centers keep within the radius
 */
public record Solution(
    Placement placement,
    double cost,
    double lowerBound,
    Baseline baseline,
    StoppedBy stoppedBy,
    @Nullable Integer kLowerBound,
    List<Warning> warnings)
    implements Outcome {

  public double gap() {
    return cost == 0 ? 0 : (cost - lowerBound) / cost;
  }

  public boolean optimal() {
    return lowerBound >= cost;
  }

  /**
   * Reduce-and-reinforce's own outcome.
   *
   * @param anchors point indices, in the order in which they were picked
   * @param centers site indices, rising
   * @param guarantee the proven approximation factor, or null if a premise is not known to hold
   */
  public record Baseline(double cost, int[] anchors, int[] centers, @Nullable Double guarantee) {}
}
