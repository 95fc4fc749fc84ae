package io.holdfast.engine.capacity.annealing;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.core.NearSites;
import io.holdfast.engine.work.IndexSet;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/**
 * Makes an assignment hold. It ruins and recreates where a center is overloaded or a client is
 * unserved, and raises the weights of those that stay so, which pushes the trouble on to where
 * there is room. It has no guarantee.
 */
public final class Repair {
  private static final int STEPS_BETWEEN_RAISES = 20;

  /** The threshold's mean, in usual charges. */
  private static final double TEMPERATURE = 0.1;

  private final Assignment assignment;
  private final RuinAndRecreate steps;
  private final Penalties penalties;
  private final SplittableRandom random;
  private final int[] clients;
  private final double usualCharge;

  public Repair(Assignment assignment, NearSites near, boolean centersMove, Work work) {
    this.assignment = assignment;
    steps = new RuinAndRecreate(assignment, near, centersMove, Regime.COARSE);
    penalties = steps.penalties();
    random = assignment.data().random();
    clients = assignment.data().problem().clients();
    usualCharge = steps.chooser().usualCharge(clients, work);
    penalties.setRate(usualCharge / assignment.data().meanDemand());
    work.spend(20L * clients.length);
  }

  /** Goes on until the assignment holds or the work is done, and returns whether it holds. */
  public boolean run(Work work) {
    long untilRaise = (long) STEPS_BETWEEN_RAISES;
    while (!penalties.holds() && !work.isDone()) {
      double threshold = -TEMPERATURE * usualCharge * StrictMath.log(1 - random.nextDouble());
      steps.attempt(seed(work), clients[random.nextInt(clients.length)], threshold, work);
      if (--untilRaise == 0) {
        untilRaise = (long) STEPS_BETWEEN_RAISES + penalties.raiseWeights();
      }
    }
    return penalties.holds();
  }

  /** A client in trouble, or one a few centers away from it. */
  private int seed(Work work) {
    IndexSet overloaded = penalties.overloaded();
    int unserved = assignment.servesEnough() ? 0 : assignment.unserved().size();
    int seed =
        random.nextInt(overloaded.size() + unserved) < unserved
            ? assignment.unserved().draw(random)
            : member(overloaded.draw(random), clients[0]);
    ListChooser chooser = steps.chooser();
    while (random.nextBoolean()) {
      int found = chooser.findCenters(seed, assignment.data().problem().l(seed) + 2, work);
      seed = found == 0 ? seed : member(chooser.center(random.nextInt(found)), seed);
    }
    return seed;
  }

  private int member(int center, int otherwise) {
    int members = assignment.memberCount(center);
    return members == 0 ? otherwise : assignment.member(center, random.nextInt(members));
  }
}
