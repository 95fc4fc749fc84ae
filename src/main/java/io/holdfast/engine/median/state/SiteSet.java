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
  private long fingerprint;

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
    fingerprint ^= scramble(site);
    positions[site] = size;
    members[size++] = site;
  }

  public void remove(int site) {
    if (holds[site]) {
      holds[site] = false;
      fingerprint ^= scramble(site);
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
    fingerprint = 0;
  }

  /** The same for the same members, and next to never otherwise. */
  long fingerprint() {
    return fingerprint;
  }

  private static long scramble(int site) {
    long bits = (site + 1L) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
    return bits ^ (bits >>> 32);
  }

  public int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
