package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import java.util.BitSet;

/** A placement that grows toward k centers, starting with the required sites. */
final class OpenSites {
  private final Problem problem;
  private final Separation separation;
  private final BitSet open = new BitSet();
  private final BitSet tooClose = new BitSet();
  private int count;

  OpenSites(Problem problem) {
    this.problem = problem;
    separation = Separation.of(problem);
    for (int site : problem.required()) {
      open(site);
    }
  }

  boolean isFull() {
    return count >= problem.k();
  }

  boolean isOpen(int site) {
    return open.get(site);
  }

  /** Whether the site is closed, and no constraint keeps it so. */
  boolean mayOpen(int site) {
    return !open.get(site) && !tooClose.get(site) && !problem.isForbidden(site);
  }

  void open(int site) {
    if (!open.get(site)) {
      open.set(site);
      count++;
      for (int other : separation.conflicts(site)) {
        tooClose.set(other);
      }
    }
  }

  int[] sites() {
    return open.stream().toArray();
  }
}
