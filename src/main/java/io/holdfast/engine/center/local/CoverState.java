package io.holdfast.engine.center.local;

import io.holdfast.engine.center.cover.MultiCover;
import io.holdfast.engine.work.IntList;
import java.util.Arrays;

/**
 * How a cover's rows are served by the columns in some slots, kept up to date move by move.
 *
 * <p>The penalty is the sum over rows of weight times missing centers. One pass over a column's
 * rows prices its swap against every slot at once.
 */
final class CoverState {
  /** The price of a slot that must not close. */
  static final long BARRED = Long.MAX_VALUE / 4;

  private final MultiCover cover;
  private final int depth;
  private final int[] slotColumn;
  private final int[] weight;

  /** The slots in each row. */
  private final IntList[] members;

  /** How many more zones each row needs; negative if it has some to spare. */
  private final int[] missing;

  /**
   * For a row with none to spare: its zones, and the slot that is alone in each or a spare slot.
   */
  private final int[] heldZones;

  private final int[] holders;

  /** The slot of each row's own column, or -1. */
  private final int[] ownSlot;

  private final boolean[] waived;

  /** What one more zone saves at once: the weight of a short row that is not excused. */
  private final int[] need;

  /** How many of the row's first holders one more zone would release. */
  private final int[] releases;

  private final IntList shortRows = new IntList();
  private final int[] shortPlace;

  /**
   * What closing each slot would add to the penalty, less its refund, and {@link #BARRED} more if
   * it is barred.
   */
  private final long[] loss;

  private final long[] refund;
  private final long[] trial;
  private int cheapestSlot;

  /**
   * Starts with column {@code i} in slot {@code i}, for the first {@code filled} slots. The weights
   * are changed in place.
   */
  CoverState(MultiCover cover, int filled, int slots, int[] weight) {
    this.cover = cover;
    this.weight = weight;
    int rows = cover.rows.length;
    depth = Arrays.stream(cover.demand).max().orElse(1);
    slotColumn = new int[slots];
    members = new IntList[rows];
    Arrays.setAll(members, row -> new IntList());
    missing = new int[rows];
    heldZones = new int[rows * depth];
    holders = new int[rows * depth];
    ownSlot = new int[rows];
    waived = new boolean[rows];
    need = new int[rows];
    releases = new int[rows];
    shortPlace = new int[rows];
    Arrays.fill(shortPlace, -1);
    loss = new long[slots + 1];
    loss[slots] = BARRED;
    refund = new long[slots];
    trial = new long[slots + 1];
    for (int slot = 0; slot < filled; slot++) {
      slotColumn[slot] = slot;
      for (int row : cover.columns[slot]) {
        members[row].add(slot);
      }
    }
    for (int row = 0; row < rows; row++) {
      ownSlot[row] = cover.ownColumn[row] < filled ? cover.ownColumn[row] : -1;
      enter(row);
    }
  }

  /** The rows that are neither served nor waived. */
  IntList shortRows() {
    return shortRows;
  }

  int slots() {
    return slotColumn.length;
  }

  int column(int slot) {
    return slotColumn[slot];
  }

  long loss(int slot) {
    return loss[slot];
  }

  /** The row's penalty, were it not waived. */
  long penalty(int row) {
    return ownSlot[row] >= 0 ? 0 : (long) weight[row] * Math.max(0, missing[row]);
  }

  void setBarred(int slot, boolean barred) {
    loss[slot] += barred ? BARRED : -BARRED;
  }

  /** Sets what closing the slot saves, in the units of the penalty. */
  void setRefund(int slot, long amount) {
    loss[slot] += refund[slot] - amount;
    refund[slot] = amount;
  }

  void setWaived(int row, boolean value) {
    charge(row, -weight[row]);
    waived[row] = value;
    enter(row);
  }

  /** Raises the weight of every short row by one. */
  void raiseWeights() {
    for (int i = 0; i < shortRows.size(); i++) {
      int row = shortRows.get(i);
      need[row] = ++weight[row];
      charge(row, 1);
    }
  }

  /**
   * The change of penalty if the column replaces the cheapest slot, which {@link #cheapestSlot()}
   * then names.
   *
   * @param fallback the slot to close unless the column makes another cheaper
   * @param forced whether only that slot may close
   */
  long price(int column, int fallback, boolean forced) {
    int[] rows = cover.columns[column];
    prepareTrial(rows, cover.ownRow[column], fallback);
    cheapestSlot = fallback;
    long gain = cover.zones == null ? tryPlain(rows) : tryZoned(rows, cover.zone(column));
    int own = cover.ownRow[column];
    if (own >= 0 && !waived[own] && missing[own] >= 0) {
      gain += penalty(own);
      release(own, cover.demand[own] - missing[own]);
    }
    if (forced) {
      cheapestSlot = fallback;
    }
    return trial[cheapestSlot] - gain;
  }

  int cheapestSlot() {
    return cheapestSlot;
  }

