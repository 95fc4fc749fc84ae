package io.holdfast.engine.median.state;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The open centers that may take over from one that has closed. In a geometric space they come
 * nearest first, so that the triangle inequality rules out most of them for each client.
 */
final class ReplacementCenters {
  /** Covers the rounding in the distances to which the triangle inequality is applied. */
  private static final double SAFETY = 1 - 1e-9;

  private static final int FEWEST_TO_ORDER = 8;

  private final Problem problem;
  private final Space space;
  private final @Nullable Space betweenSites;
  private final Work work;
  private final double distanceWork;
  private int[] centers = {};
  private double[] gaps = {};
  private int size;
  private final Hits near = new Hits();
  private @Nullable SiteIndex index;

  /** Which sites are open, if that is best found out among the sites near each client. */
  private @Nullable IndexSet dense;

  /** So many centers are in order; the others are put in order only if a client gets that far. */
  private int ordered;

  ReplacementCenters(Problem problem, Work work) {
    this.problem = problem;
    space = problem.space();
    this.work = work;
    betweenSites = space.hasLocalQueries() && space.isMetric() ? space.betweenSites() : null;
    // A single distance is not vectorised, and in a table it misses the cache.
    distanceWork = space.hasLocalQueries() ? 2 * space.distanceCost() : 5 * space.distanceCost();
  }

  /** Starts on a center that has closed and leaves so many clients behind. */
  void follow(int closed, int clients, IndexSet open) {
    size = open.size();
    boolean crowded = space.hasLocalQueries() && 20.0 * clients * sitesPerClient() < size;
    dense = crowded ? open : null;
    if (crowded) {
      return;
    }
    if (centers.length < size) {
      centers = new int[2 * size];
      gaps = new double[2 * size];
    }
    Space between = size > FEWEST_TO_ORDER && clients > 3 ? betweenSites : null;
    for (int i = 0; i < size; i++) {
      centers[i] = open.get(i);
      gaps[i] = between == null ? 0 : between.distance(closed, centers[i]) * SAFETY;
    }
    ordered = between == null ? size : 0;
    work.spend(size * (between == null ? 1 : distanceWork));
  }

  /** Offers a client, which is this far from the closed center, every center that may matter. */
  void offerTo(NearestCenters nearest, int point, double away) {
    if (dense != null) {
      offerAmongNearSites(nearest, point, dense);
      return;
    }
    double reach = nearest.reach(point);
    int i = 0;
    for (; i < size; i++) {
      if (i == ordered) {
        orderNext();
      }
      if (gaps[i] > reach + away) {
        break;
      }
      double distance = space.distance(point, centers[i]);
      if (distance <= reach) {
        nearest.offer(point, centers[i], distance);
        reach = nearest.reach(point);
      }
    }
    work.spend(i * distanceWork);
  }

  /** About how many of its nearest sites a client must look at to find enough centers. */
  private int sitesPerClient() {
    return (int)
        Math.min(
            space.siteCount(), 2.0 * (problem.maxL() + 1) * space.siteCount() / Math.max(1, size));
  }

  private void offerAmongNearSites(NearestCenters nearest, int point, IndexSet open) {
    if (index == null) {
      index = space.indexSites(problem.allowedSites());
    }
    for (int count = sitesPerClient(); ; count *= 4) {
      index.nearest(point, count, null, near);
      work.spend(500 + 100.0 * near.size());
      // Offering a center twice changes nothing.
      for (int i = 0; i < near.size(); i++) {
        if (open.contains(near.item(i))) {
          nearest.offer(point, near.item(i), near.distance(i));
        }
      }
      if (near.size() < count || near.distance(count - 1) >= nearest.reach(point)) {
        return;
      }
    }
  }

  private void orderNext() {
    int next = ordered;
    double gap = gaps[next];
    for (int i = ordered + 1; i < size; i++) {
      if (gaps[i] < gap) {
        gap = gaps[i];
        next = i;
      }
    }
    int center = centers[next];
    centers[next] = centers[ordered];
    gaps[next] = gaps[ordered];
    centers[ordered] = center;
    gaps[ordered++] = gap;
    work.spend(size);
  }
}
