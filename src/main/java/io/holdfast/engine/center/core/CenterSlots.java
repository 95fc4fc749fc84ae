package io.holdfast.engine.center.core;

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
  private final int[] blockerCount;

  /** The exclusive or of the slots that block a site: the slot itself, if there is only one. */
  private final int[] blockerSlots;

  private int size;
  private long remembered;

  /** No centers yet; all will come from the given sites. */
  public CenterSlots(Problem problem, int[] among) {
    this.problem = problem;
    separation = Separation.among(problem, among);
    candidates = among.length;
    separated = problem.minSeparation() > 0;
    sites = new int[problem.k()];
    blockerCount = separated ? new int[problem.siteCount()] : NONE;
    blockerSlots = blockerCount.clone();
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

  /** How many centers are too close to the site. */
  public int blockers(int site) {
    return separated ? blockerCount[site] : 0;
  }

  /** The slot of the one center that is too close to the site. */
  public int blocker(int site) {
    return blockerSlots[site];
  }

  public boolean canAdd(int site) {
    return size < sites.length && !isOpen(site) && blockers(site) == 0;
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
    mark(size++, 1, work);
  }

  public void replace(int slot, int site, Work work) {
    mark(slot, -1, work);
    sites[slot] = site;
    mark(slot, 1, work);
  }

  /** Closes a center; the last one takes its slot. */
  public void remove(int slot, Work work) {
    mark(--size, -1, work);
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

  private void mark(int slot, int change, Work work) {
    open.set(sites[slot], change > 0);
    for (int other : conflicts(sites[slot], work)) {
      blockerCount[other] += change;
      blockerSlots[other] ^= slot;
    }
  }
}