  private void prepareTrial(int[] rows, int own, int fallback) {
    if (loss.length <= 16 * (rows.length + 4)) {
      System.arraycopy(loss, 0, trial, 0, loss.length);
      return;
    }
    trial[fallback] = loss[fallback];
    for (int i = own < 0 ? 0 : -1; i < rows.length; i++) {
      int row = i < 0 ? own : rows[i];
      for (int at = row * depth; at < (row + 1) * depth; at++) {
        trial[holders[at]] = loss[holders[at]];
      }
    }
  }

  private long tryPlain(int[] rows) {
    long gain = 0;
    for (int row : rows) {
      gain += need[row];
      release(row, releases[row]);
    }
    return gain;
  }

  private long tryZoned(int[] rows, int zone) {
    long gain = 0;
    for (int row : rows) {
      if (missing[row] < 0 || waived[row]) {
        continue;
      }
      int at = row * depth;
      int end = at + cover.demand[row] - missing[row];
      while (at < end && heldZones[at] != zone) {
        at++;
      }
      if (at == end) {
        gain += need[row];
        release(row, releases[row]);
      } else if (ownSlot[row] < 0) {
        discount(holders[at], weight[row]);
      }
    }
    return gain;
  }

  private void release(int row, int count) {
    for (int at = row * depth, end = at + count; at < end; at++) {
      discount(holders[at], weight[row]);
    }
  }

  private void discount(int slot, int amount) {
    trial[slot] -= amount;
    if (trial[slot] < trial[cheapestSlot]) {
      cheapestSlot = slot;
    }
  }

  /** Takes the slot's column out of its rows. */
  private void vacate(int slot) {
    int old = slotColumn[slot];
    for (int row : cover.columns[old]) {
      charge(row, -weight[row]);
      members[row].removeValue(slot);
      enter(row);
    }
    setOwnSlot(cover.ownRow[old], -1);
  }

  void swap(int slot, int column) {
    vacate(slot);
    fill(slot, column);
  }

  /** Empties a slot that is not barred, and moves the last one's column, bar and refund there. */
  void remove(int slot, int last) {
    vacate(slot);
    if (slot < last) {
      vacate(last);
      loss[slot] = loss[last];
      refund[slot] = refund[last];
      fill(slot, slotColumn[last]);
    }
    loss[last] = 0;
    refund[last] = 0;
  }

  /** Puts a column into an empty slot. */
  void fill(int slot, int column) {
    slotColumn[slot] = column;
    for (int row : cover.columns[column]) {
      charge(row, -weight[row]);
      members[row].add(slot);
      enter(row);
    }
    setOwnSlot(cover.ownRow[column], slot);
  }

  private void setOwnSlot(int row, int slot) {
    if (row >= 0) {
      charge(row, -weight[row]);
      ownSlot[row] = slot;
      enter(row);
    }
  }

  /** Adds the row's share, at this weight, to the losses of the slots that it depends on. */
  private void charge(int row, int amount) {
    if (missing[row] < 0 || waived[row]) {
      return;
    }
    if (ownSlot[row] >= 0) {
      loss[ownSlot[row]] += (long) amount * missing[row];
      return;
    }
    for (int at = row * depth, end = at + cover.demand[row] - missing[row]; at < end; at++) {
      loss[holders[at]] += amount;
    }
  }

  /** Works out the state of a row whose share is not in the losses, and puts it there. */
  private void enter(int row) {
    missing[row] = cover.demand[row] - countZones(row);
    boolean excused = waived[row] || ownSlot[row] >= 0;
    boolean isShort = missing[row] > 0 && !excused;
    need[row] = isShort ? weight[row] : 0;
    releases[row] = missing[row] == 0 && !excused ? cover.demand[row] : 0;
    if (ownSlot[row] >= 0 && missing[row] > 0 && !waived[row]) {
      holders[row * depth] = ownSlot[row];
      releases[row] = 1;
    }
    charge(row, weight[row]);
    if (isShort && shortPlace[row] < 0) {
      shortPlace[row] = shortRows.size();
      shortRows.add(row);
    } else if (!isShort && shortPlace[row] >= 0) {
      shortPlace[shortRows.removeAt(shortPlace[row])] = shortPlace[row];
      shortPlace[row] = -1;
    }
  }

  /** Notes the row's zones and their holders, and counts them up to one more than its demand. */
  private int countZones(int row) {
    int first = row * depth;
    int end = first;
    for (int i = 0; i < members[row].size(); i++) {
      int slot = members[row].get(i);
      int zone = cover.zone(slotColumn[slot]);
      int at = cover.zones == null ? end : first;
      while (at < end && heldZones[at] != zone) {
        at++;
      }
      if (at < end) {
        holders[at] = slotColumn.length;
      } else if (end - first == cover.demand[row]) {
        return cover.demand[row] + 1;
      } else {
        heldZones[end] = zone;
        holders[end++] = slot;
      }
    }
    return end - first;
  }
}
