package io.holdfast.engine.median.state;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.ReachIndex;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the clients to which a site matters, as their reaches change. A short search asks the
 * space's index. A long one keeps a list for each site, which is several times faster to read.
 */
public final class AffectedClients {
  /** At 12 bytes each, in arrays that grow by half. */
  private static final int MOST_ENTRIES = 3_500_000;

  /** A client is listed this far beyond its reach, so that a small change needs no query. */
  private static final double MARGIN = 1.1;

  /** So many clients tell how long the lists would be within a horizon. */
  private static final int PROBES = 32;

  private final Problem problem;
  private final double horizon;
  private final Work work;
  private final double[] reach;
  private @Nullable ReachIndex index;
  private @Nullable Lists lists;

  /** Takes over the array, in which a point that is no client is negative. */
  AffectedClients(SumObjective goal, double[] reach, Work work) {
    problem = goal.problem();
    horizon = goal.horizon();
    this.reach = reach;
    this.work = work;
  }

  /** Switches to lists, if they are likely to fit. */
  void keepLists(SiteIndex sites, int centers) {
    if (lists == null && likelyLength(sites, centers) * problem.clients().length <= MOST_ENTRIES) {
      index = null;
      lists = new Lists(sites);
      for (int point : problem.clients()) {
        set(point, reach[point]);
      }
    }
  }

  /** How many sites a client will list, with room for its reach to grow. */
  private double likelyLength(SiteIndex sites, int centers) {
    double length = Math.min(1, 3.0 * (problem.maxL() + 1) / centers) * problem.siteCount();
    int[] clients = problem.clients();
    if (horizon == Double.MAX_VALUE || length * clients.length <= MOST_ENTRIES) {
      return length;
    }
    var found = new Hits();
    double total = 0;
    for (long i = 0; i < PROBES; i++) {
      sites.within(clients[(int) (i * clients.length / PROBES)], horizon, found);
      total += found.size();
    }
    return Math.min(length, MARGIN * total / PROBES);
  }

  void set(int point, double value) {
    reach[point] = value;
    if (lists != null) {
      if (!lists.cover(point)) {
        lists = null;
      }
    } else if (index != null) {
      index.setReach(point, value);
    }
  }

  /** Replaces {@code out} with the clients that have the site within reach. */
  void reaching(int site, Hits out) {
    if (lists != null) {
      lists.read(site, out);
      return;
    }
    Space space = problem.space();
    if (index == null) {
      index = space.indexPoints(reach);
    }
    index.tighten();
    index.reaching(site, out);
    work.spend(SumWork.ofQuery(space, space.pointCount(), out.size()));
  }

  /** For each site, the clients that have had it within reach lately. */
  private final class Lists {
    private final SiteIndex sites;
    private final int[][] points = new int[problem.siteCount()][0];
    private final double[][] distances = new double[problem.siteCount()][0];
    private final int[] sizes = new int[problem.siteCount()];
    private final double[] listedTo = new double[reach.length];
    private final Hits found = new Hits();
    private final int[] kept = new int[reach.length + 1];
    private int entries;

    /** The work that was lost on entries out of reach, less what it took to list them. */
    private double waste;

    Lists(SiteIndex sites) {
      this.sites = sites;
      Arrays.fill(listedTo, -1);
    }

    /** Lists the point as far as it reaches; returns false if there is no room. */
    boolean cover(int point) {
      if (reach[point] <= listedTo[point]) {
        return true;
      }
      double radius = Math.min(reach[point] * MARGIN, horizon);
      sites.within(point, radius, found);
      for (int i = 0; i < found.size(); i++) {
        if (found.distance(i) > listedTo[point]) {
          append(found.item(i), point, found.distance(i));
        }
      }
      listedTo[point] = radius;
      double spent =
          SumWork.ofQuery(problem.space(), sizes.length, found.size()) + 3.0 * found.size();
      work.spend(spent);
      waste -= 2 * spent;
      if (entries > MOST_ENTRIES) {
        trim();
        return entries < 0.8 * MOST_ENTRIES;
      }
      return true;
    }

    private void append(int site, int point, double distance) {
      int size = sizes[site]++;
      if (size == points[site].length) {
        points[site] = Arrays.copyOf(points[site], 8 + size + size / 2);
        distances[site] = Arrays.copyOf(distances[site], points[site].length);
      }
      points[site][size] = point;
      distances[site][size] = distance;
      entries++;
    }

    void read(int site, Hits out) {
      if (waste > 20.0 * entries) {
        trim();
      }
      int[] listed = points[site];
      double[] lengths = distances[site];
      int count = 0;
      // No branch here: whether an entry is in reach cannot be predicted.
      for (int i = 0, size = sizes[site]; i < size; i++) {
        kept[count] = i;
        count += 1 - (int) (Double.doubleToRawLongBits(reach[listed[i]] - lengths[i]) >>> 63);
      }
      out.clear();
      for (int i = 0; i < count; i++) {
        out.add(listed[kept[i]], lengths[kept[i]]);
      }
      waste += sizes[site] - count;
      work.spend(30.0 + sizes[site] + 2 * count);
    }

    private void trim() {
      work.spend(4.0 * entries);
      Arrays.setAll(listedTo, point -> Math.min(listedTo[point], reach[point] * MARGIN));
      entries = 0;
      waste = 0;
      for (int site = 0; site < sizes.length; site++) {
        int size = 0;
        for (int i = 0; i < sizes[site]; i++) {
          if (distances[site][i] <= listedTo[points[site][i]]) {
            points[site][size] = points[site][i];
            distances[site][size++] = distances[site][i];
          }
        }
        sizes[site] = size;
        entries += size;
      }
    }
  }
}
