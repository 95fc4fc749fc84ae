package io.holdfast.engine.reduce;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.ReachIndex;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** Picks clients one by one, and knows how far each other client is from the picks. */
final class Traversal {
  private final Space space;
  private final ReachIndex gaps;
  private final Set<Integer> sites = new LinkedHashSet<>();
  private int picks;
  private int farthest;

  Traversal(Problem plain) {
    space = plain.space();
    double[] reach = new double[plain.pointCount()];
    Arrays.setAll(reach, point -> plain.isClient(point) ? Double.POSITIVE_INFINITY : -1);
    gaps = space.indexPoints(reach);
    farthest = plain.clients()[0];
  }

  void pick(int point) {
    int site = space.sitesArePoints() ? point : nearestSite(point);
    picks++;
    sites.add(site);
    gaps.setReach(point, -1);
    farthest = gaps.shrinkTo(site);
  }

  int picks() {
    return picks;
  }

  /** The point's distance to the picks; negative if it is picked or is no client. */
  double gap(int point) {
    return gaps.reach(point);
  }

  /** The first client with the largest gap. */
  int farthest() {
    return farthest;
  }

  double radius() {
    return Math.max(0, gap(farthest));
  }

  int[] sites() {
    return sites.stream().mapToInt(site -> site).toArray();
  }

  private int nearestSite(int point) {
    double[] row = new double[space.siteCount()];
    space.row(point, row);
    Arrays.setAll(row, site -> -row[site]);
    return Indices.ofLargest(row);
  }
}
