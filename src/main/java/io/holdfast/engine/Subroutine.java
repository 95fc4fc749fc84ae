package io.holdfast.engine;

import io.holdfast.engine.model.Objective;

/** The plain clustering that reduce-and-reinforce starts from. */
public enum Subroutine {
  GONZALEZ(Objective.CENTER),
  HOCHBAUM_SHMOYS(Objective.CENTER),
  LOCAL_SEARCH(Objective.MEDIAN);

  private final Objective objective;

  Subroutine(Objective objective) {
    this.objective = objective;
  }

  public static Subroutine defaultFor(Objective objective) {
    return objective == Objective.CENTER ? GONZALEZ : LOCAL_SEARCH;
  }

  /** The objective that it serves. */
  public Objective objective() {
    return objective;
  }
}
