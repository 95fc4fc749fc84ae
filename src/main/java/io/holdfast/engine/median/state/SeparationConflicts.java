package io.holdfast.engine.median.state;

import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.work.Work;

/** Keeps the {@link Blockers} of a changing placement, and counts the work of that. */
public final class SeparationConflicts {
  private final Separation separation;
  private final Blockers blockers;
  private final boolean separates;
  private final Work work;

  public SeparationConflicts(Problem problem, Work work) {
    this.work = work;
    separation = Separation.of(problem);
    blockers = new Blockers(problem);
    separates = problem.minSeparation() > 0;
  }

  public void open(int center) {
    if (separates) {
      blockers.open(center, conflicts(center));
    }
  }

  public void close(int center) {
    if (separates) {
      blockers.close(center, conflicts(center));
    }
  }

  /** As {@link Blockers#of}. */
  public int obstacle(int site) {
    return blockers.of(site);
  }

  private int[] conflicts(int center) {
    int[] conflicts = separation.conflicts(center);
    work.spend(1000 + 20.0 * conflicts.length);
    return conflicts;
  }
}
