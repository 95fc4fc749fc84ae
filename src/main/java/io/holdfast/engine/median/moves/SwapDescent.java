package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SiteSet;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/** Makes swaps that lower a layout's cost, until there are none or the work is done. */
public final class SwapDescent {
  private final SwapEvaluator layout;
  private final NeighbourLists vicinity;
  private final SplittableRandom random;
  private final Work work;
  private final GroupShift shift;

  SwapDescent(SwapEvaluator layout, NeighbourLists vicinity, SplittableRandom random) {
    this.layout = layout;
    this.vicinity = vicinity;
    this.random = random;
    work = layout.work;
    shift = new GroupShift(layout, vicinity);
  }

  /** Tries only the sites next to the disturbed centers. */
  public void nearby() {
    SiteSet disturbed = layout.disturbed;
    while (disturbed.size() > 0 && !work.isDone()) {
      int center = disturbed.get(random.nextInt(disturbed.size()));
      disturbed.remove(center);
      if (layout.centers.holds[center] && !tryBestOf(vicinity.ofSite(center))) {
        shift.tryAt(center);
      }
    }
  }

  /** Makes the best swap that opens one of these sites, if it gains; returns whether it did. */
  boolean tryBestOf(int... sites) {
    double best = 0;
    int entering = -1;
    int leaving = -1;
    for (int site : sites) {
      double change = layout.price(site);
      if (change < best) {
        best = change;
        entering = site;
        leaving = layout.leaving();
      }
    }
    if (!layout.isGain(best) || entering < 0) {
      return false;
    }
    double before = layout.cost();
    layout.swap(entering, leaving);
    if (layout.isGain(layout.cost() - before)) {
      return true;
    }
    // The price was rounding; undo it, and do not come back to it.
    layout.swap(leaving, entering);
    layout.disturbed.clear();
    return false;
  }

  /** Tries every site; returns whether it has reached a placement that no single swap improves. */
  public boolean everywhere() {
    int[] sites = layout.problem.allowedSites();
    // A prime stride visits every site, and spreads a pass that is cut short over the whole input.
    int stride = (int) (2_147_483_647L % sites.length);
    int at = random.nextInt(sites.length);
    nearby();
    for (int quiet = 0; quiet < sites.length; quiet++) {
      if (work.isDone()) {
        return false;
      }
      at = (at + stride) % sites.length;
      if (tryBestOf(sites[at])) {
        nearby();
        quiet = -1;
      }
    }
    return true;
  }
}
