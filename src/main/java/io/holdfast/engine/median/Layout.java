package io.holdfast.engine.median;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A placement under change. It keeps its cost, and what each center's closing would add to it, so
 * that one visit to the clients near a site prices that site against every center at once.
 *
 * <p>Cost: pricing a site visits about {@code (l + 1) n / k} of the {@code n} clients. Closing a
 * center needs cheap single distances.
 *
 * <p>Paper: Schubert and Rousseeuw, "Fast and eager k-medoids clustering", 2021 (FasterPAM), which
 * is the case {@code l} = 1.
 */
final class Layout {
  /** A smaller share of the cost may be rounding, and is no gain. */
  private static final double NOISE = 1e-13;

  final Problem problem;
  final Work work;
  final NearestCenters nearest;
  final SiteSet centers;

  /** The centers around which payments have changed; a descent takes them off. */
  final SiteSet disturbed;

  private final Reaches reaches;
  private final Crowding crowding;
  private final @Nullable Space betweenSites;
  private final double[] losses;
  private final double[] reliefs;
  private final Hits hits = new Hits();
  private final Hits others = new Hits();
  private double cost;
  private int cheapest = -1;
  private int leaving;
  private double bestChange;
  private double gain;

  Layout(Goal goal, int[] start, Work work) {
    problem = goal.problem();
    this.work = work;
    Space space = problem.space();
    nearest = new NearestCenters(goal, start, work.parallel());
    work.spendOnNearest(space, start.length, problem.maxL() + 1);
    centers = new SiteSet(space.siteCount());
    disturbed = new SiteSet(space.siteCount());
    crowding = new Crowding(problem, work);
    betweenSites = space.hasLocalQueries() ? space.betweenSites() : null;
    losses = new double[space.siteCount() + 1];
    reliefs = new double[losses.length];
    double[] reach = new double[space.pointCount()];
    Arrays.setAll(reach, point -> problem.isClient(point) ? nearest.reach(point) : -1);
    reaches = new Reaches(problem, reach, work);
    for (int site : start) {
      centers.add(site);
      disturbed.add(site);
      crowding.change(site, 1);
    }
    if (problem.zones() != null && space.hasCheapDistances()) {
      findSpares(start);
    }
    recount();
  }

  private void findSpares(int[] start) {
    for (int site : start) {
      reaches.reaching(site, hits);
      for (int i = 0; i < hits.size(); i++) {
        nearest.offer(hits.item(i), site, hits.distance(i));
      }
    }
  }

  /** Prepares for a long search. */
  void keepLists(SiteIndex sites) {
    reaches.keepLists(sites);
  }

  /** Adds everything up afresh, which drops the rounding errors of past changes. */
  void recount() {
    Arrays.fill(losses, 0);
    cost = 0;
    cheapest = -1;
    for (int point : problem.clients()) {
      account(point, 1);
    }
    work.spend(10.0 * problem.clients().length);
  }

  double cost() {
    return cost;
  }

  /** Whether a change of the cost by this much is a real gain. */
  boolean isGain(double change) {
    return change < -NOISE * cost;
  }

  /** How much the cost would rise without this center. */
  double loss(int center) {
    return losses[center];
  }

  /** The clients to which the site matters, valid until the next call of any method. */
  Hits clientsOf(int site) {
    reaches.reaching(site, hits);
    return hits;
  }

  /** Whether the site may open once this center, if any, has closed. */
  boolean mayReplace(int site, int center) {
    int obstacle = crowding.obstacle(site);
    return !centers.holds[site] && (obstacle == Crowding.CLEAR || obstacle == center);
  }

  /**
   * The change of the cost if this allowed site took the place of the center that suits best, which
   * {@link #leaving()} then names; infinite if it can replace none.
   */
  double price(int site) {
    int obstacle = crowding.obstacle(site);
    bestChange = Double.POSITIVE_INFINITY;
    gain = 0;
    work.spend(15);
    if (centers.holds[site] || obstacle == Crowding.SEVERAL) {
      return bestChange;
    }
    reaches.reaching(site, hits);
    gain = nearest.price(site, hits, centers.holds, reliefs);
    work.spend(hits.size() * nearest.pricingWork());
    boolean fewCenters = centers.size() <= 2 * hits.size() * problem.maxL();
    if (obstacle != Crowding.CLEAR) {
      consider(obstacle);
    } else if (fewCenters || cheapest() < 0 || reliefs[cheapest] < 0) {
      for (int i = 0; i < centers.size(); i++) {
        consider(centers.get(i));
      }
      work.spend(2.0 * centers.size());
    } else {
      consider(cheapest);
      visitServing(true);
    }
    if (fewCenters) {
      for (int i = 0; i < centers.size(); i++) {
        reliefs[centers.get(i)] = 0;
      }
    } else {
      visitServing(false);
    }
    reliefs[site] = 0;
    return bestChange - gain;
  }

