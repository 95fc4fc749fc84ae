package io.holdfast.engine.center.dual;

import io.holdfast.engine.center.cover.MultiCover;

/**
 * As much of a {@link MultiCover} as its linear programme reads, with the same meanings. It keeps
 * no rows, so it takes half the memory.
 */
public record Incidence(
    int[] sites, int[][] columns, int[] ownRow, int[] ids, int[] demand, int waivers, long size) {
  static Incidence of(MultiCover cover) {
    return new Incidence(
        cover.sites,
        cover.columns,
        cover.ownRow,
        cover.ids,
        cover.demand,
        cover.waivers,
        cover.size);
  }
}
