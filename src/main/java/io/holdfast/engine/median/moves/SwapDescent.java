package io.holdfast.engine.median.moves;

import static io.holdfast.engine.median.state.SwapEvaluator.NO_SITE;

import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/**
 * Makes swaps, and with a free k also opens and closes centers, to lower the cost, until there are
 * none or the work is done.
 */
public final class SwapDescent {
  private final SwapEvaluator state;
  private final NeighbourLists neighbours;
  private final SplittableRandom random;
  private final Work work;
  private final GroupShift shift;
  private final DeadEnds deadEnds;

  SwapDescent(SwapEvaluator state, NeighbourLists neighbours, SplittableRandom random) {
    this.state = state;
    this.neighbours = neighbours;
    this.random = random;
    work = state.work;
    deadEnds = new DeadEnds(state);
    shift = new GroupShift(state, neighbours);
  }

  /** Tries only the sites next to the disturbed centers, and to clients that a cap strands. */
  public void nearby() {
    do {
      aroundDisturbed();
    } while (state.stranded.size() > 0 && !work.isDone() && tryBestOf(nearStranded()));
  }

  private int[] nearStranded() {
    return neighbours.ofPoint(state.stranded.get(random.nextInt(state.stranded.size())));
  }

  private void aroundDisturbed() {
    IndexSet disturbed = state.disturbed;
    while (disturbed.size() > 0 && !work.isDone()) {
      if (deadEnds.isReached()) {
        disturbed.clear();
        return;
      }
      int center = disturbed.get(random.nextInt(disturbed.size()));
      disturbed.remove(center);
      if (state.centers.contains(center)
          && !tryClosing(center)
          && !tryBestOf(neighbours.ofSite(center))) {
        shift.tryAt(center);
      }
      if (disturbed.size() == 0) {
        deadEnds.add();
      }
    }
  }

  /** Makes the best swap that opens one of these sites, if it gains; returns whether it did. */
  boolean tryBestOf(int... sites) {
    double best = 0;
    int entering = NO_SITE;
    int leaving = NO_SITE;
    for (int site : sites) {
      double change = deadEnds.holds(site) ? 0 : state.price(site);
      if (change >= 0) {
        deadEnds.add(site);
      }
      if (change < best) {
        best = change;
        entering = site;
        leaving = state.leaving();
      }
    }
    return state.isGain(best) && make(entering, leaving);
  }

  private boolean tryOpening(int site) {
    return state.isGain(state.price(site)) && make(site, state.leaving());
  }

  /** Closes this center, if there is one, if k is free and that gains; returns whether it did. */
  boolean tryClosing(int center) {
    return center != NO_SITE && state.isGain(state.priceClosing(center)) && make(NO_SITE, center);
  }

  private boolean make(int entering, int leaving) {
    double before = state.cost();
    state.swap(entering, leaving);
    if (state.isGain(state.cost() - before)) {
      return true;
    }
    // The price was rounding; undo it, and do not come back to it.
    state.swap(leaving, entering);
    state.disturbed.clear();
    return false;
  }

  /** Tries every site; returns whether it has reached a placement that no single swap improves. */
  public boolean everywhere() {
    int[] sites = state.problem.allowedSites();
    // A prime stride visits every site, and spreads a pass that is cut short over the whole input.
    int stride = (int) (2_147_483_647L % sites.length);
    int at = random.nextInt(sites.length);
    nearby();
    for (int quiet = 0; quiet < sites.length; quiet++) {
      if (work.isDone()) {
        return false;
      }
      at = (at + stride) % sites.length;
      if (state.centers.contains(sites[at]) ? tryClosing(sites[at]) : tryOpening(sites[at])) {
        nearby();
        quiet = -1;
      }
    }
    return true;
  }
}
