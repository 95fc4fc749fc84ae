package io.holdfast.engine.space;

/** Finds the points that reach a site by looking at them all. */
final class ScanReachIndex implements ReachIndex {
  private final Space space;
  private final double[] reach;

  ScanReachIndex(Space space, double[] reach) {
    this.space = space;
    this.reach = reach.clone();
  }

  @Override
  public void reaching(int site, Hits out) {
    double[] column = out.scratch(reach.length);
    space.column(site, column);
    out.clear();
    for (int point = 0; point < reach.length; point++) {
      if (column[point] <= reach[point] && column[point] <= Double.MAX_VALUE) {
        out.add(point, column[point]);
      }
    }
  }

  @Override
  public double reach(int point) {
    return reach[point];
  }

  @Override
  public void setReach(int point, double value) {
    reach[point] = value;
  }

  @Override
  public void tighten() {
    // Every query reads the reaches themselves.
  }

  @Override
  public int shrinkTo(int site) {
    double[] column = new double[reach.length];
    space.column(site, column);
    for (int point = 0; point < reach.length; point++) {
      reach[point] = Math.min(reach[point], column[point]);
    }
    return Indices.ofLargest(reach);
  }

  @Override
  public ReachIndex copy() {
    return new ScanReachIndex(space, reach);
  }
}
