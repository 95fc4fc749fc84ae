package io.holdfast.engine.center;

/**
 * The answer to whether a cover exists.
 *
 * @param sites the sites to open, if one was found
 */
record Verdict(Kind kind, int[] sites) {
  static final Verdict IMPOSSIBLE = new Verdict(Kind.IMPOSSIBLE, new int[0]);
  static final Verdict UNKNOWN = new Verdict(Kind.UNKNOWN, new int[0]);

  /** What is known. */
  enum Kind {
    FOUND,
    IMPOSSIBLE,
    UNKNOWN
  }

  static Verdict found(int[] sites) {
    return new Verdict(Kind.FOUND, sites);
  }

  boolean isKnown() {
    return kind != Kind.UNKNOWN;
  }

  boolean isFound() {
    return kind == Kind.FOUND;
  }

  boolean isImpossible() {
    return kind == Kind.IMPOSSIBLE;
  }

  /** The same verdict for the problem in which these sites were still to be opened. */
  Verdict with(int[] opened) {
    return isFound() ? found(Ranking.union(sites, opened)) : this;
  }
}
