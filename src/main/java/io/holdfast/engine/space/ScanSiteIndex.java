package io.holdfast.engine.space;

import org.jspecify.annotations.Nullable;

/** Finds sites by looking at them all, where no structure would help. */
final class ScanSiteIndex implements SiteIndex {
  private final Space part;
  private final int[] sites;

  ScanSiteIndex(Space space, int[] sites) {
    this.part = space.restrict(Indices.upTo(space.pointCount()), sites);
    this.sites = sites.clone();
  }

  @Override
  public void within(int point, double radius, Hits out) {
    double[] row = row(point, out);
    double limit = Math.min(radius, Double.MAX_VALUE);
    out.clear();
    for (int i = 0; i < sites.length; i++) {
      if (row[i] <= limit) {
        out.add(sites[i], row[i]);
      }
    }
  }

  @Override
  public void nearest(int point, int count, int @Nullable [] zones, Hits out) {
    double[] row = row(point, out);
    var shortlist = new Shortlist(out, count, zones);
    for (int i = 0; i < sites.length; i++) {
      shortlist.offer(sites[i], row[i]);
    }
    shortlist.finish();
  }

  private double[] row(int point, Hits out) {
    double[] row = out.scratch(sites.length);
    part.row(point, row);
    return row;
  }
}
