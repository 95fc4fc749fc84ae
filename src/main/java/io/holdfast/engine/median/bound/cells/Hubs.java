package io.holdfast.engine.median.bound.cells;

import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The sites that the cells bid for.
 *
 * @param sites rising
 * @param capacities for each, how many centers it may hold for the sites that it stands for
 */
record Hubs(int[] sites, double[] capacities) {
  /** Where sites have prices, a cell's hub is the cheapest of at most so many nearest sites. */
  private static final int MOST_COMPARED = 12;

  /** All sites are hubs if they are no more than this many times the wanted number. */
  private static final double SURPLUS = 1.5;

  /**
   * @param kept allowed sites that must be hubs
   */
  static Hubs of(
      Problem problem,
      ClientPartition cells,
      int wanted,
      int[] kept,
      SplittableRandom random,
      Work work) {
    int[] allowed = problem.allowedSites();
    var chosen = new BitSet();
    Arrays.stream(kept).forEach(chosen::set);
    int count = cells.representatives().length;
    if (allowed.length <= SURPLUS * wanted
        || count > SURPLUS * wanted
        || !problem.space().hasLocalQueries()) {
      int drawn = allowed.length <= SURPLUS * wanted ? allowed.length : wanted;
      Arrays.stream(NearestSeedCells.draw(allowed, drawn, site -> 1, random)).forEach(chosen::set);
      return exactly(problem, chosen.stream().toArray());
    }
    double[] prices = problem.openingCosts();
    int compared = prices == null ? 1 : Math.min(MOST_COMPARED, allowed.length / count + 1);
    int depth = Math.max(compared, problem.maxL());
    Space space = cells.toSites(allowed);
    NearestTable nearest =
        space.nearest(Indices.upTo(allowed.length), null, depth, work.parallel());
    work.spend(SumWork.ofNearest(space, allowed.length, depth) + 100.0 * allowed.length);
    int[] hubOf = new int[count];
    for (int cell = 0; cell < count; cell++) {
      hubOf[cell] = -1;
      for (int rank = 0; rank < compared && nearest.site(cell, rank) >= 0; rank++) {
        int site = allowed[nearest.site(cell, rank)];
        hubOf[cell] =
            rank == 0 || price(problem, site) < price(problem, hubOf[cell]) ? site : hubOf[cell];
      }
      if (hubOf[cell] >= 0) {
        chosen.set(hubOf[cell]);
      }
    }
    int[] sites = chosen.stream().toArray();
    double[] capacities = new double[sites.length];
    Arrays.fill(capacities, 1);
    for (int cell = 0; cell < count; cell++) {
      for (int rank = 0; rank < depth && nearest.site(cell, rank) >= 0; rank++) {
        int site = allowed[nearest.site(cell, rank)];
        int hub = Arrays.binarySearch(sites, hubOf[cell]);
        if (!chosen.get(site)
            && price(problem, site) <= price(problem, hubOf[cell])
            && capacities[hub] < problem.maxL()) {
          chosen.set(site);
          capacities[hub]++;
        }
      }
    }
    int[] start = problem.start();
    return new Hubs(sites, capacities)
        .withOneCenterAt(problem.required())
        .withOneCenterAt(start == null ? new int[0] : start);
  }

  /**
   * @param sites allowed ones, rising, with all that are required
   */
  static Hubs exactly(Problem problem, int[] sites) {
    double[] capacities = new double[sites.length];
    Arrays.fill(capacities, Math.min(problem.maxL(), problem.allowedSites().length / sites.length));
    return new Hubs(sites, capacities).withOneCenterAt(problem.required());
  }

  private static double price(Problem problem, int site) {
    double[] prices = problem.openingCosts();
    return prices == null ? 0 : prices[site];
  }

  private Hubs withOneCenterAt(int[] special) {
    Arrays.stream(special)
        .map(this::placeOf)
        .filter(hub -> hub >= 0)
        .forEach(hub -> capacities[hub] = 1);
    return this;
  }

  /** The site's place among the hubs; negative if it is none. */
  int placeOf(int site) {
    return Arrays.binarySearch(sites, site);
  }
}
