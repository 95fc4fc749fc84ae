package io.holdfast.engine.capacity.annealing;

import static io.holdfast.engine.capacity.assignment.Openings.NONE;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One step of the local search: take the lists from some clients of neighbouring centers, perhaps
 * move a center, and give each of them the cheapest list again. Shifts, swaps and short ejection
 * chains are all among its outcomes, for every l, reserve and cost.
 *
 * <p>Paper: Schrimpf, Schneider, Stamm-Wilbrandt and Dueck, "Record Breaking Optimization Results
 * Using the Ruin and Recreate Principle", 2000.
 */
final class RuinAndRecreate {
  private static final int SPARE_CENTERS = 5;

  /** Beyond this many members, a center moves less often, so that its moves take no more work. */
  private static final double SMALL_CLUSTER = 20;

  private static final int WORK_PER_STEP = 150;
  private static final int WORK_PER_ENTRY = 45;

  private final Assignment assignment;
  private final PlanningData data;
  private final Problem problem;
  private final NearSites near;
  private final Regime regime;
  private final ListChooser chooser;
  private final Penalties penalties;
  private final SiteMoves siteMoves;
  private final SplittableRandom random;
  private final Journal step;
  private final Journal sinceCheckpoint;
  private final IndexSet touched;
  private final double siteMoveShare;
  private long[] order = new long[64];

  /** The change in the penalties for unserved clients during this step. */
  private double unservedChange;

  /** Centers move only within the rows' pool, and only if they may. */
  RuinAndRecreate(Assignment assignment, NearSites near, boolean centersMove, Regime regime) {
    this.regime = regime;
    this.assignment = assignment;
    this.near = near;
    data = assignment.data();
    problem = data.problem();
    chooser = new ListChooser(assignment, near, assignment.tariff());
    penalties = new Penalties(assignment);
    siteMoves = new SiteMoves(assignment, near);
    random = data.random();
    step = new Journal(assignment);
    sinceCheckpoint = new Journal(assignment);
    touched = new IndexSet(problem.siteCount());
    int k = assignment.openings().centers().size();
    double members = (double) problem.clients().length * problem.maxL() / k;
    boolean canMove = centersMove && !Openings.areFixed(problem);
    siteMoveShare = canMove ? regime.siteMoves() * Math.min(1, SMALL_CLUSTER / members) : 0;
  }

  Penalties penalties() {
    return penalties;
  }

  ListChooser chooser() {
    return chooser;
  }

  /** Makes the assignment as it is the one to return to. */
  void checkpoint() {
    sinceCheckpoint.clear();
  }

  void returnToCheckpoint() {
    sinceCheckpoint.rollBack();
    penalties.recountAll();
  }

  /**
   * Tries a step around the seed, and keeps it if cost and penalties rise by less than the
   * threshold. A center near the other client may be fetched from there.
   */
  void attempt(int seed, int other, double threshold, Work work) {
    double costBefore = assignment.cost();
    unservedChange = 0;
    step.clear();
    touched.clear();
    int nearby =
        chooser.findCenters(seed, problem.l(seed) + random.nextInt(regime.moreCenters()), work);
    boolean moves = random.nextDouble() < siteMoveShare && drawSiteMove(seed, other, nearby);
    ruin(seed);
    for (int i = 0; i < nearby; i++) {
      ruinSome(chooser.center(i));
    }
    if (moves) {
      moveCenter(nearby, work);
    }
    boolean kept = recreate(costBefore + threshold, work);
    long entries = (long) step.points().size() * problem.maxL();
    work.spend(WORK_PER_STEP + WORK_PER_ENTRY * entries);
    for (int i = 0; i < touched.size(); i++) {
      work.spend(4 * assignment.load(touched.get(i)).takeSteps());
    }
    if (!kept) {
      step.rollBack();
      return;
    }
    for (int i = 0; i < touched.size(); i++) {
      penalties.recount(touched.get(i));
    }
    if (moves) {
      sinceCheckpoint.noteToggle(siteMoves.closing());
      sinceCheckpoint.noteToggle(siteMoves.opening());
    }
  }

  private boolean drawSiteMove(int seed, int other, int nearby) {
    int elsewhere =
        assignment.length(other) > 0 ? assignment.site(other, 0) : siteMoves.anyCenter();
    // Mostly the seed's own: the new site is near the seed.
    int choices = Math.min(nearby, problem.l(seed) + (random.nextInt(4) == 0 ? 1 : 0));
    int center = choices == 0 ? elsewhere : chooser.center(random.nextInt(choices));
    return siteMoves.draw(seed, center, elsewhere);
  }

