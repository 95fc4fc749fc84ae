package io.holdfast.engine.median.moves;

import static io.holdfast.engine.median.state.SwapEvaluator.NO_SITE;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A descent for networks, where a center cannot close without a search of the whole network. So it
 * prices a move for every center, and makes many of them for one such search.
 */
public final class BatchDescent {
  /** The sites that are tried for a center in one round, at ever larger distances. */
  private static final int TRIES = 6;

  private static final int IDLE_ROUNDS = 4;

  private final SumObjective goal;
  private final SplittableRandom random;
  private final Work work;
  private final NeighbourLists neighbours;
  private SwapEvaluator state;

  private record Swap(int site, int center, double change) {
    IntStream sites() {
      return IntStream.of(site, center).filter(member -> member != NO_SITE);
    }
  }

  private BatchDescent(SumObjective goal, int[] start, SplittableRandom random, Work work) {
    this.goal = goal;
    this.random = random;
    this.work = work;
    neighbours = new NeighbourLists(goal.problem(), work);
    state = new SwapEvaluator(goal, start, work);
  }

  public static int[] run(SumObjective goal, int[] start, SplittableRandom random, Work work) {
    if (work.isDone()) {
      return start;
    }
    var descent = new BatchDescent(goal, start, random, work);
    for (int idle = 0; idle < IDLE_ROUNDS && !work.isDone(); ) {
      idle = descent.make(descent.findSwaps()) ? 0 : idle + 1;
    }
    return descent.state.centers.toArray();
  }

  /** Gaining swaps, the best first, that share no site. */
  private List<Swap> findSwaps() {
    int[] allowed = goal.problem().allowedSites();
    int span = Math.max(2 * TRIES, allowed.length / (4 * state.centers.size()));
    List<Swap> swaps = new ArrayList<>();
    int size = state.centers.size();
    int first = random.nextInt(size);
    for (int turn = 0; turn < size && !work.isDone(); turn++) {
      int center = state.centers.get((first + turn) % size);
      int[] near = neighbours.around(center, span, null);
      for (int i = 0; i < TRIES && near.length > 0; i++) {
        double rank = Math.pow(near.length, (i + random.nextDouble()) / TRIES);
        price(near[Math.min((int) rank, near.length - 1)], swaps);
      }
      price(allowed[random.nextInt(allowed.length)], swaps);
      if (state.isGain(state.priceClosing(center))) {
        swaps.add(new Swap(NO_SITE, center, state.priceClosing(center)));
      }
    }
    swaps.sort(Comparator.comparingDouble(Swap::change));
    var taken = new BitSet();
    List<Swap> apart = new ArrayList<>();
    for (Swap swap : swaps) {
      if (swap.sites().noneMatch(taken::get)) {
        swap.sites().forEach(taken::set);
        apart.add(swap);
      }
    }
    return apart;
  }

  private void price(int site, List<Swap> swaps) {
    double change = state.price(site);
    if (state.isGain(change)) {
      swaps.add(new Swap(site, state.leaving(), change));
    }
  }

  /** Swaps may spoil each other, so it makes fewer and fewer until they gain. */
  private boolean make(List<Swap> swaps) {
    for (int count = swaps.size(); count > 0 && !work.hasExpiredNow(); count /= 3) {
      int[] trial = after(swaps.subList(0, count));
      if (goal.allows(trial)) {
        var next = new SwapEvaluator(goal, trial, work);
        if (state.isGain(next.cost() - state.cost())) {
          state = next;
          return true;
        }
      }
    }
    return false;
  }

  /** The centers after these swaps, each in the place of the one that it replaces. */
  private int[] after(List<Swap> swaps) {
    int[] centers = state.centers.toArray();
    int[] positions = Indices.positions(centers, goal.problem().siteCount());
    var added = IntStream.builder();
    for (Swap swap : swaps) {
      if (swap.center == NO_SITE) {
        added.add(swap.site);
      } else {
        centers[positions[swap.center]] = swap.site;
      }
    }
    return IntStream.concat(Arrays.stream(centers), added.build())
        .filter(site -> site != NO_SITE)
        .toArray();
  }
}
