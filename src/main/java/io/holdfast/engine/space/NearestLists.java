package io.holdfast.engine.space;

import org.jspecify.annotations.Nullable;

/** Each point's nearest centers, one of each zone, kept in order while centers open. */
public final class NearestLists {
  private final int depth;
  private final int[] sites;
  private final double[] distances;
  private final int @Nullable [] zones;

  /** Takes over the table, which must have been made with the same zones. */
  public NearestLists(NearestTable table, int @Nullable [] zones) {
    depth = table.depth();
    sites = table.sites();
    distances = table.distances();
    this.zones = zones;
  }

  /** The lists while no center is open. */
  public static NearestLists empty(int pointCount, int depth, int @Nullable [] zones) {
    return new NearestLists(NearestTable.empty(pointCount, depth), zones);
  }

  /** The point's distance to its center of this rank, counted from 0. */
  public double distance(int point, int rank) {
    return distances[point * depth + rank];
  }

  /** Whether the site, at this distance, would enter the point's list. */
  public boolean wouldTake(int point, int site, double distance) {
    return distance < distances[slotToGiveUp(sites, point * depth, depth, site, zones)];
  }

  /** Opens a site, given every point's distance to it. */
  public void add(int site, double[] column) {
    for (int point = 0; point < column.length; point++) {
      insert(sites, distances, point * depth, depth, site, column[point], zones);
    }
  }

  /**
   * Puts a site into one nearest list, unless the list is full of sites that are as near or has
   * such a site of its zone. A missing entry has site -1 and an infinite distance.
   *
   * @param from where the list starts in the two arrays
   * @return the rank that the site took, counted from 0, or -1
   */
  public static int insert(
      int[] sites,
      double[] distances,
      int from,
      int depth,
      int site,
      double distance,
      int @Nullable [] zones) {
    int slot = slotToGiveUp(sites, from, depth, site, zones);
    if (distance >= distances[slot]) {
      return -1;
    }
    for (; slot > from && distance < distances[slot - 1]; slot--) {
      sites[slot] = sites[slot - 1];
      distances[slot] = distances[slot - 1];
    }
    sites[slot] = site;
    distances[slot] = distance;
    return slot - from;
  }

  /** Makes these lists equal to others of the same shape. */
  public void copyFrom(NearestLists other) {
    System.arraycopy(other.sites, 0, sites, 0, sites.length);
    System.arraycopy(other.distances, 0, distances, 0, distances.length);
  }

  /** The entry of the site's zone, or else the last. */
  private static int slotToGiveUp(
      int[] sites, int from, int depth, int site, int @Nullable [] zones) {
    int last = from + depth - 1;
    for (int slot = from; zones != null && slot < last && sites[slot] >= 0; slot++) {
      if (zones[sites[slot]] == zones[site]) {
        return slot;
      }
    }
    return last;
  }
}