  private void ruinSome(int center) {
    for (int left = 1 + random.nextInt(regime.mostPerCenter()); left > 0; left--) {
      int members = assignment.memberCount(center);
      if (members > 0) {
        ruin(assignment.member(center, random.nextInt(members)));
      }
    }
  }

  private void moveCenter(int nearby, Work work) {
    int closing = siteMoves.closing();
    int opening = siteMoves.opening();
    while (closing != NONE && assignment.memberCount(closing) > 0) {
      ruin(assignment.member(closing, assignment.memberCount(closing) - 1));
    }
    if (opening != NONE) {
      for (int i = 0; i < nearby; i++) {
        ruinDrawnTo(opening, chooser.center(i), work);
      }
      ruinLacking(opening, work);
    }
    if (!problem.centersAreClients()) {
      ruinOwnPoint(closing);
      ruinOwnPoint(opening);
    }
    if (closing != NONE && opening != NONE) {
      penalties.carryWeight(closing, opening);
    }
    assignment.change(closing, opening);
    step.noteToggle(closing);
    step.noteToggle(opening);
  }

  /** Ruins the center's members that have the site nearer than their last center. */
  private void ruinDrawnTo(int site, int center, Work work) {
    work.spend(10L * assignment.memberCount(center));
    for (int i = assignment.memberCount(center) - 1; i >= 0; i--) {
      int point = assignment.member(center, i);
      if (near.isNearer(point, site, assignment.distance(point, assignment.length(point) - 1))) {
        ruin(point);
      }
    }
  }

  /** Ruins the clients that lack centers and have the site within the cap. */
  private void ruinLacking(int site, Work work) {
    double reach = Math.nextUp(assignment.tariff().cap());
    if (assignment.tariff().allowsShortLists()) {
      work.spend(3L * problem.clients().length);
      for (int point : problem.clients()) {
        if (assignment.length(point) < problem.l(point) && near.isNearer(point, site, reach)) {
          ruin(point);
        }
      }
      return;
    }
    IndexSet unserved = assignment.unserved();
    work.spend(5L * unserved.size());
    for (int i = 0; i < unserved.size(); i++) {
      int point = unserved.get(i);
      if (!step.points().contains(point) && near.isNearer(point, site, reach)) {
        ruin(point);
      }
    }
  }

  private void ruinOwnPoint(int site) {
    if (site != NONE && problem.isClient(site)) {
      ruin(site);
    }
  }

  private void ruin(int point) {
    if (step.note(point)) {
      sinceCheckpoint.note(point);
      unservedChange -= touch(point);
      assignment.unassign(point);
    }
  }

  /** Notes the point's centers, and returns its penalty for being unserved. */
  private double touch(int point) {
    for (int rank = 0; rank < assignment.length(point); rank++) {
      touched.add(assignment.site(point, rank));
    }
    return assignment.length(point) == Assignment.UNSERVED ? penalties.ofUnserved(point) : 0;
  }

  /** Returns whether the cost, with the change in the penalties, ends below the limit. */
  private boolean recreate(double limit, Work work) {
    // Nothing gets cheaper from here on, so a step can end as soon as it is too dear.
    double relief = 0;
    IndexSet overloaded = penalties.overloaded();
    for (int i = 0; i < overloaded.size(); i++) {
      relief += penalties.counted(overloaded.get(i));
    }
    int count = arrange();
    for (int i = 0; i < count; i++) {
      int point = (int) order[i];
      chooser.choose(point, penalties, penalties.ofUnserved(point), SPARE_CENTERS, work);
      chooser.assignChoice();
      unservedChange += touch(point);
      if (assignment.cost() + unservedChange - relief >= limit) {
        return false;
      }
    }
    double change = unservedChange;
    for (int i = 0; i < touched.size(); i++) {
      change += penalties.current(touched.get(i)) - penalties.counted(touched.get(i));
    }
    return assignment.cost() + change < limit;
  }

  /** Orders the ruined clients: at random, or those first that are hard to fit or dear to move. */
  private int arrange() {
    int count = step.points().size();
    if (order.length < count) {
      order = new long[2 * count];
    }
    int kind = random.nextInt(4);
    for (int i = 0; i < count; i++) {
      int point = step.points().get(i);
      double urgency = random.nextDouble();
      if (kind == 0) {
        urgency = (1 + urgency) * data.demand(point);
      } else if (kind == 1) {
        urgency = (1 + urgency) * assignment.tariff().weight(point) / data.demand(point);
      }
      order[i] = (long) -Float.floatToIntBits((float) urgency) << Integer.SIZE | point;
    }
    Arrays.sort(order, 0, count);
    return count;
  }
}
