package io.holdfast.engine.capacity.annealing;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/**
 * Lowers the cost of an assignment that holds, by simulated annealing over steps of ruin and
 * recreate. Overloads are allowed on the way, at a rate that keeps it near the edge of what holds.
 *
 * <p>One cooling takes one region of neighbouring centers, and ends at the best assignment that
 * held. So a large plan gains steadily, and can be had at any time. It has no guarantee.
 */
public final class PlanAnnealing {
  /** A region has so many centers, unless that leaves only a few out. */
  private static final int REGION = 25;

  private static final int STEPS_PER_TEMPERATURE = 10;

  private final Assignment assignment;
  private final Problem problem;

  /** A shared reserve in one region gets small steps, soft starts and a weight for each center. */
  private final boolean isFine;

  private final Regime regime;
  private final OverloadRate rate;
  private final RuinAndRecreate steps;
  private final Penalties penalties;
  private final SplittableRandom random;
  private final IndexSet regionCenters;
  private final IndexSet regionClients;

  /** The clients around which no region has been cooled in this sweep. */
  private final IndexSet waiting;

  private int sweeps;

  public PlanAnnealing(Assignment assignment, NearSites near) {
    this.assignment = assignment;
    problem = assignment.data().problem();
    isFine = Outages.mostDown(problem) > 0 && isOneRegion();
    regime = isFine ? Regime.FINE : Regime.COARSE;
    steps = new RuinAndRecreate(assignment, near, true, regime);
    penalties = steps.penalties();
    rate = new OverloadRate(penalties);
    random = assignment.data().random();
    regionCenters = new IndexSet(problem.siteCount());
    regionClients = new IndexSet(problem.pointCount());
    waiting = new IndexSet(problem.pointCount());
  }

  /** How many times every client has been in a region. */
  public int sweeps() {
    return sweeps;
  }

  /** Cools the next region, with this much work for each of its clients. Returns if it gained. */
  public boolean cool(double workPerClient, Work work) {
    return cool(workPerClient, isFine, work);
  }

  /** Cools every region once, and never with a soft start: for centers that are well placed. */
  public void polish(double workPerClient, Work work) {
    for (int before = sweeps; sweeps == before && !work.isDone(); ) {
      cool(workPerClient, false, work);
    }
  }

  private boolean cool(double workPerClient, boolean softly, Work whole) {
    int[] region = nextRegion(whole);
    Work work = whole.part((long) (workPerClient * region.length));
    double allowance = (double) work.left();
    double usualCharge = steps.chooser().usualCharge(region, work);
    rate.begin(usualCharge / assignment.data().meanDemand());
    if (softly) {
      rate.soften(random);
    }
    steps.checkpoint();
    // Running sums drift, so a gain must be more than noise.
    double noise = 1e-9 * usualCharge;
    double first = assignment.cost();
    double best = first;
    while (!work.isDone()) {
      double progress = work.spent() / allowance;
      if (rate.steer(progress) && isFine) {
        penalties.adaptWeights();
      }
      double temperature =
          usualCharge * regime.hot() * StrictMath.pow(regime.cold() / regime.hot(), progress);
      for (int i = 0; i < STEPS_PER_TEMPERATURE && !work.isDone(); i++) {
        double threshold = -temperature * StrictMath.log(1 - random.nextDouble());
        steps.attempt(draw(region), draw(region), threshold, work);
        if (assignment.cost() < best - noise && penalties.holds()) {
          best = assignment.cost();
          steps.checkpoint();
        }
      }
    }
    steps.returnToCheckpoint();
    return best < first;
  }

  private boolean isOneRegion() {
    return assignment.openings().centers().size() <= 1.6 * REGION;
  }

  private int draw(int[] region) {
    return region[random.nextInt(region.length)];
  }

  /** Grows a region from a waiting client, through the centers near its clients. */
  private int[] nextRegion(Work work) {
    if (isOneRegion()) {
      sweeps++;
      return problem.clients();
    }
    if (waiting.size() == 0) {
      for (int point : problem.clients()) {
        waiting.add(point);
      }
    }
    regionCenters.clear();
    regionClients.clear();
    regionClients.add(waiting.draw(random));
    ListChooser chooser = steps.chooser();
    for (int next = 0; next < regionClients.size() && regionCenters.size() < REGION; next++) {
      int point = regionClients.get(next);
      int found = chooser.findCenters(point, problem.l(point) + 2, work);
      for (int i = 0; i < found; i++) {
        addToRegion(chooser.center(i));
      }
    }
    // Clients without a list are nobody's members. As many others keep them from being left out.
    for (int i = regionClients.size(); i > 0 && assignment.tariff().allowsShortLists(); i--) {
      int point = draw(problem.clients());
      if (assignment.length(point) <= 0) {
        regionClients.add(point);
      }
    }
    int[] region = regionClients.sorted();
    for (int point : region) {
      waiting.remove(point);
    }
    sweeps += waiting.size() == 0 ? 1 : 0;
    return region;
  }

  private void addToRegion(int center) {
    if (regionCenters.add(center)) {
      for (int i = 0; i < assignment.memberCount(center); i++) {
        regionClients.add(assignment.member(center, i));
      }
    }
  }
}
