package io.holdfast.engine.center.core;

import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The open sites of a search, each in a numbered slot, and the sites that they keep closed. */
public final class CenterSlots {
  private static final long MOST_REMEMBERED = 1_000_000;
  private static final int[] NONE = {};

  private final Problem problem;
  private final Separation separation;
  private final int candidates;
  private final boolean separated;
  private final Map<Integer, int[]> conflicts = new HashMap<>();
  private final BitSet open = new BitSet();
  private final int[] sites;
  private final Blockers blockers;
  private int size;
  private long remembered;

  /** No centers yet; all will come from the given sites. */
  public CenterSlots(Problem problem, int[] among) {
    this.problem = problem;
    separation = Separation.among(problem, among);
    candidates = among.length;
    separated = problem.minSeparation() > 0;
    sites = new int[problem.k()];
    blockers = new Blockers(problem);
  }

  public int size() {
    return size;
  }

  public int site(int slot) {
    return sites[slot];
  }

  /** The sites by slot. */
  public int[] toArray() {
    return Arrays.copyOf(sites, size);
  }

  public boolean isOpen(int site) {
    return open.get(site);
  }

  public boolean isFixed(int slot) {
    return problem.isRequired(sites[slot]);
  }

  /** The slot that must close for the site to open, or what {@link Blockers#of} says. */
  public int blocker(int site) {
    return blockers.of(site);
  }

  public boolean canAdd(int site) {
    return size < sites.length && !isOpen(site) && !blockers.isBlocked(site);
  }

  /** Opens, in order, those of the sites that fit. */
  public void addWhatFits(int[] wanted, Work work) {
    for (int i = 0; i < wanted.length && size < sites.length; i++) {
      if (canAdd(wanted[i])) {
        add(wanted[i], work);
      }
    }
  }

  public void add(int site, Work work) {
    sites[size] = site;
    enter(size++, work);
  }

  public void replace(int slot, int site, Work work) {
    leave(slot, work);
    sites[slot] = site;
    enter(slot, work);
  }

  /** Closes a center; the last one takes its slot. */
  public void remove(int slot, Work work) {
    leave(--size, work);
    if (slot < size) {
      replace(slot, sites[size], work);
    }
  }

  public void reset(int[] placement, Work work) {
    while (size > 0) {
      remove(size - 1, work);
    }
    for (int site : placement) {
      add(site, work);
    }
  }

  /** The sites that are too close to this one. */
  public int[] conflicts(int site, Work work) {
    if (!separated) {
      return NONE;
    }
    int[] found = conflicts.get(site);
    if (found == null) {
      if (remembered > MOST_REMEMBERED) {
        conflicts.clear();
        remembered = 0;
      }
      found = separation.conflicts(site);
      work.spend(CoverWork.ofQuery(problem.space(), candidates, found.length));
      conflicts.put(site, found);
      remembered += found.length + 16;
    }
    work.spend(2L * found.length + 20);
    return found;
  }

  private void enter(int slot, Work work) {
    open.set(sites[slot]);
    blockers.open(slot, conflicts(sites[slot], work));
  }

  private void leave(int slot, Work work) {
    open.clear(sites[slot]);
    blockers.close(slot, conflicts(sites[slot], work));
  }
}
