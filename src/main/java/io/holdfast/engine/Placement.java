package io.holdfast.engine;

import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import java.util.Arrays;
import java.util.stream.IntStream;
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

  static Placement of(Problem problem, Evaluation evaluation) {
    return of(problem, evaluation, Service.of(problem, evaluation));
  }

  static Placement of(Problem problem, Evaluation evaluation, Service service) {
    int[] centers = evaluation.centers();
    NearestTable nearest = evaluation.nearest();
    int depth = nearest.depth();
    double[] loads = loads(problem, evaluation);
    boolean rowsFit = IntStream.range(0, problem.pointCount()).allMatch(p -> problem.l(p) == depth);
    int[] assignments = rowsFit ? nearest.sites() : nearest.sites().clone();
    double[] distances = new double[problem.pointCount()];
    for (int point = 0; point < distances.length; point++) {
      distances[point] = evaluation.distance(point);
      Arrays.fill(assignments, point * depth + problem.l(point), (point + 1) * depth, -1);
    }
    return new Placement(
        centers,
        loads,
        distances,
        depth,
        assignments,
        evaluation.max(),
        evaluation.sum(),
        evaluation.worstPoint(),
        evaluation.outliers(),
        service);
  }

  /** For each center, the weight whose list it leads. */
  static double[] loads(Problem problem, Evaluation evaluation) {
    double[] loadOfSite = new double[problem.siteCount()];
    for (int point : problem.clients()) {
      int site = evaluation.nearest().site(point, 0);
      if (site >= 0) {
        loadOfSite[site] += problem.weight(point);
      }
    }
    return Arrays.stream(evaluation.centers()).mapToDouble(site -> loadOfSite[site]).toArray();
  }
}
