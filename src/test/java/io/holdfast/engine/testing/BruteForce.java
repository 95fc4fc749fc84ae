package io.holdfast.engine.testing;

import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.SpendingLimit;
import io.holdfast.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;

/** Costs and optima straight from the definitions. It shares no logic with the engine. */
public final class BruteForce {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private BruteForce() {}

  /** The least cost of any placement; infinite if none is feasible. */
  public static double optimum(Problem problem) {
    double[] best = {NONE};
    forEachPlacement(problem, centers -> best[0] = Math.min(best[0], cost(problem, centers)));
    return best[0];
  }

  /** The fewest centers that keep the cost within the radius, or -1 if no number does. */
  public static int fewest(Problem problem, double radius) {
    for (int k = Math.max(problem.l(), problem.maxL()); k <= problem.k(); k++) {
      if (optimum(problem.toBuilder().freeK(false).k(k).build()) <= radius * (1 + 1e-9)) {
        return k;
      }
    }
    return -1;
  }

  /** Visits every set of sites that obeys the constraints. The array is reused. */
  public static void forEachPlacement(Problem problem, Consumer<int[]> visitor) {
    for (int k = problem.constraints().minK(); k <= problem.k(); k++) {
      extend(problem, new int[k], 0, visitor);
    }
  }

  private static void extend(Problem problem, int[] centers, int size, Consumer<int[]> visitor) {
    if (size == centers.length) {
      if (obeysConstraints(problem, centers)) {
        visitor.accept(centers);
      }
      return;
    }
    for (int site = size == 0 ? 0 : centers[size - 1] + 1; site < problem.siteCount(); site++) {
      centers[size] = site;
      extend(problem, centers, size + 1, visitor);
    }
  }

  /**
   * Whether these are enough distinct sites, with the required, none forbidden, too close or dear.
   */
  public static boolean obeysConstraints(Problem problem, int[] centers) {
    if (centers.length > problem.k()
        || centers.length < problem.constraints().minK()
        || Arrays.stream(centers).distinct().count() != centers.length
        || Arrays.stream(centers).anyMatch(problem::isForbidden)
        || !Arrays.stream(problem.required()).allMatch(site -> contains(centers, site))) {
      return false;
    }
    for (SpendingLimit limit : problem.constraints().spendingLimits()) {
      if (Arrays.stream(centers).mapToDouble(site -> limit.prices()[site]).sum() > limit.limit()) {
        return false;
      }
    }
    if (problem.minSeparation() > 0) {
      Space between = problem.space().betweenSites();
      for (int one : centers) {
        for (int other : centers) {
          if (one != other && between.distance(one, other) < problem.minSeparation() * (1 - 1e-9)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The problem's objective for these centers, whatever the constraints say. */
  public static double cost(Problem problem, int[] centers) {
    List<Double> payments = new ArrayList<>();
    double sum = 0;
    for (int point = 0; point < problem.pointCount(); point++) {
      if (problem.weight(point) > 0 && (problem.centersAreClients() || !contains(centers, point))) {
        double payment = payment(problem, nearestDistances(problem, point, centers));
        payments.add(payment);
        sum += problem.weight(point) * payment;
      }
    }
    if (problem.objective() == Objective.MEDIAN) {
      return sum + Arrays.stream(centers).mapToDouble(problem.cost()::opening).sum();
    }
    payments.sort(Comparator.reverseOrder());
    return payments.size() > problem.outliers() ? payments.get(problem.outliers()) : 0;
  }

  /** What a unit of weight pays for these rising distances; infinite if it is not served. */
  public static double payment(Problem problem, double[] distances) {
    Cost cost = problem.cost();
    if (distances[distances.length - 1] > cost.longestTrip()) {
      return NONE;
    }
    double payment = 0;
    for (int rank = 0; rank < distances.length; rank++) {
      double uncovered = distances[rank] <= cost.coverRadius() ? 0 : 1;
      payment +=
          cost.rankWeights(distances.length)[rank] * (cost.isCover() ? uncovered : distances[rank]);
    }
    return payment;
  }

  /** The point's distance to its l-th nearest center; infinite if it has none. */
  public static double lthDistance(Problem problem, int point, int[] centers) {
    return nearestDistances(problem, point, centers)[problem.l(point) - 1];
  }

  /** The point's reachable centers, one of each zone, by distance and then by index. */
  public static int[] ranked(Problem problem, int point, int[] centers) {
    var zonesSeen = new HashSet<Integer>();
    return Arrays.stream(centers)
        .boxed()
        .filter(site -> problem.space().distance(point, site) < NONE)
        .sorted(
            Comparator.comparingDouble((Integer site) -> problem.space().distance(point, site))
                .thenComparingInt(site -> site))
        .filter(site -> zonesSeen.add(problem.zone(site)))
        .mapToInt(site -> site)
        .toArray();
  }

  private static double[] nearestDistances(Problem problem, int point, int[] centers) {
    int[] ranked = ranked(problem, point, centers);
    double[] distances = new double[problem.l(point)];
    Arrays.setAll(
        distances, i -> i < ranked.length ? problem.space().distance(point, ranked[i]) : NONE);
    return distances;
  }

  private static boolean contains(int[] sites, int site) {
    return Arrays.stream(sites).anyMatch(other -> other == site);
  }
}
