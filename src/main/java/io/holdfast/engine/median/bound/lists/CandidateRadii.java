package io.holdfast.engine.median.bound.lists;

import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Cost;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;

/**
 * How far from each client sites matter to a bound, judged by a good placement: about as far as its
 * next center after the {@code l}-th. A poor judgement weakens a bound, but never falsifies it.
 *
 * @param nearest each point's centers in that placement, one deeper than the largest {@code l}
 * @param ceiling a cost that no client has reason to pay
 */
public record CandidateRadii(Problem problem, NearestTable nearest, double ceiling) {
  /** Two searches of a network may add up one path to lengths that differ by this factor. */
  public static final double PATH_ROUNDING = 1 + 1e-12;

  /** The clients on which the length of all lists is estimated. */
  private static final int PROBES = 48;

  /** From this stretch on, a cover lists the sites up to its cap, and not only those that cover. */
  private static final double STRETCH_TO_CAP = 2;

  public static CandidateRadii of(Problem problem, Scored placement, Work work) {
    int depth = problem.maxL() + 1;
    work.spend(SumWork.ofNearest(problem.space(), placement.centers().length, depth));
    return new CandidateRadii(
        problem,
        problem.space().nearest(placement.centers(), problem.zones(), depth, work.parallel()),
        2 * placement.cost());
  }

  /** The distance up to which to list the point's sites; finite, whatever the stretch. */
  double radius(int point, double stretch) {
    Cost cost = problem.cost();
    double wanted;
    if (cost.isCover() && !(cost.hasMaxDistance() && stretch >= STRETCH_TO_CAP)) {
      wanted = cost.coverRadius();
    } else if (cost.isCover() || Double.isInfinite(stretch)) {
      wanted = Double.MAX_VALUE;
    } else {
      wanted = stretch * guess(point, problem.l(point));
    }
    return Math.min(Math.min(wanted, cost.longestTrip()) * PATH_ROUNDING, Double.MAX_VALUE);
  }

  /**
   * The trip up to which sites compete to be among a point's first few. Near a center this is half
   * way to the next, and at the rim of its area it is the rim.
   */
  double guess(int point, int need) {
    double paid = problem.cost().ofTrip(nearest.distance(point, need - 1));
    double next = problem.cost().ofTrip(nearest.distance(point, need));
    if (Double.isInfinite(next)) {
      next = 2 * paid + ceiling / problem.clients().length / problem.weight(point);
    }
    return Math.min((paid + next) / 2, Double.MAX_VALUE);
  }

  /** About how many sites all lists would hold at this stretch. */
  public double entries(double stretch, SiteIndex index, Work work) {
    int[] clients = problem.clients();
    int probes = Math.min(PROBES, clients.length);
    var hits = new Hits();
    double found = 0;
    for (int i = 0; i < probes && !work.hasExpiredNow(); i++) {
      int point = clients[(int) ((long) i * clients.length / probes)];
      index.within(point, radius(point, stretch), hits);
      found += hits.size();
      work.spend(queryWork(hits.size()));
    }
    return found / probes * clients.length;
  }

  /** The counted work of making lists with so many entries. */
  public double listingWork(double entries) {
    int clients = problem.clients().length;
    int searches = SitesInReach.pays(problem) ? problem.allowedSites().length : clients;
    return 200.0 * clients + searches * queryWork(entries / clients) + 12 * entries;
  }

  /** A search of a network passes as large a share of it as it finds of the sites. */
  private double queryWork(double hits) {
    Space space = problem.space();
    return space.hasCheapDistances()
        ? SumWork.ofQuery(space, problem.siteCount(), (int) hits)
        : space.distanceCost() * space.pointCount() * (hits + 1) / problem.allowedSites().length;
  }
}
