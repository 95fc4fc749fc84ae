package io.holdfast.engine.center.local;

import io.holdfast.engine.center.core.CenterSlots;
import io.holdfast.engine.center.core.CoverWork;
import io.holdfast.engine.center.core.Prices;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.ReachIndex;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.work.IntList;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * A first cover: for each client that is still short, opens the cheapest and then nearest sites
 * that help and fit.
 *
 * <p>Guarantee: if k, the separation and the spending limits never stand in the way, every client
 * that can be served is.
 */
public final class GreedyCover {
  /** Gives up after this many more unserved clients than there may be outliers. */
  private static final int MOST_FAILURES = 64;

  private final Problem problem;
  private final CenterSlots centers;
  private final Work work;
  private final ReachIndex points;
  private final Hits reached = new Hits();
  private final int[] served;
  private final int[] servedZones;

  private GreedyCover(Problem problem, double radius, CenterSlots centers, Work work) {
    this.problem = problem;
    this.centers = centers;
    this.work = work;
    double[] reach = new double[problem.pointCount()];
    Arrays.setAll(reach, point -> problem.isClient(point) ? radius : -1);
    points = problem.space().indexPoints(reach);
    served = new int[reach.length];
    servedZones = new int[Math.multiplyExact(reach.length, problem.maxL())];
  }

  /**
   * Opens the required sites and then covers, keeping any centers that are open. It does not stop
   * for the budget, since there is no placement to fall back on.
   *
   * @return the clients that made it open a site or that it could not serve
   */
  public static int[] cover(Problem problem, double radius, CenterSlots centers, Work work) {
    return new GreedyCover(problem, radius, centers, work).run(radius);
  }

  private int[] run(double radius) {
    centers.addWhatFits(problem.required(), work);
    Arrays.stream(centers.toArray()).forEach(this::serve);
    if (problem.outliers() >= problem.clients().length) {
      return new int[0];
    }
    SiteIndex sites = problem.space().indexSites(problem.allowedSites());
    var hits = new Hits();
    var active = new IntList();
    long failuresLeft = (long) problem.outliers() + MOST_FAILURES;
    for (int point : problem.clients()) {
      if (!isShort(point)) {
        continue;
      }
      work.budget().control().throwIfCancelled();
      active.add(point);
      sites.within(point, radius, hits);
      work.spend(CoverWork.ofQuery(problem.space(), problem.allowedSites().length, hits.size()));
      if (!problem.centersAreClients() && !problem.isForbidden(point) && fits(point)) {
        open(point);
      }
      for (int site = next(point, hits); site >= 0; site = next(point, hits)) {
        open(site);
      }
      if (isShort(point) && (--failuresLeft < 0 || centers.size() == problem.k())) {
        break;
      }
    }
    return active.toArray();
  }

  private boolean isShort(int point) {
    return served[point] < problem.l(point)
        && (problem.centersAreClients() || !centers.isOpen(point));
  }

  /** The cheapest and then nearest site that helps the point and fits, or -1. */
  private int next(int point, Hits hits) {
    int best = -1;
    for (int i = 0; i < hits.size() && isShort(point); i++) {
      if ((best < 0 || precedes(hits, i, best))
          && fits(hits.item(i))
          && isNewZone(point, hits.item(i))) {
        best = i;
      }
    }
    return best < 0 ? -1 : hits.item(best);
  }

  private boolean precedes(Hits hits, int one, int other) {
    double dearer = Prices.share(problem, hits.item(one)) - Prices.share(problem, hits.item(other));
    return dearer < 0 || (dearer == 0 && hits.distance(one) < hits.distance(other));
  }

  private boolean fits(int site) {
    return centers.canAdd(site) && centers.affords(site);
  }

  private void open(int site) {
    centers.add(site, work);
    serve(site);
  }

  private void serve(int site) {
    points.reaching(site, reached);
    work.spend(CoverWork.ofQuery(problem.space(), problem.pointCount(), reached.size()));
    for (int i = 0; i < reached.size(); i++) {
      int point = reached.item(i);
      if (served[point] < problem.l(point) && isNewZone(point, site)) {
        servedZones[point * problem.maxL() + served[point]++] = problem.zone(site);
      }
    }
  }

  private boolean isNewZone(int point, int site) {
    for (int i = 0; i < served[point]; i++) {
      if (servedZones[point * problem.maxL() + i] == problem.zone(site)) {
        return false;
      }
    }
    return true;
  }
}
