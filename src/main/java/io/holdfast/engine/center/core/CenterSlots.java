package io.holdfast.engine.center.core;

import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Separation;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The open sites of a search, each in a numbered slot, the sites that they keep closed, and what
 * they spend.
 */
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
  private final List<SpendingLimit> limits;
  private final double[] spent;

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
    limits = problem.constraints().spendingLimits();
    spent = new double[limits.size()];
  }

  /** Whether these sites keep the separation and the spending limits, whatever their number. */
  public static boolean fitTogether(Problem problem, int[] sites) {
    return problem.constraints().affords(sites) && Separation.holds(problem, sites);
  }

  public boolean areSeparated() {
    return separated;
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

  /** Whether the site could open as well within every spending limit. */
  public boolean affords(int site) {
    for (int limit = 0; limit < spent.length; limit++) {
      if (spent[limit] + limits.get(limit).price(site) > limits.get(limit).limit()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the centers cost more than the spending limit of this number allows. */
  public boolean overspends(int limit) {
    return spent[limit] > limits.get(limit).limit();
  }

  /** The number of the first spending limit that the centers break, or -1. */
  public int overspent() {
    for (int limit = 0; limit < spent.length; limit++) {
      if (overspends(limit)) {
        return limit;
      }
    }
    return -1;
  }

  /** Whether there is a slot for the site, and no center too close. Its price does not count. */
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
    for (int limit = 0; limit < spent.length; limit++) {
      spent[limit] += limits.get(limit).price(site);
    }
  }

  public void replace(int slot, int site, Work work) {
    leave(slot, work);
    sites[slot] = site;
    enter(slot, work);
    recount();
  }

  /** Closes a center; the last one takes its slot. */
  public void remove(int slot, Work work) {
    leave(--size, work);
    if (slot < size) {
      replace(slot, sites[size], work);
    } else {
      recount();
    }
  }

  public void reset(int[] placement, Work work) {
    while (size > 0) {
      leave(--size, work);
    }
    recount();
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

  /** Afresh, since prices that are added and taken off again leave a rest. */
  private void recount() {
    for (int limit = 0; limit < spent.length; limit++) {
      double[] prices = limits.get(limit).prices();
      spent[limit] = 0;
      for (int slot = 0; slot < size; slot++) {
        spent[limit] += prices[sites[slot]];
      }
    }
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
