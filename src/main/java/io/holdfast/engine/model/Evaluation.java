package io.holdfast.engine.model;

import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.NearestTable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A placement scored over all points by the problem's {@link Cost}. */
public final class Evaluation {
  private final Problem problem;
  private final int[] centers;
  private final NearestTable nearest;
  private final int[] outliers;
  private final int worstPoint;
  private final double sum;
  private final boolean withinCap;

  private Evaluation(Problem problem, int[] centers, NearestTable nearest) {
    this.problem = problem;
    this.centers = centers;
    this.nearest = nearest;
    outliers = findOutliers();
    int worst = -1;
    double largest = -1;
    double total = 0;
    int nextOutlier = 0;
    boolean mayLack = problem.cost().allowsShortLists();
    for (int point : problem.clients()) {
      if (nextOutlier < outliers.length && outliers[nextOutlier] == point) {
        nextOutlier++;
      } else if (pays(point)) {
        total += problem.weight(point) * payment(point);
        if (distance(point) > largest && !(mayLack && Double.isInfinite(distance(point)))) {
          largest = distance(point);
          worst = point;
        }
      }
    }
    worstPoint = worst;
    sum = total;
    withinCap = largest <= problem.cost().longestTrip();
  }

  /** Scores any set of distinct sites. It does not check their number or their separation. */
  public static Evaluation of(Problem problem, int[] centers, Parallel parallel) {
    int[] sorted = centers.clone();
    Arrays.sort(sorted);
    int depth = IntStream.range(0, problem.pointCount()).map(problem::l).max().orElse(1);
    return new Evaluation(
        problem, sorted, problem.space().nearest(sorted, problem.zones(), depth, parallel));
  }

  /**
   * Scores distinct sites, by rising index, with given lists in place of the nearest centers. Each
   * list is sorted by distance, and at least as deep as its point's l. Capacities are not checked.
   */
  public static Evaluation ofLists(Problem problem, int[] centers, NearestTable lists) {
    return new Evaluation(problem, centers, lists);
  }

  /** The centers, by rising index. */
  public int[] centers() {
    return centers;
  }

  /** Each point's centers, nearest first and one of each zone, as deep as the largest l. */
  public NearestTable nearest() {
    return nearest;
  }

  /** The problem's objective; infinite if a point that counts lacks centers within the cap. */
  public double cost() {
    if (!withinCap) {
      return Double.POSITIVE_INFINITY;
    }
    return problem.objective() == Objective.CENTER ? max() : sum + problem.cost().opening(centers);
  }

  /** The largest l-th distance that counts. A cover leaves out the clients that may go without. */
  public double max() {
    return worstPoint < 0 ? 0 : distance(worstPoint);
  }

  /** The weighted sum of the payments that count, without opening costs. */
  public double sum() {
    return sum;
  }

  /** The first point at the distance {@link #max()}, or -1 if no point pays. */
  public int worstPoint() {
    return worstPoint;
  }

  /** The points whose payments are left out, by rising index. */
  public int[] outliers() {
    return outliers;
  }

  /** The point's distance to its l-th nearest center, whether or not it pays. */
  public double distance(int point) {
    return nearest.distance(point, problem.l(point) - 1);
  }

  /** Whether the point is a client and is not exempt as a center. An outlier pays. */
  public boolean pays(int point) {
    return problem.isClient(point)
        && (problem.centersAreClients() || Arrays.binarySearch(centers, point) < 0);
  }

  /** What the point would pay for each unit of weight. */
  public double payment(int point) {
    return problem.cost().payment(nearest, point, problem.l(point));
  }

  /** Of equal payments, the first points are left out. */
  private int[] findOutliers() {
    if (problem.outliers() == 0) {
      return new int[0];
    }
    int[] payers = Arrays.stream(problem.clients()).filter(this::pays).toArray();
    if (payers.length <= problem.outliers()) {
      return payers;
    }
    double[] sorted = Arrays.stream(payers).mapToDouble(this::distance).sorted().toArray();
    double cut = sorted[payers.length - problem.outliers()];
    return IntStream.concat(
            Arrays.stream(payers).filter(point -> distance(point) > cut),
            Arrays.stream(payers).filter(point -> distance(point) == cut))
        .limit(problem.outliers())
        .sorted()
        .toArray();
  }
}
