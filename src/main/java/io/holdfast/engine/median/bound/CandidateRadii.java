package io.holdfast.engine.median.bound;

import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.work.Work;

/**
 * How far from each client sites matter to a bound, judged by a good placement: about as far as its
 * next center after the {@code l}-th. A poor judgement weakens a bound, but never falsifies it.
 */
record CandidateRadii(Problem problem, NearestTable nearest, double ceiling) {
  private static final int PROBES = 32;

  /**
   * @param cost what the placement costs
   */
  static CandidateRadii of(Problem problem, int[] centers, double cost, Work work) {
    int depth = problem.maxL() + 1;
    work.spend(SumWork.ofNearest(problem.space(), centers.length, depth));
    return new CandidateRadii(
        problem,
        problem.space().nearest(centers, problem.zones(), depth, work.parallel()),
        2 * cost);
  }

  /** The distance up to which to list the point's sites; finite, whatever the stretch. */
  double radius(int point, double stretch) {
    double most = Math.min(ceiling / problem.weight(point), Double.MAX_VALUE);
    return stretch == Double.POSITIVE_INFINITY
        ? most
        : Math.min(most, stretch * (paid(point) + next(point)) / 2);
  }

  /** Near a center this is half way to the next, and at the rim of its area it is the rim. */
  double guess(int point) {
    return radius(point, 1);
  }

  private double paid(int point) {
    return nearest.distance(point, problem.l(point) - 1);
  }

  private double next(int point) {
    double next = nearest.distance(point, problem.l(point));
    return next <= Double.MAX_VALUE
        ? next
        : 2 * paid(point) + ceiling / problem.clients().length / problem.weight(point);
  }

  /** About how many sites all menus would list at this stretch. */
  double entries(double stretch, CandidateLists.Source source, Work work) {
    int[] clients = problem.clients();
    int probes = Math.min(PROBES, clients.length);
    var hits = new Hits();
    double found = 0;
    for (int i = 0; i < probes && !work.hasExpiredNow(); i++) {
      int point = clients[(int) ((long) i * clients.length / probes)];
      source.within(point, radius(point, stretch), hits);
      found += hits.size();
      work.spend(SumWork.ofQuery(problem.space(), problem.siteCount(), hits.size()));
    }
    return found / probes * clients.length;
  }

  /** The counted work of making menus with so many entries. */
  double listingWork(double entries) {
    int clients = problem.clients().length;
    int each = (int) (entries / clients);
    return clients * (200 + SumWork.ofQuery(problem.space(), problem.siteCount(), each))
        + 12 * entries;
  }
}
