package io.holdfast.engine.capacity.pricing;

import static io.holdfast.engine.capacity.assignment.Openings.NONE;

import io.holdfast.engine.capacity.annealing.PlanAnnealing;
import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.core.BestPlan;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.capacity.core.Tariff;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * Places the centers of a small plan with a shared reserve. There a move turns first centers into
 * backups all around, so it is judged by a whole priced assignment. A short annealing of such moves
 * ends in lists that are rounded and polished. It has no guarantee.
 */
public final class PricedSwaps {
  private static final int MOVES_PER_CENTER = 20;
  private static final double JUMPS = 0.1;

  /** The first and the last temperature, as shares of the cost for each center. */
  private static final double HOT = 0.07;

  private static final double COLD = 0.015;

  /** A move is kept if the estimate stays low enough through so many passes. */
  private static final int PASSES_PER_MOVE = 10;

  private static final int PASSES_TO_SETTLE = 25;

  /** After so many moves the present estimate is renewed, since it may be low by chance. */
  private static final int BETWEEN_RENEWALS = 4;

  /** For each entry of a list, the work of the repair and of the polish. */
  private static final int FINISHING_WORK = 60_000;

  private final PlanningData data;
  private final Tariff tariff;
  private final BestPlan best;
  private final CandidateSites candidates;
  private final SplittableRandom random;

  public PricedSwaps(PlanningData data, Tariff tariff, BestPlan best) {
    this.data = data;
    this.tariff = tariff;
    this.best = best;
    candidates = new CandidateSites(data);
    random = data.random();
  }

  /** Anneals the best plan's centers once, and offers the outcome. Returns true. */
  public boolean step(Work work) {
    int[] start = best.plan().centers();
    var current = new PricedAssignment(data, tariff, start, new RoomPrices(data), work);
    current.settle(PASSES_TO_SETTLE, work);
    int moves = MOVES_PER_CENTER * start.length;
    for (int move = 0; move < moves && !work.isDone(); move++) {
      double heat = HOT * StrictMath.pow(COLD / HOT, move / (double) moves);
      double leeway = -heat * best.cost() / start.length * StrictMath.log(1 - random.nextDouble());
      current = tryMove(current, current.estimate() + leeway, work);
      if (move % BETWEEN_RENEWALS == 0) {
        current.settle(1, work);
      }
    }
    if (!work.isDone()) {
      finish(current, work);
    }
    return true;
  }

  /** The assignment after a move, if its estimate is below the limit; else the given one. */
  private PricedAssignment tryMove(PricedAssignment from, double limit, Work work) {
    Assignment lists = from.assignment();
    int closing = lists.openings().centers().draw(random);
    int opening = newSite(lists, closing, work);
    if (opening == NONE || !lists.openings().allows(closing, opening)) {
      return from;
    }
    int[] before = lists.openings().centers().sorted();
    IntUnaryOperator move = site -> site == closing ? opening : site;
    int[] after = Arrays.stream(before).map(move).sorted().toArray();
    var trial = new PricedAssignment(data, tariff, after, from.prices().moved(before, move), work);
    for (int pass = 0; pass < PASSES_PER_MOVE; pass++) {
      trial.settle(1, work);
      if (trial.estimate() >= limit || !trial.assignment().servesEnough()) {
        return from;
      }
    }
    return trial;
  }

  private int newSite(Assignment lists, int center, Work work) {
    int[] members = lists.members(center);
    if (members.length == 0 || random.nextDouble() < JUMPS) {
      int[] clients = data.problem().clients();
      return candidates.nextTo(clients[random.nextInt(clients.length)], work);
    }
    double[] trips = Arrays.stream(members).mapToDouble(p -> lists.tripTo(p, center)).toArray();
    return candidates.among(members, trips, work);
  }

  private void finish(PricedAssignment priced, Work work) {
    long workPerClient = (long) FINISHING_WORK * data.problem().maxL();
    priced.settle(PASSES_TO_SETTLE, work);
    if (priced.round(workPerClient * data.problem().clients().length, work)) {
      Assignment lists = priced.assignment();
      int[] centers = lists.openings().centers().sorted();
      new PlanAnnealing(lists, data.around(centers, work)).polish((double) workPerClient, work);
      best.offer(lists.evaluation(), work);
    }
  }
}
