package io.holdfast.engine.capacity.pricing;

import io.holdfast.engine.capacity.assignment.Assignment;
import io.holdfast.engine.capacity.assignment.ListChooser;
import io.holdfast.engine.capacity.assignment.Surcharge;
import io.holdfast.engine.capacity.core.PlanningData;
import io.holdfast.engine.work.Work;

/**
 * Removes the overloads that prices have left. The price of each overloading outage rises, in ever
 * larger steps, until clients leave. They may overload a neighbour in turn, so demand passes along
 * a chain of short detours to where there is room.
 */
final class Auction {
  private static final int ROUNDS = 40;

  /** As a share of the usual rate. */
  private static final double FIRST_RISE = 0.01;

  private static final double GROWTH = 1.2;

  /** A full center costs so many rises more. With less, clients rush from one to the next. */
  private static final double FINE = 3;

  private final Assignment assignment;
  private final PlanningData data;
  private final ListChooser chooser;
  private final RoomPrices prices;
  private final double fine;
  private double rise;

  /**
   * It changes the prices.
   *
   * @param usualRate a usual charge for a mean demand
   * @param coarseness how many times as large as usual the last steps of the prices were; the fine
   *     must outweigh their errors
   */
  Auction(
      Assignment assignment,
      ListChooser chooser,
      RoomPrices prices,
      double usualRate,
      double coarseness) {
    this.assignment = assignment;
    this.chooser = chooser;
    this.prices = prices;
    data = assignment.data();
    fine = FINE * coarseness;
    rise = FIRST_RISE * usualRate;
  }

  /** Ends without an overload, whatever work is left. Those that fit nowhere are then unserved. */
  void run(int spareCenters, Work work) {
    for (int round = 0;
        round < ROUNDS && assignment.overload() > 0 && !work.hasExpired();
        round++) {
      prices.raise(assignment, rise);
      moveOverloading(this::bid, spareCenters, work);
      rise *= GROWTH;
    }
    if (assignment.overload() > 0) {
      moveOverloading(Surcharge.fitting(assignment), ListChooser.ALL, work);
    }
  }

  private double bid(int point, int site, int[] before, int rank) {
    double demand = data.demand(point);
    double extra = assignment.overflow(site, before, rank, demand) > 0 ? fine * rise : 0;
    return demand * (prices.of(site, before, assignment.loadRank(rank)) + extra);
  }

  private void moveOverloading(Surcharge surcharge, int spareCenters, Work work) {
    work.budget().control().throwIfCancelled();
    int[] clients = data.problem().clients();
    for (int point : clients) {
      if (assignment.overloads(point)) {
        chooser.reassign(point, surcharge, spareCenters, work);
      }
    }
    work.spend(10L * clients.length + 3 * assignment.takeLoadSteps());
  }
}
