package io.holdfast.engine.model;

import io.holdfast.engine.space.NearestTable;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of what a placement S costs:
 *
 * <pre>
 *   cost(S) = Σ opening(s) + Σ weight(p) · Σ a(j) · f(d(j))
 * </pre>
 *
 * where d(1) ≤ … ≤ d(l) are the distances to a client's centers, a are the rank weights, and f is
 * {@link #ofTrip}, which never falls. The cost is infinite if some d(l) is above {@link
 * #longestTrip()}. Under {@link Objective#CENTER} only the largest d(l) counts, and the sum breaks
 * ties.
 */
public final class Cost {
  /** For each l that some point has, its rank weights. */
  private final double[][] rankWeights;

  private final double coverRadius;
  private final double longestTrip;
  private final double @Nullable [] opening;

  Cost(
      int[] distinctL,
      IntFunction<double[]> weightsFor,
      @Nullable Double coverRadius,
      double maxDistance,
      double @Nullable [] opening) {
    rankWeights = new double[Arrays.stream(distinctL).max().orElse(0) + 1][0];
    for (int l : distinctL) {
      rankWeights[l] = weightsFor.apply(l);
    }
    this.coverRadius = coverRadius == null ? -1 : Slack.atMost(coverRadius);
    longestTrip =
        Math.min(
            Slack.atMost(maxDistance),
            coverRadius == null ? Double.MAX_VALUE : Double.POSITIVE_INFINITY);
    this.opening = opening;
  }

  /** The rank weights of a point of the problem that needs l centers. Do not change the array. */
  public double[] rankWeights(int l) {
    return rankWeights[l];
  }

  /** Whether every point pays for its l-th trip alone, at the rank weight 1. */
  public boolean chargesLastTripOnly() {
    return Arrays.stream(rankWeights)
        .allMatch(a -> a.length == 0 || (a[a.length - 1] == 1 && onlyLastIsSet(a)));
  }

  /** Whether every rank weight is 1. At l = 1 that is also {@link #chargesLastTripOnly()}. */
  public boolean chargesEveryTripAlike() {
    return Arrays.stream(rankWeights).flatMapToDouble(Arrays::stream).allMatch(a -> a == 1);
  }

  /** Whether this is the paper's cost: the l-th distance, and nothing else. */
  public boolean isLthDistance() {
    return chargesLastTripOnly() && !isCover() && !hasMaxDistance() && !hasOpeningCosts();
  }

  /** Whether a trip counts as 0 within {@link #coverRadius()}, and as 1 beyond it. */
  public boolean isCover() {
    return coverRadius >= 0;
  }

  /** With its slack. Negative unless this is a cover. */
  public double coverRadius() {
    return coverRadius;
  }

  /** The most that a paying client's l-th distance may be, with its slack. */
  public double longestTrip() {
    return longestTrip;
  }

  /** Whether the caller capped the l-th distance. */
  public boolean hasMaxDistance() {
    return longestTrip < Double.MAX_VALUE;
  }

  /** Whether a client may reach fewer than l centers: only in a cover without a cap. */
  public boolean allowsShortLists() {
    return Double.isInfinite(longestTrip);
  }

  /** What a trip of this length counts as. A missing center is infinitely far. */
  public double ofTrip(double distance) {
    if (!isCover()) {
      return distance;
    }
    return distance <= coverRadius ? 0 : 1;
  }

  /**
   * What one unit of weight pays for the l rising distances that start at {@code from}. It is
   * infinite if a center is missing and this is no cover. It does not look at the cap.
   */
  public double payment(double[] distances, int from, int l) {
    if (!isCover() && Double.isInfinite(distances[from + l - 1])) {
      return Double.POSITIVE_INFINITY;
    }
    double[] weights = rankWeights[l];
    double total = 0;
    for (int rank = 0; rank < l; rank++) {
      total += weights[rank] * ofTrip(distances[from + rank]);
    }
    return total;
  }

  /** The same for the first l centers of a point's row. */
  public double payment(NearestTable lists, int point, int l) {
    return payment(lists.distances(), point * lists.depth(), l);
  }

  /** Whether opening a site adds to the cost. Under a budget it does not. */
  public boolean hasOpeningCosts() {
    return opening != null;
  }

  /** What opening this site adds to the cost. */
  public double opening(int site) {
    return opening == null ? 0 : opening[site];
  }

  /** What opening these sites adds to the cost. */
  public double opening(int[] sites) {
    return opening == null ? 0 : Arrays.stream(sites).mapToDouble(this::opening).sum();
  }

  private static boolean onlyLastIsSet(double[] weights) {
    return Arrays.stream(weights, 0, weights.length - 1).allMatch(a -> a == 0);
  }
}
