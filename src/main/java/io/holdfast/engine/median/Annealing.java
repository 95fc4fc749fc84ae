package io.holdfast.engine.median;

import java.util.SplittableRandom;

/**
 * Simulated annealing over swaps. The temperature follows the share of uphill moves that are taken,
 * so it needs no knowledge of the input's scale.
 */
final class Annealing {
  private static final double COLDEST_SHARE = Tune.get("cold", 0.002);
  private static final double NEARBY_SHARE = Tune.get("near", 0.5);
  private static final int MOVES_PER_STEP = 100;

  private Annealing() {}

  /**
   * Uses up the work, and ends at the best placement that it has seen since the first moves.
   *
   * @param heat the share of uphill moves to take at first
   */
  static void run(Layout layout, Vicinity vicinity, double heat, SplittableRandom random) {
    Work work = layout.work;
    int[] best = layout.centers.toArray();
    double bestCost = Double.POSITIVE_INFINITY;
    double temperature = 1e-3 * layout.cost() / best.length;
    double highest = 100 * temperature;
    while (!work.isDone()) {
      double wanted = MOVES_PER_STEP * heat * Math.pow(COLDEST_SHARE / heat, work.progress());
      int uphill = 0;
      for (int move = 0; move < MOVES_PER_STEP && !work.isDone(); move++) {
        int site = propose(layout, vicinity, random);
        double change = layout.price(site);
        if (change <= 0
            || (change < 20 * temperature
                && random.nextDouble() < Math.exp(-change / temperature))) {
          boolean rises = layout.isGain(-change);
          if (rises && layout.cost() < bestCost && work.progress() > 0.3) {
            bestCost = layout.cost();
            best = layout.centers.toArray();
          }
          layout.swap(site, layout.leaving());
          uphill += rises ? 1 : 0;
        }
      }
      double step = 0.05 * Math.max(-3, (wanted - uphill) / (wanted + 0.5));
      temperature = Math.min(highest, temperature * Math.exp(step));
    }
    if (bestCost < layout.cost()) {
      layout.moveTo(best);
    }
    layout.recount();
  }

  private static int propose(Layout layout, Vicinity vicinity, SplittableRandom random) {
    int[] sites = layout.problem.allowedSites();
    if (random.nextDouble() < NEARBY_SHARE) {
      int[] near = vicinity.ofSite(layout.centers.get(random.nextInt(layout.centers.size())));
      sites = near.length > 0 ? near : sites;
    }
    layout.work.spend(40);
    return sites[random.nextInt(sites.length)];
  }
}
