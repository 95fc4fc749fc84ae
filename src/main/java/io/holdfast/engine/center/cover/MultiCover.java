package io.holdfast.engine.center.cover;

import io.holdfast.engine.space.Indices;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A multi-cover problem: some points (rows) and the sites (columns) within one radius of them.
 *
 * <p>A row is served when the open columns in it span {@code demand} zones, or when its own column
 * is open. All rows but {@link #waivers} must be served, and no two open columns may conflict.
 * Immutable.
 */
public final class MultiCover {
  /** Each column's site. */
  public final int[] sites;

  /** Each column's zone, or null if all differ. */
  public final int @Nullable [] zones;

  /** For each column, those that cannot be open beside it; null if there are none. */
  public final int @Nullable [][] conflicts;

  /** Each row's place among the active clients. */
  public final int[] ids;

  /** Each row's columns, without its own. */
  public final int[][] rows;

  public final int[] demand;

  /** The column that exempts each row, or -1. */
  public final int[] ownColumn;

  public final int waivers;

  /** Each column's rows, rising, without its own. */
  public final int[][] columns;

  /** The row that each column exempts, or -1. */
  public final int[] ownRow;

  /** How many numbers the cover holds, roughly: the measure of a pass over it. */
  public final long size;

  /** The column side of a cover. */
  public record Columns(int[] sites, int @Nullable [] zones, int @Nullable [][] conflicts) {}

  /** The row side of a cover. */
  public record Rows(int[] ids, int[][] columns, int[] demand, int[] ownColumn, int waivers) {}

  public MultiCover(Columns columnSide, Rows rowSide) {
    sites = columnSide.sites();
    zones = columnSide.zones();
    conflicts = columnSide.conflicts();
    ids = rowSide.ids();
    rows = rowSide.columns();
    demand = rowSide.demand();
    ownColumn = rowSide.ownColumn();
    waivers = rowSide.waivers();
    ownRow = new int[sites.length];
    Arrays.fill(ownRow, -1);
    int[] lengths = new int[sites.length];
    long entries = 4L * (rows.length + sites.length);
    for (int row = 0; row < rows.length; row++) {
      entries += rows[row].length;
      for (int column : rows[row]) {
        lengths[column]++;
      }
      if (ownColumn[row] >= 0) {
        ownRow[ownColumn[row]] = row;
      }
    }
    columns = new int[sites.length][];
    for (int column = 0; column < sites.length; column++) {
      columns[column] = new int[lengths[column]];
      entries += conflicts == null ? 0 : conflicts[column].length;
    }
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int column : rows[row]) {
        columns[column][--lengths[column]] = row;
      }
    }
    size = entries;
  }

  public int zone(int column) {
    return zones == null ? column : zones[column];
  }

  /** Whether the waivers alone would do. */
  public boolean isServed() {
    return rows.length <= waivers;
  }

  /** How many zones the row's columns span, counted up to its demand. */
  int supply(int row) {
    if (zones == null) {
      return Math.min(rows[row].length, demand[row]);
    }
    int[] seen = new int[demand[row]];
    int count = 0;
    for (int i = 0; i < rows[row].length && count < seen.length; i++) {
      int zone = zones[rows[row][i]];
      if (!holds(seen, count, zone)) {
        seen[count++] = zone;
      }
    }
    return count;
  }

  /**
   * What is left to decide after some columns are opened, others closed and some rows dropped.
   *
   * @param opened columns that do not conflict with each other
   * @param waived how many waivers the dropped rows use up
   */
  public MultiCover after(int[] opened, boolean[] closed, boolean[] dropped, int waived) {
    boolean[] gone = closed.clone();
    boolean[] served = dropped.clone();
    int[] met = new int[rows.length];
    int[][] metZones = new int[rows.length][];
    for (int column : opened) {
      gone[column] = true;
      if (conflicts != null) {
        Arrays.stream(conflicts[column]).forEach(other -> gone[other] = true);
      }
      if (ownRow[column] >= 0) {
        served[ownRow[column]] = true;
      }
      for (int row : columns[column]) {
        if (met[row] == 0) {
          metZones[row] = new int[demand[row]];
        }
        if (!served[row] && !holds(metZones[row], met[row], zone(column))) {
          metZones[row][met[row]++] = zone(column);
          served[row] = met[row] == demand[row];
        }
      }
    }
    int[] keptRows = unmarked(served);
    int[] kept = unmarked(gone);
    int[] place = Indices.positions(kept, sites.length);
    int[][] newRows = new int[keptRows.length][];
    int[] newDemand = new int[keptRows.length];
    int[] newOwn = new int[keptRows.length];
    int[] buffer = new int[kept.length + 1];
    for (int i = 0; i < keptRows.length; i++) {
      int row = keptRows[i];
      boolean zoneMet = zones != null && met[row] > 0;
      int length = 0;
      for (int column : rows[row]) {
        buffer[length] = place[column];
        if (!zoneMet || !holds(metZones[row], met[row], zone(column))) {
          length += ~place[column] >>> 31;
        }
      }
      newDemand[i] = demand[row] - met[row];
      newOwn[i] = ownColumn[row] < 0 ? -1 : place[ownColumn[row]];
      if (newOwn[i] >= 0 && newDemand[i] == 1) {
        // With one center missing, the own column is a column like any other.
        buffer[length++] = newOwn[i];
        newOwn[i] = -1;
      }
      newRows[i] = Arrays.copyOf(buffer, length);
    }
    return new MultiCover(
        keep(kept, place),
        new Rows(Indices.pick(ids, keptRows), newRows, newDemand, newOwn, waivers - waived));
  }

  private Columns keep(int[] kept, int[] place) {
    int[][] newConflicts = null;
    if (conflicts != null) {
      newConflicts = new int[kept.length][];
      for (int i = 0; i < kept.length; i++) {
        newConflicts[i] =
            Arrays.stream(conflicts[kept[i]]).map(c -> place[c]).filter(c -> c >= 0).toArray();
      }
    }
    return new Columns(
        Indices.pick(sites, kept), zones == null ? null : Indices.pick(zones, kept), newConflicts);
  }

  private static int[] unmarked(boolean[] marks) {
    int[] found = new int[marks.length];
    int count = 0;
    for (int i = 0; i < marks.length; i++) {
      found[count] = i;
      count += marks[i] ? 0 : 1;
    }
    return Arrays.copyOf(found, count);
  }

  /** Whether the value is among the first {@code count}. */
  static boolean holds(int[] values, int count, int value) {
    for (int i = 0; i < count; i++) {
      if (values[i] == value) {
        return true;
      }
    }
    return false;
  }
}
