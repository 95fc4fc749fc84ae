package io.holdfast.engine.center.bound;

import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/** Groups of columns that all conflict with each other, so that at most one of a group opens. */
final class CliqueBound {
  private CliqueBound() {}

  /** The number of groups in a greedy partition: no more columns than this can open together. */
  static int partitionSize(int[][] conflicts, Work work) {
    int count = conflicts.length;
    int[] group = new int[count];
    Arrays.fill(group, -1);
    int[] sizes = new int[count];
    int[] met = new int[count];
    int groups = 0;
    for (int column : Selection.falling(Indices.upTo(count), c -> count - conflicts[c].length)) {
      int chosen = groups;
      for (int other : conflicts[column]) {
        if (group[other] >= 0 && ++met[group[other]] == sizes[group[other]]) {
          chosen = Math.min(chosen, group[other]);
        }
      }
      for (int other : conflicts[column]) {
        if (group[other] >= 0) {
          met[group[other]] = 0;
        }
      }
      group[column] = chosen;
      sizes[chosen]++;
      groups = Math.max(groups, chosen + 1);
      work.spend(5L * conflicts[column].length + 50);
    }
    return groups;
  }
}
