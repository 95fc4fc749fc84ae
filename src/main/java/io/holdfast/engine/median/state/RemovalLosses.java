package io.holdfast.engine.median.state;

import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;

/** What closing each center would cost, and which one a new site should replace. */
final class RemovalLosses {
  /**
   * By site: how much the cost would rise without this center. Call {@link #forget} on a change.
   */
  final double[] losses;

  /** By site: how much less that would be beside the site being priced; 0 between pricings. */
  final double[] reliefs;

  private final Problem problem;
  private final IndexSet centers;
  private final Spending spending;
  private final Work work;
  private int cheapest = -1;
  private int chosen;
  private double leastLoss;

  RemovalLosses(Problem problem, IndexSet centers, Spending spending, Work work) {
    this.spending = spending;
    this.problem = problem;
    this.centers = centers;
    this.work = work;
    losses = new double[problem.siteCount() + 1];
    reliefs = new double[losses.length];
  }

  /** Drops what was concluded from the losses. */
  void forget() {
    cheapest = -1;
  }

  /** The center that may close at the least loss, or -1 if all are required. */
  int cheapest() {
    if (cheapest < 0) {
      for (int i = 0; i < centers.size(); i++) {
        int center = centers.get(i);
        if ((cheapest < 0 || losses[center] < losses[cheapest]) && !problem.isRequired(center)) {
          cheapest = center;
        }
      }
      work.spend(1.5 * centers.size());
    }
    return cheapest;
  }

  /** The center of the last {@link #choose}. */
  int chosen() {
    return chosen;
  }

  /**
   * Chooses the center with the least loss after relief and with the fine, and clears the reliefs.
   *
   * @param hits the clients that gave the reliefs
   * @param obstacle the only center that may be chosen, or {@link Blockers#NONE}
   * @return that loss; infinite if no center may close
   */
  double choose(int site, NearestCenters nearest, Hits hits, int obstacle) {
    leastLoss = Double.POSITIVE_INFINITY;
    int first = obstacle == Blockers.NONE ? cheapest() : obstacle;
    double firstLoss =
        first < 0 || problem.isRequired(first) ? leastLoss : losses[first] - reliefs[first];
    if (spending.binds(site)) {
      for (int i = 0; i < centers.size(); i++) {
        consider(centers.get(i), spending.fineChange(site, centers.get(i)));
      }
      work.spend(6.0 * centers.size());
    } else if (first < 0
        || reliefs[first] < 0
        || centers.size() <= 2 * hits.size() * problem.maxL()) {
      for (int i = 0; i < centers.size(); i++) {
        consider(centers.get(i), 0);
      }
      work.spend(2.0 * centers.size());
    } else {
      // No center without a relief can beat the cheapest, unless the site makes that one dearer.
      consider(first, 0);
      considerThoseServing(nearest, hits);
    }
    if (obstacle != Blockers.NONE) {
      chosen = obstacle;
      return firstLoss + spending.fineChange(site, obstacle);
    }
    return leastLoss;
  }

  private void considerThoseServing(NearestCenters nearest, Hits hits) {
    for (int i = 0; i < hits.size(); i++) {
      int point = hits.item(i);
      for (int rank = 0; rank < problem.l(point); rank++) {
        int center = nearest.site(point, rank);
        if (reliefs[center] != 0 && center != nearest.none) {
          consider(center, 0);
        }
      }
      if (!problem.centersAreClients() && centers.contains(point) && reliefs[point] != 0) {
        consider(point, 0);
      }
    }
    work.spend(3.0 * hits.size() * problem.maxL());
  }

  private void consider(int center, double fine) {
    double loss = losses[center] - reliefs[center] + fine;
    reliefs[center] = 0;
    if (loss < leastLoss && !problem.isRequired(center)) {
      leastLoss = loss;
      chosen = center;
    }
  }
}
