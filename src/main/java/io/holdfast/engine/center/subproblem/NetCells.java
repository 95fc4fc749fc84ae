package io.holdfast.engine.center.subproblem;

/**
 * Groups of items, each within {@code radius} of the one that stands for it. No item is in two.
 *
 * @param points the item that stands for each cell
 * @param members each cell's items, one cell after another
 */
public record NetCells(int[] points, int[] sizes, int[] members, double radius) {}
