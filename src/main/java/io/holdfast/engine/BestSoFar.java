package io.holdfast.engine;

import java.util.Optional;
import java.util.function.Supplier;

/** Lets another thread look at the best placement of a run while its search goes on. */
public final class BestSoFar {
  private volatile Supplier<Optional<Solution>> latest = Optional::empty;

  /**
   * The best placement as a result, stopped by {@link StoppedBy#REQUEST} unless it is optimal. It
   * is scored on the calling thread. Empty before the first, and for a curve or an evaluation.
   */
  public Optional<Solution> solution() {
    return latest.get();
  }

  void set(Supplier<Solution> solution) {
    latest = () -> Optional.of(solution.get());
  }
}
