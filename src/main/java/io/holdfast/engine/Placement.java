package io.holdfast.engine;

import org.jspecify.annotations.Nullable;

/**
 * Open centers and whom they serve. Each point has a list of l centers: its nearest, unless
 * capacities or the caller chose others.
 *
 * @param centers site indices, rising
 * @param loads for each center, the weight whose list it leads
 * @param distances for each point, the distance to the l-th center of its list; infinite if it has
 *     none
 * @param depth the length of a point's row in {@code assignments}
 * @param assignments for each point, the site indices of its list, nearest first; a shorter row is
 *     filled with -1
 * @param max the largest payment that counts
 * @param sum the weighted sum of the payments that count
 * @param worstPoint the point that pays {@code max}, or -1 if none pays
 * @param outliers the points whose payments are left out, rising
 * @param service trips, cover, opening costs and room; null in a result that version 1.0 stored
 */
public record Placement(
    int[] centers,
    double[] loads,
    double[] distances,
    int depth,
    int[] assignments,
    double max,
    double sum,
    int worstPoint,
    int[] outliers,
    @Nullable Service service) {

  /** With nothing known of its service. */
  public Placement(
      int[] centers,
      double[] loads,
      double[] distances,
      int depth,
      int[] assignments,
      double max,
      double sum,
      int worstPoint,
      int[] outliers) {
    this(centers, loads, distances, depth, assignments, max, sum, worstPoint, outliers, null);
  }
}