  /** Considers, or else clears, every center whose relief the last pricing may have changed. */
  private void visitServing(boolean consider) {
    for (int i = 0; i < hits.size(); i++) {
      int point = hits.item(i);
      for (int rank = problem.l(point); rank >= 0; rank--) {
        // The last entry cannot be relieved; an exempt point's own center takes its turn.
        int center = rank < problem.l(point) ? nearest.site(point, rank) : ownCenter(point);
        if (!consider) {
          reliefs[center] = 0;
        } else if (center != nearest.none) {
          consider(center);
        }
      }
    }
    work.spend(3.0 * hits.size() * problem.maxL());
  }

  private int ownCenter(int point) {
    return isExempt(point) ? point : nearest.none;
  }

  private void consider(int center) {
    double change = losses[center] - reliefs[center];
    if (change < bestChange && !problem.isRequired(center)) {
      bestChange = change;
      leaving = center;
    }
  }

  /** The center that the site last priced should replace. */
  int leaving() {
    return leaving;
  }

  /** What the site last priced would save if no center closed. */
  double gain() {
    return gain;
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

  void swap(int site, int center) {
    open(site);
    close(center);
  }

  void open(int site) {
    setOpen(site, true);
    reaches.reaching(site, hits);
    for (int i = 0; i < hits.size(); i++) {
      int point = hits.item(i);
      double before = account(point, -1);
      nearest.offer(point, site, hits.distance(i));
      settle(point, before);
    }
    work.spend(50 + hits.size() * (25 + 8.0 * problem.maxL()));
  }

  void close(int center) {
    setOpen(center, false);
    listOthers(center);
    reaches.reaching(center, hits);
    Space space = problem.space();
    long measured = 0;
    for (int i = 0; i < hits.size(); i++) {
      int point = hits.item(i);
      double before = account(point, -1);
      if (nearest.forget(point, center)) {
        double reach = nearest.reach(point);
        // By the triangle inequality, the centers farther down the list are out of reach.
        for (int j = 0; j < others.size() && others.distance(j) <= reach + hits.distance(i); j++) {
          double distance = space.distance(point, others.item(j));
          if (distance <= reach) {
            nearest.offer(point, others.item(j), distance);
            reach = nearest.reach(point);
          }
          measured++;
        }
      }
      settle(point, before);
    }
    double each = space.distanceCost() * (space.distanceCost() > 12 ? 5 : 2);
    work.spend(50 + hits.size() * (40 + 15.0 * problem.maxL()) + measured * each);
  }

  /** Lists the open centers, each with a distance from the closed one that is not too high. */
  private void listOthers(int closed) {
    others.clear();
    boolean ordered = betweenSites != null && centers.size() > 8;
    for (int i = 0; i < centers.size(); i++) {
      int center = centers.get(i);
      others.add(
          center,
          ordered && betweenSites != null ? betweenSites.distance(closed, center) * (1 - 1e-9) : 0);
    }
    if (ordered) {
      others.sort();
    }
    work.spend(centers.size() * (ordered ? 50.0 : 2.0));
  }

  private void setOpen(int site, boolean open) {
    boolean paysItself = !problem.centersAreClients() && problem.isClient(site);
    if (paysItself) {
      account(site, -1);
    }
    if (open) {
      centers.add(site);
      disturbed.add(site);
    } else {
      centers.remove(site);
    }
    if (paysItself) {
      account(site, 1);
    }
    crowding.change(site, open ? 1 : -1);
    cheapest = -1;
  }

  private void settle(int point, double paidBefore) {
    if (account(point, 1) != paidBefore) {
      for (int rank = problem.l(point); rank >= 0; rank--) {
        if (nearest.site(point, rank) != nearest.none) {
          disturbed.add(nearest.site(point, rank));
        }
      }
    }
    reaches.set(point, nearest.reach(point));
  }

  private double account(int point, int sign) {
    double payment = nearest.account(point, isExempt(point), sign, losses);
    cost += sign * payment;
    return payment;
  }

  private boolean isExempt(int point) {
    return !problem.centersAreClients() && centers.holds[point];
  }

  /** Opens and closes what it takes to arrive at these centers. */
  void moveTo(int[] target) {
    disturbed.clear();
    for (int site : target) {
      disturbed.add(site);
    }
    int[] surplus = Arrays.stream(centers.toArray()).filter(c -> !disturbed.holds[c]).toArray();
    disturbed.clear();
    work.spend(100 + 10.0 * target.length);
    for (int site : target) {
      if (!centers.holds[site]) {
        open(site);
      }
    }
    for (int center : surplus) {
      close(center);
    }
  }
}
