package io.holdfast.engine.capacity.core;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each client's nearest sites of a pool, by distance and then by index. The searches take their
 * distances from here, so a network costs them no more than coordinates do.
 *
 * <p>A row starts short and grows when a search gets to its end. So memory grows with the points,
 * and not with points times sites.
 */
public final class NearSites {
  /** How many entries the rows may gain in all. */
  public static final int MOST_ADDED = 3_000_000;

  private static final int WORK_PER_ENTRY = 60;

  private final Space space;
  private final int[] pool;
  private final NearestTable first;

  /** The rows that have grown, which replace those of the table. */
  private final int[] @Nullable [] grownSites;

  private final double[] @Nullable [] grownDistances;
  private final Hits hits = new Hits();
  private @Nullable SiteIndex index;
  private long added;

  /** Rows that start with this many sites. */
  public NearSites(Problem problem, int[] pool, int depth, Work work) {
    space = problem.space();
    this.pool = pool;
    first = space.nearest(pool, null, Math.max(1, Math.min(depth, pool.length)), work.parallel());
    grownSites = new int[problem.pointCount()][];
    grownDistances = new double[problem.pointCount()][];
    work.spend(problem.pointCount() * queryWork(first.depth()));
  }

  public int[] pool() {
    return pool;
  }

  /** How long the point's row is now. */
  public int length(int point) {
    int[] grown = grownSites[point];
    return grown == null ? first.depth() : grown.length;
  }

  /** The array that holds the point's sites from {@link #offset} on. An unreachable one is -1. */
  public int[] sites(int point) {
    int[] grown = grownSites[point];
    return grown == null ? first.sites() : grown;
  }

  /** The array that holds the point's distances from {@link #offset} on. */
  public double[] distances(int point) {
    double[] grown = grownDistances[point];
    return grown == null ? first.distances() : grown;
  }

  public int offset(int point) {
    return grownSites[point] == null ? point * first.depth() : 0;
  }

  /** No site that the row lacks is nearer than this. Infinite if it lacks none. */
  public double horizon(int point) {
    int length = length(point);
    return length >= pool.length
        ? Double.POSITIVE_INFINITY
        : distances(point)[offset(point) + length - 1];
  }

  /** Whether a row can grow without the others being cut back. */
  public boolean hasRoomToGrow() {
    return added < MOST_ADDED;
  }

  /** Makes the point's row longer. Other rows may return to their first length. */
  public void grow(int point, Work work) {
    int length = Math.min(pool.length, 2 * length(point));
    if (!hasRoomToGrow()) {
      Arrays.fill(grownSites, null);
      Arrays.fill(grownDistances, null);
      added = 0;
    }
    if (index == null) {
      index = space.indexSites(pool);
    }
    index.nearest(point, length, null, hits);
    int[] sites = new int[length];
    double[] distances = new double[length];
    for (int i = 0; i < length; i++) {
      sites[i] = i < hits.size() ? hits.item(i) : -1;
      distances[i] = i < hits.size() ? hits.distance(i) : Double.POSITIVE_INFINITY;
    }
    added += grownSites[point] == null ? length : length - length(point);
    grownSites[point] = sites;
    grownDistances[point] = distances;
    // In a network, one point's search passes the nodes of many others.
    double passed =
        space.hasCheapDistances() ? 0 : (double) grownSites.length * length / pool.length;
    work.spend(queryWork(length) + passed * space.distanceCost());
  }

  /** Whether the site is nearer to the point than this, as far as its row tells. */
  public boolean isNearer(int point, int site, double distance) {
    if (space.hasCheapDistances()) {
      return space.distance(point, site) < distance;
    }
    int[] sites = sites(point);
    double[] distances = distances(point);
    int end = offset(point) + length(point);
    for (int i = offset(point); i < end && distances[i] < distance; i++) {
      if (sites[i] == site) {
        return true;
      }
    }
    return false;
  }

  private double queryWork(int depth) {
    boolean scans = space.hasCheapDistances() && !space.hasLocalQueries();
    return depth * (WORK_PER_ENTRY + space.distanceCost())
        + (scans ? pool.length * space.distanceCost() : 0);
  }
}
