package io.holdfast.engine.phases;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import java.time.Duration;

/**
 * Makes costly distances cheap before a search: contracts a network, and computes all distances up
 * front where they are few enough. Both are decided by counted work, so that results repeat.
 */
public final class Tabulation {
  private static final double MOST_CELLS = 6e6;
  private static final double MOST_NANOS = 1.5e9;

  /**
   * A larger table pays where the network itself is a poor index: where a search passes many nodes
   * for each point, or one-way edges rule out the bounds that need a metric.
   */
  private static final double MOST_ROAD_CELLS = 25e6;

  /** Below this many nanoseconds, computing a distance is as good as looking it up. */
  private static final double COSTLY = 4;

  /** The nanoseconds of a distance in a network that has a point on every node. */
  private static final double DENSE_NETWORK = 60;

  /** The share of the time limit for a table, as work on one core. */
  private static final double TABLE_SHARE = 1 / 3.0;

  /**
   * The same for each of a network's two steps. It is less, since a network that outgrows the cache
   * takes two or three times its counted work.
   */
  private static final double NETWORK_SHARE = 0.2;

  /** Even the shortest time limit allows this many nanoseconds for a table. */
  private static final double LEAST_NANOS = 1e7;

  private Tabulation() {}

  public static Problem ifWorthwhile(Problem problem, SolveOptions options, Budget budget) {
    if (!searches(problem, options)) {
      return problem;
    }
    Space space =
        Spaces.contracted(
            problem.space(), NETWORK_SHARE * nanos(options), budget.parallel(), budget::expired);
    if (isWorthwhile(problem, options) && tableNanos(space) <= allowedNanos(space, options)) {
      // A small table is always finished: without it even the start would take longer.
      boolean small = tableNanos(space) <= LEAST_NANOS;
      space = Spaces.tabulated(space, budget.parallel(), () -> !small && budget.expired());
    }
    return space == problem.space() ? problem : problem.toBuilder().space(space).build();
  }

  /** The most bytes that a table for this problem takes. */
  static double bytes(Problem problem, SolveOptions options) {
    if (!isWorthwhile(problem, options)) {
      return 0;
    }
    Space space = problem.space();
    double sites = space.siteCount();
    boolean ownSiteTable =
        !space.hasCheapDistances()
            && (space.sitesArePoints() ? !space.isMetric() : sites <= space.pointCount());
    return Double.BYTES * sites * (space.pointCount() + (ownSiteTable ? sites : 0));
  }

  /** Whether a table may be made. For a network, that also depends on how far it contracts. */
  private static boolean isWorthwhile(Problem problem, SolveOptions options) {
    Space space = problem.space();
    double cells = (double) space.pointCount() * space.siteCount();
    if (!searches(problem, options)) {
      return false;
    }
    if (space.hasCheapDistances()) {
      return !space.hasLocalQueries()
          && space.distanceCost() > COSTLY
          && cells <= MOST_CELLS
          && tableNanos(space) <= allowedNanos(space, options);
    }
    boolean roads = !space.isMetric() || space.distanceCost() > 2 * DENSE_NETWORK;
    return cells <= (roads ? MOST_ROAD_CELLS : MOST_CELLS)
        && Math.min(tableNanos(space), cells * DENSE_NETWORK) <= allowedNanos(space, options);
  }

  private static boolean searches(Problem problem, SolveOptions options) {
    return options.improve() || problem.objective() == Objective.MEDIAN;
  }

  /** A network is searched from whichever side has fewer places. */
  private static double tableNanos(Space space) {
    int columns =
        space.hasCheapDistances()
            ? space.siteCount()
            : Math.min(space.siteCount(), space.pointCount());
    return space.distanceCost() * space.pointCount() * columns;
  }

  private static double allowedNanos(Space space, SolveOptions options) {
    double usual = Math.min(MOST_NANOS, LEAST_NANOS + TABLE_SHARE * nanos(options));
    return space.hasCheapDistances() ? usual : Math.max(usual, NETWORK_SHARE * nanos(options));
  }

  private static double nanos(SolveOptions options) {
    Duration limit = options.timeLimit();
    return (double) (limit == null ? Budget.LONGEST_DEFAULT : limit).toNanos();
  }
}
