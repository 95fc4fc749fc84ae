package io.holdfast.engine.median.state;

import java.util.Arrays;

/**
 * A set of sites, or of points, with constant-time changes, in an order that depends only on those
 * changes.
 */
public final class SiteSet {
  /** By site; do not change it. */
  public final boolean[] holds;

  private final int[] positions;
  private int[] members = new int[16];
  private int size;

  public SiteSet(int siteCount) {
    holds = new boolean[siteCount];
    positions = new int[siteCount];
  }

  public int size() {
    return size;
  }

  public int get(int i) {
    return members[i];
  }

  public void add(int site) {
    if (holds[site]) {
      return;
    }
    if (size == members.length) {
      members = Arrays.copyOf(members, 2 * size);
    }
    holds[site] = true;
    positions[site] = size;
    members[size++] = site;
  }

  public void remove(int site) {
    if (holds[site]) {
      holds[site] = false;
      int moved = members[--size];
      members[positions[site]] = moved;
      positions[moved] = positions[site];
    }
  }

  void set(int site, boolean held) {
    if (held) {
      add(site);
    } else {
      remove(site);
    }
  }

  public void clear() {
    while (size > 0) {
      holds[members[--size]] = false;
    }
  }

  public int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
