package io.holdfast.engine.center.cover;

import io.holdfast.engine.work.Selection;

/**
 * The answer to whether a cover exists.
 *
 * @param sites the sites to open, if one was found
 */
public record Verdict(Kind kind, int[] sites) {
  public static final Verdict IMPOSSIBLE = new Verdict(Kind.IMPOSSIBLE, new int[0]);
  public static final Verdict UNKNOWN = new Verdict(Kind.UNKNOWN, new int[0]);

  /** What is known. */
  enum Kind {
    FOUND,
    IMPOSSIBLE,
    UNKNOWN
  }

  public static Verdict found(int[] sites) {
    return new Verdict(Kind.FOUND, sites);
  }

  public boolean isKnown() {
    return kind != Kind.UNKNOWN;
  }

  public boolean isFound() {
    return kind == Kind.FOUND;
  }

  public boolean isImpossible() {
    return kind == Kind.IMPOSSIBLE;
  }

  /** The same verdict for the problem in which these sites were still to be opened. */
  public Verdict with(int[] opened) {
    return isFound() ? found(Selection.union(sites, opened)) : this;
  }
}
