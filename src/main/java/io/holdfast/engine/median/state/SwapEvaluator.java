package io.holdfast.engine.median.state;

import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Blockers;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Hits;
import io.holdfast.engine.space.SiteIndex;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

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
public final class SwapEvaluator {
  /** In a swap, stands for no site that opens or no center that closes. */
  public static final int NO_SITE = -1;

  /** A smaller share of the cost may be rounding, and is no gain. */
  private static final double NOISE = 1e-13;

  /** From so many changes on, it may be cheaper to start afresh; from so many, it is. */
  private static final int FEW_CHANGES = 12;

  private static final int MANY_CHANGES = 200;

  public final Problem problem;
  public final Work work;

  public final IndexSet centers;

  /** The centers around which payments have changed; a descent takes them off. */
  public final IndexSet disturbed;

  /** Under a cap, the clients that have too few centers within it. */
  public final IndexSet stranded;

  public final Spending spending;

  private final SumObjective goal;
  private final AffectedClients affected;
  private final SeparationConflicts conflicts;
  private final ReplacementCenters replacements;
  private final RemovalLosses removals;
  private final Hits hits = new Hits();

  /** A cover's cost may be next to nothing, while its sums are of all the weight. */
  private final double leastScale;

  private NearestCenters nearest;
  private Payments payments;
  private double cost;

  /** The same for the same centers, and next to never otherwise. */
  private long centerBits;

  private int leaving;
  private double gain;

  public SwapEvaluator(SumObjective goal, int[] start, Work work) {
    this.goal = goal;
    problem = goal.problem();
    this.work = work;
    Space space = problem.space();
    nearest = new NearestCenters(goal, start, work.parallel());
    work.spend(SumWork.ofNearest(space, start.length, problem.maxL() + 1));
    centers = new IndexSet(space.siteCount());
    payments = new Payments(problem, nearest, centers);
    disturbed = new IndexSet(space.siteCount());
    conflicts = new SeparationConflicts(problem, work);
    replacements = new ReplacementCenters(problem, work);
    stranded = new IndexSet(goal.isCapped() ? space.pointCount() : 0);
    spending = new Spending(problem, centers, work);
    removals = new RemovalLosses(problem, centers, spending, work);
    leastScale = problem.cost().isCover() ? payments.withoutCover() : 0;
    double[] reach = new double[space.pointCount()];
    Arrays.setAll(reach, point -> problem.isClient(point) ? nearest.reach(point) : -1);
    affected = new AffectedClients(goal, reach, work);
    for (int site : start) {
      enter(site);
      disturbed.add(site);
    }
    findSpares();
    recount();
  }

  public NearestCenters nearest() {
    return nearest;
  }

  private void findSpares() {
    if (problem.zones() == null || !problem.space().hasCheapDistances()) {
      return;
    }
    for (int site : centers.toArray()) {
      affected.reaching(site, hits);
      for (int i = 0; i < hits.size(); i++) {
        nearest.offer(hits.item(i), site, hits.distance(i));
      }
    }
  }

  /** Prepares for a long search. */
  public void keepLists(SiteIndex sites) {
    affected.keepLists(sites, centers.size());
  }

  /** Adds everything up afresh, which drops the rounding errors of past changes. */
  public void recount() {
    Arrays.fill(removals.losses, 0);
    cost = 0;
    removals.forget();
    for (int i = 0; i < centers.size(); i++) {
      accountOpening(centers.get(i), 1);
    }
    for (int point : problem.clients()) {
      account(point, 1);
    }
    work.spend(10.0 * problem.clients().length);
  }

  /** With the penalties for missing centers, and the fine for overspending. */
  public double cost() {
    return cost + spending.fine();
  }

  /** Stands for all that prices depend on: the centers, and the rate of the fine. */
  public long fingerprint() {
    return centerBits + Double.hashCode(spending.rate());
  }

  /** The size of the sums that make up the cost. */
  public double scale() {
    return Math.max(Math.abs(cost), leastScale);
  }

  /** Whether a change of the cost by this much is a real gain. */
  public boolean isGain(double change) {
    return change < -NOISE * scale();
  }

  /** How much the cost would rise without this center. */
  public double loss(int center) {
    return removals.losses[center];
  }

  /** What the client pays, times its weight. */
  public double payment(int point) {
    return payments.of(point);
  }

  /** The clients to which the site matters, valid until the next call of any method. */
  public Hits clientsOf(int site) {
    affected.reaching(site, hits);
    return hits;
  }

  /** Whether the site may open once this center, if any, has closed. */
  public boolean mayReplace(int site, int center) {
    int obstacle = conflicts.obstacle(site);
    return !centers.contains(site) && (obstacle == Blockers.NONE || obstacle == center);
  }

  /**
   * The change of the cost if this allowed site took the place of the center that suits best, or of
   * none, which {@link #leaving()} then names; infinite if it cannot open.
   */
  public double price(int site) {
    int obstacle = conflicts.obstacle(site);
    gain = 0;
    work.spend(15);
    if (centers.contains(site) || obstacle == Blockers.SEVERAL) {
      return Double.POSITIVE_INFINITY;
    }
    affected.reaching(site, hits);
    gain = payments.price(site, hits, removals.reliefs) - problem.cost().opening(site);
    work.spend(hits.size() * payments.pricingWork());
    // A site that would pay nothing as a center has given itself a relief.
    removals.reliefs[site] = 0;
    double loss = removals.choose(site, nearest, hits, obstacle);
    leaving = removals.chosen();
    if (obstacle == Blockers.NONE
        && centers.size() < problem.k()
        && spending.fineChange(site, NO_SITE) < loss) {
      loss = spending.fineChange(site, NO_SITE);
      leaving = NO_SITE;
    }
    return loss - gain;
  }

