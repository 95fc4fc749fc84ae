package io.holdfast.engine.median;

import io.holdfast.engine.median.bound.MedianBound;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.moves.IteratedLocalSearch;
import io.holdfast.engine.median.moves.PairSwaps;
import io.holdfast.engine.median.search.Multilevel;
import io.holdfast.engine.median.search.Seeding;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Evaluation;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.reduce.PlainClustering;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Plain weighted m-median by local search, with swaps of one or of two centers.
 *
 * <p>Guarantee: the smaller of two factors. In a metric, a placement that no swap of {@code p}
 * centers improves costs at most {@code 3 + 2/p} times the best; that is claimed only if every such
 * swap was tried. In any space, it costs at most its cost over a Lagrangean lower bound.
 *
 * <p>Cost: counted work that grows linearly with the points, and a few nearest-center queries for
 * each point.
 *
 * <p>Paper: Arya, Garg, Khandekar, Meyerson, Munagala and Pandit, "Local search heuristics for
 * k-median and facility location problems", 2004.
 */
public final class LocalSearchClustering implements PlainClustering {
  private final int swaps;

  /**
   * @throws IllegalArgumentException unless {@code swaps} is 1 or 2
   */
  public LocalSearchClustering(int swaps) {
    if (swaps != 1 && swaps != 2) {
      throw new IllegalArgumentException("swaps is %d, but must be 1 or 2.".formatted(swaps));
    }
    this.swaps = swaps;
  }

  @Override
  public Clusters cluster(Problem plain, Budget budget) {
    var random = new SplittableRandom(budget.seed());
    var work = Work.of(budget, DefaultWork.ofClustering(plain) * budget.effort());
    int[] sites = Seeding.of(plain, plain.k(), random, work);
    // Fewer seeds mean that every client has its nearest site.
    double factor = sites.length < plain.k() ? 1 : Double.POSITIVE_INFINITY;
    if (sites.length == plain.k()) {
      SumObjective goal = SumObjective.of(plain);
      sites = Multilevel.search(goal, sites, random, work);
      work.grant(DefaultWork.ofLocalOptimum(plain, swaps) * budget.effort());
      if (plain.space().hasCheapDistances() && work.left() > 0 && !work.hasExpiredNow()) {
        var search = new IteratedLocalSearch(goal, sites, random, work);
        factor = descend(search);
        sites = search.centers();
      }
    }
    Arrays.sort(sites);
    return new Clusters(sites, factor(plain, sites, factor, budget));
  }

  private double descend(IteratedLocalSearch search) {
    if (!search.descent.everywhere()) {
      return Double.POSITIVE_INFINITY;
    }
    if (swaps == 1) {
      return 5;
    }
    int[] singleOptimum = search.centers();
    double cost = search.state.cost();
    search.state.keepLists(search.neighbours.index);
    if (PairSwaps.descend(search)) {
      return 4;
    }
    // What costs no more than a local optimum has its factor too.
    if (search.state.cost() > cost) {
      search.state.moveTo(singleOptimum);
    }
    return 5;
  }

  /**
   * A factor by which these sites are proven to cost at most more than the best {@code plain.k()}
   * sites; infinite if nothing is proven.
   */
  public static double factorOf(Problem plain, int[] sites, Budget budget) {
    return factor(plain, sites, Double.POSITIVE_INFINITY, budget);
  }

  private static double factor(Problem plain, int[] sites, double known, Budget budget) {
    if (sites.length == 0 || budget.expired()) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = Evaluation.of(plain, sites, budget.parallel()).sum();
    if (cost == 0 || cost == Double.POSITIVE_INFINITY) {
      return Math.max(1, cost);
    }
    double bound =
        MedianBound.quickly(
            SumObjective.of(plain),
            new Scored(sites, cost),
            DefaultWork.ofFactor(plain) * budget.effort(),
            budget);
    return bound > 0 ? Math.max(1, Math.min(known, Math.nextUp(cost / bound))) : known;
  }
}
