package io.holdfast.engine.testing;

import io.holdfast.engine.model.Charge;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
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
      if (optimum(problem.toBuilder().k(k).build()) <= radius) {
        return k;
      }
    }
    return -1;
  }

  /** Visits every set of k sites that obeys the constraints. The array is reused. */
  public static void forEachPlacement(Problem problem, Consumer<int[]> visitor) {
    extend(problem, new int[problem.k()], 0, visitor);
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

  /** Whether these are k distinct sites, the required among them, none forbidden or too close. */
  public static boolean obeysConstraints(Problem problem, int[] centers) {
    if (centers.length != problem.k()
        || Arrays.stream(centers).distinct().count() != centers.length
        || Arrays.stream(centers).anyMatch(problem::isForbidden)
        || !Arrays.stream(problem.required()).allMatch(site -> contains(centers, site))) {
      return false;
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
        double[] nearest = nearestDistances(problem, point, centers);
        double payment =
            problem.charge() == Charge.ALL
                ? Arrays.stream(nearest).reduce(0, Double::sum)
                : nearest[nearest.length - 1];
        payments.add(payment);
        sum += problem.weight(point) * payment;
      }
    }
    if (problem.objective() == Objective.MEDIAN) {
      return sum;
    }
    payments.sort(Comparator.reverseOrder());
    return payments.size() > problem.outliers() ? payments.get(problem.outliers()) : 0;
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
