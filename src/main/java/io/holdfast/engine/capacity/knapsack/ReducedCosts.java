package io.holdfast.engine.capacity.knapsack;

import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Decides the sites and links whose other state would lift the relaxation's bound to a cutoff. No
 * plan below the cutoff is lost.
 */
public final class ReducedCosts {
  private final KnapsackRelaxation relaxation;
  private final Problem problem;
  private final Fixings fixings;
  private final SiteEarnings earnings;
  private final double[] multipliers;
  private final double[] values;

  /** For each site that is not closed, the bound if it opens. */
  private final double[] boundsIfOpen;

  private final double cutoff;
  private final IntList decisions = new IntList();

  private ReducedCosts(KnapsackRelaxation relaxation, double[] multipliers, double cutoff) {
    this.relaxation = relaxation;
    this.multipliers = multipliers;
    this.cutoff = cutoff;
    problem = relaxation.data.problem();
    fixings = relaxation.fixings;
    earnings = relaxation.earnings;
    values = new double[problem.siteCount()];
    boundsIfOpen = new double[values.length];
  }

  /** Returns false if that leaves no plan. The relaxation must be faithful, and its rows whole. */
  public static boolean fix(
      KnapsackRelaxation relaxation, double[] multipliers, double cutoff, Work work) {
    double bound = relaxation.evaluate(multipliers, new double[relaxation.size()], work);
    if (bound >= cutoff) {
      return false;
    }
    var costs = new ReducedCosts(relaxation, multipliers, cutoff);
    costs.testSites(bound, work);
    for (int point : costs.problem.clients()) {
      costs.testLinks(point, work);
    }
    return Arrays.stream(costs.decisions.toArray()).allMatch(relaxation.fixings::decide);
  }

  /**
   * A site that comes in displaces the worst that was chosen, and the next replaces one that goes.
   */
  private void testSites(double bound, Work work) {
    var chosen = new BitSet();
    Arrays.stream(relaxation.plan().centers().toArray()).forEach(chosen::set);
    double worst = Double.NEGATIVE_INFINITY;
    double next = Double.POSITIVE_INFINITY;
    for (int site : problem.allowedSites()) {
      values[site] = fixings.isClosed(site) ? 0 : relaxation.value(site, multipliers, work);
      if (fixings.isFree(site) && chosen.get(site)) {
        worst = Math.max(worst, values[site]);
      } else if (fixings.isFree(site)) {
        next = Math.min(next, values[site]);
      }
    }
    double displaced = chosen.cardinality() < problem.k() ? Math.max(0, worst) : worst;
    double replacing = chosen.cardinality() > relaxation.leastK ? Math.min(0, next) : next;
    for (int site : problem.allowedSites()) {
      boundsIfOpen[site] = chosen.get(site) ? bound : bound + values[site] - displaced;
      if (fixings.isFree(site) && boundsIfOpen[site] >= cutoff) {
        decisions.add(~site);
      } else if (fixings.isFree(site)
          && chosen.get(site)
          && bound - values[site] + replacing >= cutoff) {
        decisions.add(site);
      }
    }
  }

  /**
   * At the knapsack's price of room, a site earns at most its fractional optimum, less the gain of
   * a client that it goes without, or less the loss of one that it has to take.
   */
  private void testLinks(int point, Work work) {
    NearSites near = relaxation.near;
    int[] sites = near.sites(point);
    double[] distances = near.distances(point);
    int end = near.offset(point) + near.length(point);
    double demand = relaxation.data.demand(point);
    work.spend(3L * near.length(point));
    for (int at = near.offset(point); at < end && sites[at] >= 0; at++) {
      int site = sites[at];
      if (!fixings.mayLink(point, site) || boundsIfOpen[site] >= cutoff) {
        continue;
      }
      work.spend(30);
      double earned = relaxation.fee(site, multipliers) - values[site];
      double fractionalBound = boundsIfOpen[site] + earned - earnings.fractional(site);
      double profit = earnings.profit(point, site, distances[at], multipliers);
      double gain = profit - earnings.priceOfRoom(site) * demand;
      if (distances[at] > relaxation.tariff.cap()
          || demand > relaxation.data.room(site)
          || Math.max(fractionalBound - gain, boundsIfOpen[site] - profit) >= cutoff) {
        decisions.add(~fixings.link(point, site));
      } else if (fixings.isOpen(site) && fractionalBound + gain >= cutoff) {
        decisions.add(fixings.link(point, site));
      }
    }
  }
}
