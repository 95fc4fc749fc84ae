package io.holdfast.engine.capacity.stages;

import io.holdfast.engine.capacity.assignment.Openings;
import io.holdfast.engine.capacity.exact.ExactSearch;
import io.holdfast.engine.capacity.loads.Outages;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;

/** How much counted work a search gets, and how it is shared out. The local search has 1. */
public final class Shares {
  private static final double WORK_PER_ENTRY = 5.0 * Work.MILLISECOND;

  /** Enough to prove a small request's optimum, which mostly takes far less. */
  private static final double LEAST_WORK = 1000.0 * Work.MILLISECOND;

  private static final double MOST_WORK = 3000.0 * Work.MILLISECOND;

  /** With more clients for each center, moving a few at a time gets nowhere. */
  private static final int LARGEST_CLUSTER_FOR_STEPS = 250;

  /** With this many, prices get as much work as the local search. */
  private static final double EVEN_CLUSTER = 60;

  /** Up to this many, repairs get their full share. */
  private static final double REPAIR_CLUSTER = 25;

  private static final int SMALLEST_CLUSTER_FOR_PRICES = 15;
  private static final int MOST_CLIENTS_FOR_SWAPS = 250;
  private static final int FEW_CLIENTS = 40;
  private static final double FEW_PLACEMENTS = 1e5;

  private Shares() {}

  /** The work of one phase: without end if there is a time limit. */
  public static double ofPhase(Problem problem, Budget budget) {
    return budget.openEnded() ? Long.MAX_VALUE / 2.0 : byDefault(problem) * budget.effort();
  }

  public static double byDefault(Problem problem) {
    double bySize = WORK_PER_ENTRY * problem.clients().length * problem.maxL();
    return Math.max(LEAST_WORK, Math.min(MOST_WORK, bySize));
  }

  public static double ofAnnealing(Problem problem, int k) {
    return problem.clients().length / k <= LARGEST_CLUSTER_FOR_STEPS ? 1 : 0;
  }

  /** A repair moves a few clients at a time, so it gets less where the centers have many. */
  public static double ofRepair(Problem problem, int k) {
    return Math.min(1, REPAIR_CLUSTER * k / problem.clients().length);
  }

  public static double ofPrices(Problem problem, int k) {
    double cluster = problem.clients().length / (double) k;
    return cluster < SMALLEST_CLUSTER_FOR_PRICES ? 0 : Math.min(4, cluster / EVEN_CLUSTER);
  }

  /** Each swap takes passes over all clients, so it pays only where they are few. */
  public static double ofSwaps(Problem problem) {
    boolean suits =
        Outages.mostDown(problem) > 0 && problem.clients().length <= MOST_CLIENTS_FOR_SWAPS;
    return suits && !Openings.areFixed(problem) ? 1.5 : 0;
  }

  /** Most of the work where a proof is likely, and a little where it is possible. */
  public static double ofExact(Problem problem) {
    if (ExactSearch.placements(problem) > FEW_PLACEMENTS) {
      return 0.3;
    }
    return problem.clients().length <= FEW_CLIENTS ? 6 : 1;
  }
}
