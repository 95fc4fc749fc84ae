package io.holdfast.engine.center.cover;

import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the columns and rows that a cover can do without. When the work runs out it has found only
 * some of them.
 */
public final class Dominance {
  /** Sets are compared as bits, if those take no more than this many words. */
  private static final long MOST_WORDS = 2_000_000;

  private Dominance() {}

  /**
   * Columns that some smallest solution avoids, if no columns conflict and the allowance has no
   * least number.
   *
   * <p>Take a column whose rows all lie in another that stays and is no dearer. If the two share a
   * zone, or those rows need one center each, the other replaces it. Otherwise it takes as many
   * others, each alone in its zone, as the rows' largest demand: either one is free to replace it,
   * or all are open and it is not needed.
   */
  public static boolean[] columns(MultiCover cover, Allowance allowance, Work work) {
    int count = cover.sites.length;
    boolean[] dominated = new boolean[count];
    int words = (cover.rows.length + 63) / 64;
    if ((long) words * count > MOST_WORDS) {
      return dominated;
    }
    long[] bits = bits(cover.columns, words);
    boolean[] alone = aloneInZone(cover);
    IntList[] keptIn = new IntList[cover.rows.length];
    Arrays.setAll(keptIn, row -> new IntList());
    work.spend(6 * cover.size + 40L * count);
    int[] order = Indices.upTo(count);
    if (!allowance.knapsacks().isEmpty()) {
      order = Selection.falling(order, c -> 1 / allowance.share(cover.sites[c]));
    }
    for (int column : Selection.falling(order, c -> cover.columns[c].length)) {
      if (work.isDone()) {
        break;
      }
      int[] rows = cover.columns[column];
      int demand = 0;
      int rarest = -1;
      for (int row : rows) {
        demand = Math.max(demand, cover.demand[row]);
        rarest = rarest < 0 || keptIn[row].size() < keptIn[rarest].size() ? row : rarest;
      }
      int wanted = cover.ownRow[column] < 0 ? demand : Integer.MAX_VALUE;
      if (rarest >= 0 && cover.ownRow[column] < 0) {
        IntList others = keptIn[rarest];
        int tried = 0;
        while (tried < others.size() && wanted > 0) {
          int other = others.get(tried++);
          if (isSubset(bits, column, other, words, rows[0] >> 6)
              && allowance.isNoDearer(cover.sites[other], cover.sites[column])) {
            boolean replaces = demand == 1 || cover.zone(other) == cover.zone(column);
            wanted -= replaces ? wanted : alone[other] ? 1 : 0;
          }
        }
        work.spend(5L * tried);
      }
      dominated[column] = wanted == 0;
      for (int i = 0; i < rows.length && wanted > 0; i++) {
        keptIn[rows[i]].add(column);
      }
    }
    return dominated;
  }

  /**
   * Rows that are served whenever some other row is: they hold all its columns and need no more.
   * That says nothing if the other row may be waived or exempt.
   */
  static boolean[] rows(MultiCover cover, Work work) {
    int count = cover.rows.length;
    boolean[] implied = new boolean[count];
    int words = (cover.sites.length + 63) / 64;
    if (cover.waivers > 0 || (long) words * count > MOST_WORDS) {
      return implied;
    }
    long[] bits = bits(cover.rows, words);
    work.spend(3 * cover.size);
    for (int row = 0; row < count && !work.isDone(); row++) {
      if (implied[row] || cover.ownColumn[row] >= 0 || cover.rows[row].length == 0) {
        continue;
      }
      int rarest = cover.rows[row][0];
      for (int column : cover.rows[row]) {
        rarest = cover.columns[column].length < cover.columns[rarest].length ? column : rarest;
      }
      for (int other : cover.columns[rarest]) {
        implied[other] |=
            other != row
                && cover.demand[other] <= cover.demand[row]
                && isSubset(bits, row, other, words, 0);
      }
      work.spend((4L + words / 2) * cover.columns[rarest].length);
    }
    return implied;
  }

  private static boolean[] aloneInZone(MultiCover cover) {
    boolean[] alone = new boolean[cover.sites.length];
    Arrays.fill(alone, true);
    Map<Integer, Integer> firstOfZone = new HashMap<>();
    for (int column = 0; cover.zones != null && column < alone.length; column++) {
      Integer first = firstOfZone.putIfAbsent(cover.zone(column), column);
      if (first != null) {
        alone[first] = false;
        alone[column] = false;
      }
    }
    return alone;
  }

  private static long[] bits(int[][] sets, int words) {
    long[] bits = new long[sets.length * words];
    for (int set = 0; set < sets.length; set++) {
      for (int item : sets[set]) {
        bits[set * words + (item >> 6)] |= 1L << item;
      }
    }
    return bits;
  }

  private static boolean isSubset(long[] bits, int part, int whole, int words, int firstWord) {
    for (int word = firstWord; word < words; word++) {
      if ((bits[part * words + word] & ~bits[whole * words + word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
