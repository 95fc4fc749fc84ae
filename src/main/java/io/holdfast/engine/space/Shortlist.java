package io.holdfast.engine.space;

import org.jspecify.annotations.Nullable;

/** Keeps the nearest few of the sites that it is offered; with zones, one of each zone. */
final class Shortlist {
  /** Up to here a sorted list beats a heap. */
  private static final int SHORT = 16;

  private final Hits hits;
  private final int count;
  private final int @Nullable [] zones;
  private final boolean heap;

  /** Empties the hits, and fills them with up to {@code count} sites, at least one. */
  Shortlist(Hits hits, int count, int @Nullable [] zones) {
    this.hits = hits;
    this.count = count;
    this.zones = zones;
    heap = zones == null && count > SHORT;
    hits.clear();
  }

  /** No farther site can enter. */
  double limit() {
    return hits.size() < count ? Double.MAX_VALUE : hits.distance(last());
  }

  /** Whether a site with this distance and index would enter, zones aside. */
  boolean admits(int site, double distance) {
    return hits.size() < count
        ? distance <= Double.MAX_VALUE
        : hits.precedes(site, distance, last());
  }

  /** Whether the zone's present entry beats a site with this distance and index. */
  boolean holdsBetter(int zone, int site, double distance) {
    int entry = entryOf(zone);
    return entry >= 0 && !hits.precedes(site, distance, entry);
  }

  /** Returns whether the site entered. */
  boolean offer(int site, double distance) {
    if (!admits(site, distance)) {
      return false;
    }
    if (heap) {
      push(site, distance);
      return true;
    }
    int slot = zones == null ? -1 : entryOf(zones[site]);
    if (slot >= 0 && !hits.precedes(site, distance, slot)) {
      return false;
    }
    if (slot < 0) {
      if (hits.size() < count) {
        hits.add(site, distance);
      }
      slot = hits.size() - 1;
    }
    for (; slot > 0 && hits.precedes(site, distance, slot - 1); slot--) {
      hits.set(slot, hits.item(slot - 1), hits.distance(slot - 1));
    }
    hits.set(slot, site, distance);
    return true;
  }

  /** Leaves the hits in order. */
  void finish() {
    if (heap) {
      hits.sort();
    }
  }

  private void push(int site, double distance) {
    if (hits.size() == count) {
      hits.set(0, site, distance);
      hits.siftDown(0, count);
      return;
    }
    hits.add(site, distance);
    if (hits.size() == count) {
      hits.heapify();
    }
  }

  private int last() {
    return heap ? 0 : count - 1;
  }

  private int entryOf(int zone) {
    for (int i = 0; zones != null && i < hits.size(); i++) {
      if (zones[hits.item(i)] == zone) {
        return i;
      }
    }
    return -1;
  }
}
