package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * For each pair, the shorter of the trip there and the trip back on a one-way network. It need not
 * obey the triangle inequality. Each query is answered in both directions, and the answers merged.
 */
record ShorterWaySpace(Space there, Space back) implements Space {
  @Override
  public int pointCount() {
    return there.pointCount();
  }

  @Override
  public int siteCount() {
    return there.siteCount();
  }

  @Override
  public boolean sitesArePoints() {
    return there.sitesArePoints();
  }

  @Override
  public double distance(int point, int site) {
    return Math.min(there.distance(point, site), back.distance(point, site));
  }

  @Override
  public boolean hasCheapDistances() {
    return false;
  }

  @Override
  public boolean hasLocalQueries() {
    return true;
  }

  @Override
  public double distanceCost() {
    return there.distanceCost() + back.distanceCost();
  }

  @Override
  public void column(int site, double[] out) {
    double[] other = new double[pointCount()];
    there.column(site, out);
    back.column(site, other);
    lower(out, other);
  }

  @Override
  public void row(int point, double[] out) {
    double[] other = new double[siteCount()];
    there.row(point, out);
    back.row(point, other);
    lower(out, other);
  }

  private static void lower(double[] out, double[] other) {
    for (int i = 0; i < other.length; i++) {
      out[i] = Math.min(out[i], other[i]);
    }
  }

  @Override
  public boolean isMetric() {
    return false;
  }

  @Override
  public SiteIndex indexSites(int[] sites) {
    return new Sites(there.indexSites(sites), back.indexSites(sites));
  }

  @Override
  public ReachIndex indexPoints(double[] reach) {
    return new Reaches(there.indexPoints(reach), back.indexPoints(reach), pointCount());
  }

  @Override
  public NearestTable nearest(int[] sites, int @Nullable [] zones, int depth, Parallel parallel) {
    NearestTable[] ways = {
      there.nearest(sites, zones, depth, parallel), back.nearest(sites, zones, depth, parallel)
    };
    NearestTable table = NearestTable.empty(pointCount(), depth);
    var both = new Hits();
    var kept = new Hits();
    for (int point = 0; point < pointCount(); point++) {
      both.clear();
      for (NearestTable way : ways) {
        for (int rank = 0; rank < depth && way.site(point, rank) >= 0; rank++) {
          both.add(way.site(point, rank), way.distance(point, rank));
        }
      }
      keepNearest(both, depth, zones, kept);
      table.fill(point, kept);
    }
    return table;
  }

  @Override
  public Space restrict(int[] points, int[] sites) {
    return new ShorterWaySpace(there.restrict(points, sites), back.restrict(points, sites));
  }

  @Override
  public @Nullable Space betweenSites() {
    return there.betweenSites();
  }

  @Override
  public @Nullable Space betweenPoints() {
    Space points = there.betweenPoints();
    return points == null ? null : points.betweenSites();
  }

  private static void keepNearest(Hits both, int count, int @Nullable [] zones, Hits out) {
    both.keepNearestOfEach();
    var shortlist = new Shortlist(out, count, zones);
    for (int i = 0; i < both.size(); i++) {
      shortlist.offer(both.item(i), both.distance(i));
    }
    shortlist.finish();
  }

  private record Sites(SiteIndex there, SiteIndex back) implements SiteIndex {
    @Override
    public void within(int point, double radius, Hits out) {
      var other = new Hits();
      there.within(point, radius, out);
      back.within(point, radius, other);
      out.addAll(other);
      out.keepNearestOfEach();
    }

    @Override
    public void nearest(int point, int count, int @Nullable [] zones, Hits out) {
      var other = new Hits();
      there.nearest(point, count, zones, out);
      back.nearest(point, count, zones, other);
      other.addAll(out);
      keepNearest(other, count, zones, out);
    }
  }

  private record Reaches(ReachIndex there, ReachIndex back, int points) implements ReachIndex {
    @Override
    public void reaching(int site, Hits out) {
      var other = new Hits();
      there.reaching(site, out);
      back.reaching(site, other);
      out.addAll(other);
      out.keepNearestOfEach();
    }

    @Override
    public double reach(int point) {
      return there.reach(point);
    }

    @Override
    public void setReach(int point, double reach) {
      there.setReach(point, reach);
      back.setReach(point, reach);
    }

    @Override
    public void tighten() {
      there.tighten();
      back.tighten();
    }

    @Override
    public int shrinkTo(int site) {
      var hits = new Hits();
      reaching(site, hits);
      for (int i = 0; i < hits.size(); i++) {
        setReach(hits.item(i), hits.distance(i));
      }
      tighten();
      int longest = 0;
      for (int point = 1; point < points; point++) {
        longest = reach(point) > reach(longest) ? point : longest;
      }
      return longest;
    }

    @Override
    public ReachIndex copy() {
      return new Reaches(there.copy(), back.copy(), points);
    }
  }
}
