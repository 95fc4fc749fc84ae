package io.holdfast.engine.report;

import io.holdfast.engine.Service;
import io.holdfast.engine.Service.Room;
import io.holdfast.engine.Service.Trip;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.capacity.loads.PeakLoads;
import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds up a placement's trips, cover, opening costs and room. */
final class ServiceFigures {
  private ServiceFigures() {}

  static Service of(Problem problem, Evaluation evaluation) {
    boolean limited = problem.capacities() != null;
    return of(problem, evaluation, limited ? PeakLoads.of(problem, evaluation) : null);
  }

  /** The peaks are null if the problem has no capacities. */
  static Service of(Problem problem, Evaluation evaluation, @Nullable PeakLoads peaks) {
    Cost cost = problem.cost();
    int ranks = problem.maxL();
    double[] weights = new double[ranks];
    double[] sums = new double[ranks];
    double[] longest = new double[ranks];
    double[] uncovered = new double[ranks];
    double allWeight = 0;
    for (int point : problem.clients()) {
      double weight = problem.weight(point);
      allWeight += weight;
      if (!evaluation.pays(point) || Arrays.binarySearch(evaluation.outliers(), point) >= 0) {
        continue;
      }
      for (int rank = 0; rank < ranks; rank++) {
        double distance = evaluation.nearest().distance(point, rank);
        if (rank < problem.l(point) && Double.isFinite(distance)) {
          weights[rank] += weight;
          sums[rank] += weight * distance;
          longest[rank] = Math.max(longest[rank], distance);
        }
        uncovered[rank] += distance <= cost.coverRadius() ? 0 : weight;
      }
    }
    var trips = new ArrayList<Trip>();
    double[] covered = new double[ranks];
    for (int rank = 0; rank < ranks; rank++) {
      trips.add(
          weights[rank] > 0
              ? new Trip(sums[rank] / weights[rank], longest[rank])
              : new Trip(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
      covered[rank] = allWeight > 0 ? (allWeight - uncovered[rank]) / allWeight : 1;
    }
    double[] prices = problem.openingCosts();
    return new Service(
        List.copyOf(trips),
        cost.isCover() ? covered : null,
        prices == null
            ? null
            : Arrays.stream(evaluation.centers()).mapToDouble(s -> prices[s]).sum(),
        peaks == null ? null : room(problem, evaluation.centers(), peaks));
  }

  private static Room room(Problem problem, int[] centers, PeakLoads peaks) {
    return new Room(Indices.pick(Outages.capacitiesOf(problem).capacity(), centers), peaks.loads());
  }
}
