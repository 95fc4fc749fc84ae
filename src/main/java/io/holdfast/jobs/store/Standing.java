package io.holdfast.jobs.store;

import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Solution;
import io.holdfast.engine.model.Progress;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How far a job has come: its phase, and the best cost and bound so far, where there are any. */
public record Standing(String phase, @Nullable Double cost, @Nullable Double lowerBound) {
  public static final Standing QUEUED = new Standing("queued", null, null);
  public static final Standing READING = new Standing("read", null, null);

  static final Standing DONE = new Standing("done", null, null);

  public static Standing of(Progress progress) {
    return new Standing(
        progress.phase().name().toLowerCase(Locale.ROOT),
        Double.isFinite(progress.cost()) ? progress.cost() : null,
        Double.isFinite(progress.lowerBound()) ? progress.lowerBound() : null);
  }

  /** The final standing. A curve's is that of its largest k. */
  static Standing of(Outcome outcome) {
    if (outcome instanceof Solution solution) {
      return new Standing(DONE.phase, solution.cost(), solution.lowerBound());
    }
    if (outcome instanceof CostCurve curve && !curve.steps().isEmpty()) {
      CostCurve.Step last = curve.steps().get(curve.steps().size() - 1);
      return new Standing(DONE.phase, last.cost(), last.lowerBound());
    }
    return DONE;
  }

  public @Nullable Double gap() {
    if (cost == null || lowerBound == null) {
      return null;
    }
    return cost == 0 ? 0 : (cost - lowerBound) / cost;
  }
}
