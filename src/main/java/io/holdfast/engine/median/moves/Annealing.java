package io.holdfast.engine.median.moves;

import static io.holdfast.engine.median.state.SwapEvaluator.NO_SITE;

import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated annealing: makes random swaps, and accepts one that raises the cost with a chance that
 * falls as the work runs out. It crosses the plateaus of a cover, where a descent sees no slope,
 * and lets many centers give way to each other a little at a time.
 */
final class Annealing {
  /** The temperature at the start and at the end, as shares of a center's typical removal loss. */
  private static final double HOT = 0.03;

  private static final double COLD = 0.002;

  /** One in so many proposals is a site anywhere; the others stand next to a center. */
  private static final int FAR_EVERY = 8;

  private static final int PROPOSALS_PER_TEMPERATURE = 64;

  private final SwapEvaluator state;
  private final NeighbourLists neighbours;
  private final SplittableRandom random;
  private final Work work;

  Annealing(SwapEvaluator state, NeighbourLists neighbours, SplittableRandom random) {
    this.state = state;
    this.neighbours = neighbours;
    this.random = random;
    work = state.work;
  }

  /** Uses all the work that is left, and ends at the best placement that it has met. */
  void run() {
    double amount = work.left();
    double unit = typicalLoss();
    int[] best = state.centers.toArray();
    double least = state.cost();
    while (!work.isDone()) {
      double temperature = unit * COLD * StrictMath.pow(HOT / COLD, work.left() / amount);
      for (int i = 0; i < PROPOSALS_PER_TEMPERATURE; i++) {
        if (step(temperature * random.nextExponential()) && state.isGain(state.cost() - least)) {
          least = state.cost();
          best = state.centers.toArray();
        }
      }
    }
    state.moveTo(best);
    state.recount();
  }

  /** The median, since a center that a cap cannot do without has a penalty for its loss. */
  private double typicalLoss() {
    double[] losses =
        Arrays.stream(state.centers.toArray())
            .mapToDouble(c -> state.loss(c) + state.problem.cost().opening(c))
            .sorted()
            .toArray();
    return Math.min(losses[losses.length / 2], state.scale() / losses.length);
  }

  /** Proposes a move, and makes it unless it costs more than is allowed. */
  private boolean step(double allowed) {
    work.spend(30);
    int center = state.centers.get(random.nextInt(state.centers.size()));
    if (state.priceClosing(center) < allowed) {
      state.swap(NO_SITE, center);
      return true;
    }
    int[] sites =
        random.nextInt(FAR_EVERY) == 0 ? state.problem.allowedSites() : neighbours.ofSite(center);
    int site = sites.length == 0 ? center : sites[random.nextInt(sites.length)];
    if (state.price(site) < allowed) {
      state.swap(site, state.leaving());
      return true;
    }
    return false;
  }
}
