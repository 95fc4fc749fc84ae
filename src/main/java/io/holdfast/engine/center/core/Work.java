package io.holdfast.engine.center.core;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of counted work, for one thread. A unit is meant to take about a nanosecond, but is
 * never measured: the clock only tells whether the budget has expired.
 */
public final class Work {
  public static final long MILLISECOND = 1_000_000;

  private static final long CLOCK_INTERVAL = MILLISECOND / 4;

  private final Budget budget;
  private final long limit;
  private final long assured;
  private final @Nullable Work whole;
  private long spent;
  private long nextLook;
  private boolean expired;

  private Work(Budget budget, long limit, long assured, @Nullable Work whole) {
    this.budget = budget;
    this.limit = limit;
    this.assured = assured;
    this.whole = whole;
  }

  public static Work of(Budget budget, long limit) {
    return new Work(budget, limit, 0, null);
  }

  /**
   * An allowance whose first {@code assured} units outlast an expiry, though not a cancellation.
   */
  public static Work assuring(Budget budget, long limit, long assured) {
    return new Work(budget, Math.max(limit, assured), assured, null);
  }

  /** The work for a whole search: 0.1 s for 100 points, 2 s for 1,000 and at most 3 s. */
  public static long allowance(Problem problem, Budget budget) {
    if (budget.openEnded()) {
      return Long.MAX_VALUE / 4;
    }
    double points = problem.clients().length;
    double size = Math.max(points, Math.sqrt(points * problem.allowedSites().length));
    double millis = Math.min(3000, Math.max(50, 90 * StrictMath.pow(size / 100, 1.3)));
    return (long) (millis * MILLISECOND * budget.effort());
  }

  /** At most this much of what is left. What the part spends, this allowance spends too. */
  public Work part(long units) {
    return new Work(budget, Math.min(units, left()), assured - spent, this);
  }

  public void spend(long units) {
    spent += units;
    if (whole != null) {
      whole.spend(units);
    }
  }

  /** Pays for a query that found {@code hits} of the {@code indexed} items. */
  public void spendOnQuery(Space space, int indexed, int hits) {
    double visited = indexed;
    if (!space.hasCheapDistances()) {
      visited =
          2.0 * (hits + 1) * Math.max(1.0, (double) space.pointCount() / Math.max(1, indexed));
    } else if (space.hasLocalQueries()) {
      visited = 3.0 * hits + 100;
    }
    spend((long) (visited * space.distanceCost()) + 6L * hits + 50);
  }

  /** Pays for finding each point's {@code depth} nearest of some centers. */
  public void spendOnNearest(Space space, int centers, int depth) {
    double visited = centers;
    if (!space.hasCheapDistances()) {
      visited = 4.0 * depth;
    } else if (space.hasLocalQueries()) {
      visited = Math.min(2.0 * centers, 10 + 2.0 * depth);
    }
    spend((long) (space.pointCount() * (visited * space.distanceCost() + 25.0 * depth)));
  }

  public long spent() {
    return spent;
  }

  public long left() {
    return Math.max(0, limit - spent);
  }

  public boolean isDone() {
    return spent >= limit || hasExpired();
  }

  /** Whether the clock or the caller has ended the search. Cheap enough for inner loops. */
  public boolean hasExpired() {
    if (!expired && spent >= nextLook) {
      nextLook = spent + CLOCK_INTERVAL;
      if (spent < assured) {
        budget.control().throwIfCancelled();
      } else {
        expired = budget.expired();
      }
    }
    return expired;
  }

  public Budget budget() {
    return budget;
  }
}
