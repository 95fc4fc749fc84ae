package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.state.SeparationConflicts;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Moves a layout a few swaps toward another placement, in one neighbourhood. */
final class PathRelinking {
  /** The most swaps in one neighbourhood, for each center of a group. */
  private static final int STEPS = 6;

  private static final int NEIGHBOURS = 3;

  private final SwapEvaluator layout;
  private final BitSet theirs = new BitSet();
  private final SiteIndex foreign;
  private final List<Integer> frontier = new ArrayList<>();
  private final Hits near = new Hits();

  /**
   * @param foreign the other placement's sites that the layout lacks
   */
  PathRelinking(SwapEvaluator layout, int[] other, int[] foreign) {
    this.layout = layout;
    Arrays.stream(other).forEach(theirs::set);
    this.foreign = layout.problem.space().indexSites(foreign);
  }

  /** Opens the other's sites outward from one of them, and ends after the best of those swaps. */
  void spreadFrom(int first) {
    frontier.clear();
    int[] best = layout.centers.toArray();
    double bestCost = Double.POSITIVE_INFINITY;
    int site = layout.mayReplace(first, SeparationConflicts.CLEAR) ? first : -1;
    for (int step = 0;
        step < STEPS * layout.problem.maxL() && site >= 0 && !layout.work.isDone();
        step++) {
      layout.open(site);
      int leaving = cheapestOfOurs(site);
      widenAround(site);
      widenAround(leaving);
      layout.close(leaving);
      if (layout.cost() < bestCost) {
        bestCost = layout.cost();
        best = layout.centers.toArray();
      }
      site = bestOfFrontier();
    }
    layout.moveTo(best);
  }

  private int cheapestOfOurs(int otherwise) {
    int leaving = otherwise;
    for (int i = 0; i < layout.centers.size(); i++) {
      int center = layout.centers.get(i);
      if (!theirs.get(center)
          && (leaving == otherwise || layout.loss(center) < layout.loss(leaving))) {
        leaving = center;
      }
    }
    layout.work.spend(3.0 * layout.centers.size());
    return leaving;
  }

  private void widenAround(int center) {
    Hits clients = layout.clientsOf(center);
    if (clients.size() == 0) {
      return;
    }
    int count = NEIGHBOURS + layout.problem.maxL();
    foreign.nearest(GroupShift.nearestOf(clients), count, null, near);
    layout.work.spend(800);
    for (int site : near.items()) {
      if (!frontier.contains(site)) {
        frontier.add(site);
      }
    }
  }

  private int bestOfFrontier() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int site : frontier) {
      double change =
          layout.mayReplace(site, SeparationConflicts.CLEAR) ? layout.price(site) : least;
      if (change < least) {
        least = change;
        best = site;
      }
    }
    return best;
  }
}
