package io.holdfast.engine.median.moves;

import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Moves a placement a few swaps toward another placement, in one neighbourhood. */
final class PathRelinking {
  /** The most swaps in one neighbourhood, for each center of a group. */
  private static final int STEPS = 6;

  private static final int NEIGHBOURS = 3;

  private final SwapEvaluator state;
  private final BitSet theirs = new BitSet();
  private final SiteIndex foreign;
  private final List<Integer> frontier = new ArrayList<>();
  private final Hits near = new Hits();

  /**
   * @param foreign the other placement's sites that the state lacks
   */
  PathRelinking(SwapEvaluator state, int[] other, int[] foreign) {
    this.state = state;
    Arrays.stream(other).forEach(theirs::set);
    this.foreign = state.problem.space().indexSites(foreign);
  }

  /** Opens the other's sites outward from one of them, and ends after the best of those swaps. */
  void spreadFrom(int first) {
    frontier.clear();
    int[] best = state.centers.toArray();
    double bestCost = Double.POSITIVE_INFINITY;
    int site = state.mayReplace(first, Blockers.NONE) ? first : -1;
    for (int step = 0;
        step < STEPS * state.problem.maxL() && site >= 0 && !state.work.isDone();
        step++) {
      state.open(site);
      int leaving = cheapestOfOurs(site);
      widenAround(site);
      widenAround(leaving);
      if (state.centers.size() > state.problem.k() || state.priceClosing(leaving) <= 0) {
        state.close(leaving);
      }
      if (state.cost() < bestCost) {
        bestCost = state.cost();
        best = state.centers.toArray();
      }
      site = bestOfFrontier();
    }
    state.moveTo(best);
  }

  private int cheapestOfOurs(int otherwise) {
    int leaving = otherwise;
    for (int i = 0; i < state.centers.size(); i++) {
      int center = state.centers.get(i);
      if (!theirs.get(center)
          && (leaving == otherwise || state.loss(center) < state.loss(leaving))) {
        leaving = center;
      }
    }
    state.work.spend(3.0 * state.centers.size());
    return leaving;
  }

  private void widenAround(int center) {
    Hits clients = state.clientsOf(center);
    if (clients.size() == 0) {
      return;
    }
    int count = NEIGHBOURS + state.problem.maxL();
    foreign.nearest(GroupShift.nearestOf(clients), count, null, near);
    state.work.spend(800);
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
      double change = state.mayReplace(site, Blockers.NONE) ? state.price(site) : least;
      if (change < least) {
        least = change;
        best = site;
      }
    }
    return best;
  }
}
