package io.holdfast.engine.median.state;

import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The allowed sites nearest to a point or a site, remembered once they are known. */
public final class NeighbourLists {
  private static final int SIZE = 12;

  public final SiteIndex index;

  private final Problem problem;
  private final Work work;
  private final @Nullable SiteIndex betweenSites;
  private final int[][] ofPoint;
  private final int[][] ofSite;
  private final Map<Integer, int[]> zonedGroups = new HashMap<>();
  private final Hits hits = new Hits();

  public NeighbourLists(Problem problem, Work work) {
    this.problem = problem;
    this.work = work;
    Space space = problem.space();
    index = space.indexSites(problem.allowedSites());
    Space between =
        space.hasLocalQueries() && !space.sitesArePoints() ? space.betweenSites() : null;
    betweenSites = between == null ? null : between.indexSites(problem.allowedSites());
    ofPoint = new int[space.pointCount()][];
    ofSite = space.sitesArePoints() ? ofPoint : new int[space.siteCount()][];
  }

  /** Nearest first. */
  public int[] ofPoint(int point) {
    int[] known = ofPoint[point];
    if (known == null) {
      known = query(index, point, SIZE + problem.maxL(), null);
      ofPoint[point] = known;
    }
    return known;
  }

  /** Nearest first; as a rule that is the site itself. */
  public int[] ofSite(int site) {
    int[] known = ofSite[site];
    if (known == null) {
      known = around(site, SIZE + problem.maxL(), null);
      ofSite[site] = known;
    }
    return known;
  }

  /** The sites from which to pick a group of centers at this site: with zones, one of each. */
  public int[] groupAt(int site) {
    int[] zones = problem.zones();
    if (zones == null) {
      return ofSite(site);
    }
    return zonedGroups.computeIfAbsent(site, at -> around(at, problem.maxL() + 1, zones));
  }

  /** So many sites around a site, nearest first. */
  public int[] around(int site, int count, int @Nullable [] zones) {
    if (betweenSites != null) {
      return query(betweenSites, site, count, zones);
    }
    return query(index, problem.space().sitesArePoints() ? site : nearestPoint(site), count, zones);
  }

  private int nearestPoint(int site) {
    double[] column = new double[problem.pointCount()];
    problem.space().column(site, column);
    work.spend(column.length * (2 + problem.space().distanceCost()));
    Arrays.setAll(column, point -> -column[point]);
    return Indices.ofLargest(column);
  }

  private int[] query(SiteIndex from, int item, int count, int @Nullable [] zones) {
    from.nearest(item, count, zones, hits);
    work.spend(2 * SumWork.ofQuery(problem.space(), problem.siteCount(), count) + 50.0 * count);
    return hits.items();
  }
}