  /** The change of the cost if this center closed and no site opened; infinite if it may not. */
  public double priceClosing(int center) {
    return centers.size() <= problem.constraints().minK() || problem.isRequired(center)
        ? Double.POSITIVE_INFINITY
        : loss(center) + spending.fineChange(NO_SITE, center);
  }

  /** The center that the site last priced should replace, or {@link #NO_SITE}. */
  public int leaving() {
    return leaving;
  }

  /** What the site last priced would save if no center closed. */
  public double gain() {
    return gain;
  }

  /** The center that may close at the least loss, or -1 if all are required. */
  public int cheapest() {
    return removals.cheapest();
  }

  /** Either may be {@link #NO_SITE}. */
  public void swap(int site, int center) {
    if (site != NO_SITE) {
      open(site);
    }
    if (center != NO_SITE) {
      close(center);
    }
  }

  public void open(int site) {
    setOpen(site, true);
    affected.reaching(site, hits);
    for (int i = 0; i < hits.size(); i++) {
      int point = hits.item(i);
      double before = account(point, -1);
      nearest.offer(point, site, hits.distance(i));
      settle(point, before);
    }
    work.spend(50 + hits.size() * (25 + 8.0 * problem.maxL()));
  }

  public void close(int center) {
    setOpen(center, false);
    affected.reaching(center, hits);
    replacements.follow(center, hits.size(), centers);
    for (int i = 0; i < hits.size(); i++) {
      int point = hits.item(i);
      double before = account(point, -1);
      if (nearest.forget(point, center)) {
        replacements.offerTo(nearest, point, hits.distance(i));
      }
      settle(point, before);
    }
    work.spend(50 + hits.size() * (40 + 20.0 * problem.maxL()));
  }

  private void enter(int site) {
    centerBits ^= centers.add(site) ? scramble(site) : 0;
    conflicts.open(site);
  }

  private void leave(int site) {
    centerBits ^= centers.remove(site) ? scramble(site) : 0;
    conflicts.close(site);
  }

  private static long scramble(int site) {
    long bits = (site + 1L) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
    return bits ^ (bits >>> 32);
  }

  private void setOpen(int site, boolean open) {
    boolean paysItself = !problem.centersAreClients() && problem.isClient(site);
    if (paysItself) {
      account(site, -1);
    }
    if (open) {
      enter(site);
      disturbed.add(site);
    } else {
      leave(site);
    }
    if (paysItself) {
      account(site, 1);
    }
    accountOpening(site, open ? 1 : -1);
    removals.forget();
    spending.forget();
  }

  private void accountOpening(int site, int sign) {
    cost += sign * problem.cost().opening(site);
    removals.losses[site] -= sign * problem.cost().opening(site);
  }

  private void settle(int point, double paidBefore) {
    if (account(point, 1) != paidBefore) {
      for (int rank = problem.l(point); rank >= 0; rank--) {
        if (nearest.site(point, rank) != nearest.none) {
          disturbed.add(nearest.site(point, rank));
        }
      }
    }
    affected.set(point, nearest.reach(point));
  }

  /** Enters (1) or takes back (-1) the point's part of cost and losses; returns its payment. */
  private double account(int point, int sign) {
    payments.addLosses(point, sign, removals.losses);
    double payment = payments.of(point);
    cost += sign * payment;
    if (sign > 0 && goal.isCapped()) {
      if (nearest.isShort(point) && !payments.isExempt(point)) {
        stranded.add(point);
      } else {
        stranded.remove(point);
      }
    }
    return payment;
  }

  /** Opens and closes what it takes to arrive at these centers. */
  public void moveTo(int[] target) {
    disturbed.clear();
    for (int site : target) {
      disturbed.add(site);
    }
    int[] surplus = new int[centers.size()];
    int count = 0;
    for (int i = 0; i < centers.size(); i++) {
      surplus[count] = centers.get(i);
      count += disturbed.contains(centers.get(i)) ? 0 : 1;
    }
    disturbed.clear();
    work.spend(100 + 10.0 * target.length);
    boolean afresh = count > FEW_CHANGES && count * (problem.maxL() + 1) > target.length / 3;
    if (afresh || count > MANY_CHANGES) {
      rebuild(target, Arrays.copyOf(surplus, count));
      return;
    }
    for (int site : target) {
      if (!centers.contains(site)) {
        open(site);
      }
    }
    for (int i = 0; i < count; i++) {
      close(surplus[i]);
    }
  }

  private void rebuild(int[] target, int[] surplus) {
    for (int center : surplus) {
      leave(center);
    }
    for (int site : target) {
      if (!centers.contains(site)) {
        enter(site);
      }
      disturbed.add(site);
    }
    nearest = new NearestCenters(goal, target, work.parallel());
    payments = new Payments(problem, nearest, centers);
    work.spend(SumWork.ofNearest(problem.space(), target.length, problem.maxL() + 1));
    for (int point : problem.clients()) {
      affected.set(point, nearest.reach(point));
    }
    spending.forget();
    findSpares();
    recount();
  }
}
