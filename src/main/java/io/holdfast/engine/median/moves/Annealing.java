package io.holdfast.engine.median.moves;

import static io.holdfast.engine.median.state.SwapEvaluator.NO_SITE;

import io.holdfast.engine.median.state.NeighbourLists;
import io.holdfast.engine.median.state.SwapEvaluator;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated annealing: makes random swaps, and accepts one that raises the cost with a chance that
 * falls over time. It crosses the plateaus of a cover, where a descent sees no slope, and lets many
 * centers give way to each other a little at a time.
 */
final class Annealing {
  /**
   * The temperature at the start and at the end, as shares of a center's typical removal loss.
   * Hotter, the placement melts; colder, nothing moves any more.
   */
  private static final double HOT = 0.025;

  private static final double COLD = 0.004;

  /** One in so many proposals is a site anywhere; the others stand next to a center. */
  private static final int FAR_EVERY = 8;

  private static final int PROPOSALS_PER_TEMPERATURE = 64;

  private final SwapEvaluator state;
  private final NeighbourLists neighbours;
  private final SplittableRandom random;
  private final Work work;

  private int[] best;
  private double least;

  private Annealing(SwapEvaluator state, NeighbourLists neighbours, SplittableRandom random) {
    this.state = state;
    this.neighbours = neighbours;
    this.random = random;
    work = state.work;
    best = state.centers.toArray();
    least = state.cost();
  }

  /** Uses all the work that is left, and ends at the best placement that it has met. */
  static void run(SwapEvaluator state, NeighbourLists neighbours, SplittableRandom random) {
    new Annealing(state, neighbours, random).cool();
  }

  private void cool() {
    double amount = work.left();
    double coldest = COLD * typicalLoss();
    while (least > 0 && !work.isDone()) {
      double temperature = coldest * StrictMath.pow(HOT / COLD, work.left() / amount);
      for (int i = 0; i < PROPOSALS_PER_TEMPERATURE; i++) {
        propose(temperature * random.nextExponential());
      }
    }
    state.moveTo(best);
    state.recount();
  }

  /** The median, since a center that a cap cannot do without has a penalty for its loss. */
  private double typicalLoss() {
    double[] losses =
        Arrays.stream(best)
            .mapToDouble(center -> state.loss(center) + state.problem.cost().opening(center))
            .sorted()
            .toArray();
    return Math.min(losses[losses.length / 2], state.scale() / losses.length);
  }

  /** Draws a move, and makes it if it costs less than is allowed. */
  private void propose(double allowed) {
    work.spend(30);
    int center = state.centers.get(random.nextInt(state.centers.size()));
    int[] sites =
        random.nextInt(FAR_EVERY) == 0 ? state.problem.allowedSites() : neighbours.ofSite(center);
    int site = sites.length == 0 ? center : sites[random.nextInt(sites.length)];
    if (state.priceClosing(center) < allowed) {
      make(NO_SITE, center);
    } else if (state.price(site) < allowed) {
      make(site, state.leaving());
    }
  }

  private void make(int site, int center) {
    state.swap(site, center);
    if (state.isGain(state.cost() - least)) {
      least = state.cost();
      best = state.centers.toArray();
    }
  }
}
