package io.holdfast.engine.model;

/**
 * Which centers stand too close to each site, kept up to date while centers open and close. The
 * caller knows a center by a label that is not negative, such as its site or its slot.
 */
public final class Blockers {
  /** No center is in the way. */
  public static final int NONE = -1;

  /** More than one center is in the way. */
  public static final int SEVERAL = -2;

  private final int[] counts;

  /** The exclusive or of the labels in the way, which is the label itself if there is one. */
  private final int[] labels;

  /** No centers yet. Without a separation it takes no memory. */
  public Blockers(Problem problem) {
    counts = new int[problem.minSeparation() > 0 ? problem.siteCount() : 0];
    labels = new int[counts.length];
  }

  /** Records a new center, given its {@link Separation#conflicts}. */
  public void open(int label, int[] conflicts) {
    change(label, conflicts, 1);
  }

  /** Undoes {@link #open}, given the same label and conflicts. */
  public void close(int label, int[] conflicts) {
    change(label, conflicts, -1);
  }

  public boolean isBlocked(int site) {
    return counts.length > 0 && counts[site] > 0;
  }

  /** The one center that must close for the site to open, {@link #NONE} or {@link #SEVERAL}. */
  public int of(int site) {
    if (!isBlocked(site)) {
      return NONE;
    }
    return counts[site] == 1 ? labels[site] : SEVERAL;
  }

  private void change(int label, int[] conflicts, int step) {
    for (int site : conflicts) {
      counts[site] += step;
      labels[site] ^= label;
    }
  }
}
