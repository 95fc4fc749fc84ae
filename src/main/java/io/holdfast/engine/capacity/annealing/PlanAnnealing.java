package io.holdfast.engine.capacity.annealing;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.core.IndexSet;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.model.Problem;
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

  /** The first and the last temperature, in usual charges. */
  private static final double HOT = 0.6;

  private static final double COLD = 0.04;

  private static final int STEPS_PER_TEMPERATURE = 50;
  private static final double RATE_CHANGE = 1.05;

  /** The rate stays within this factor of a usual charge for a mean demand. */
  private static final double RATE_RANGE = 100;

  private final Assignment assignment;
  private final Problem problem;
  private final RuinAndRecreate steps;
  private final Penalties penalties;
  private final SplittableRandom random;
  private final IndexSet regionCenters;
  private final IndexSet regionClients;

  /** The clients around which no region has been cooled in this sweep. */
  private final IndexSet waiting;

  private int sweeps;

  /** As a multiple of the usual rate. A short cooling has no time to find the rate again. */
  private double lastRate = 1;

  public PlanAnnealing(Assignment assignment, NearSites near, boolean centersMove) {
    this.assignment = assignment;
    problem = assignment.data().problem();
    steps = new RuinAndRecreate(assignment, near, centersMove);
    penalties = steps.penalties();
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
  public boolean cool(double workPerClient, Work whole) {
    int[] region = nextRegion(whole);
    Work work = whole.part((long) (workPerClient * region.length));
    double allowance = (double) work.left();
    double usualCharge = steps.chooser().usualCharge(region, work);
    double usualRate = usualCharge / assignment.data().meanDemand();
    penalties.setRate(usualRate * lastRate);
    steps.checkpoint();
    // Running sums drift, so a gain must be more than noise.
    double noise = 1e-9 * usualCharge;
    double first = assignment.cost();
    double best = first;
    while (!work.isDone()) {
      double temperature = usualCharge * HOT * StrictMath.pow(COLD / HOT, work.spent() / allowance);
      for (int i = 0; i < STEPS_PER_TEMPERATURE && !work.isDone(); i++) {
        double threshold = -temperature * StrictMath.log(1 - random.nextDouble());
        steps.attempt(draw(region), draw(region), threshold, work);
        if (assignment.cost() < best - noise && penalties.holds()) {
          best = assignment.cost();
          steps.checkpoint();
        }
      }
      double rate = penalties.rate() * (penalties.holds() ? 1 / RATE_CHANGE : RATE_CHANGE);
      penalties.setRate(Math.max(usualRate / RATE_RANGE, Math.min(usualRate * RATE_RANGE, rate)));
    }
    lastRate = usualRate > 0 ? penalties.rate() / usualRate : 1;
    steps.returnToCheckpoint();
    return best < first;
  }

  private int draw(int[] region) {
    return region[random.nextInt(region.length)];
  }

  /** Grows a region from a waiting client, through the centers near its clients. */
  private int[] nextRegion(Work work) {
    if (assignment.openings().centers().size() <= 1.6 * REGION) {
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
