package io.holdfast.engine.median.state;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.work.Work;

/** Tells, as centers open and close, which of them stand too close to a site. */
public final class SeparationConflicts {
  /** No center is in the way. */
  public static final int CLEAR = -1;

  /** More than one center is in the way. */
  static final int SEVERAL = -2;

  private final Separation separation;
  private final int[] counts;

  /** The exclusive or of the centers in the way, which is the center itself if there is one. */
  private final int[] mixed;

  private final Work work;

  public SeparationConflicts(Problem problem, Work work) {
    this.work = work;
    separation = Separation.of(problem);
    counts = new int[problem.minSeparation() > 0 ? problem.siteCount() : 0];
    mixed = new int[counts.length];
  }

  /** Records that a center has opened (1) or closed (-1). */
  public void change(int center, int step) {
    if (counts.length > 0) {
      int[] conflicts = separation.conflicts(center);
      for (int site : conflicts) {
        counts[site] += step;
        mixed[site] ^= center;
      }
      work.spend(1000 + 20.0 * conflicts.length);
    }
  }

  /** The one center that must close for this site to open, {@link #CLEAR} or {@link #SEVERAL}. */
  public int obstacle(int site) {
    if (counts.length == 0 || counts[site] == 0) {
      return CLEAR;
    }
    return counts[site] == 1 ? mixed[site] : SEVERAL;
  }
}
