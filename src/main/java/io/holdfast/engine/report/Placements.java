package io.holdfast.engine.report;

import io.holdfast.engine.Placement;
import io.holdfast.engine.Service;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.NearestTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts an evaluation into the form in which a caller gets it. */
public final class Placements {
  private Placements() {}

  public static Placement of(Problem problem, Evaluation evaluation) {
    return of(problem, evaluation, ServiceFigures.of(problem, evaluation));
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
