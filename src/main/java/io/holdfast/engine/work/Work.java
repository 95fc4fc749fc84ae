package io.holdfast.engine.work;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.parallel.Parallel;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of counted work, for one thread. A unit is an estimated nanosecond, but no clock
 * measures it, so a search that stops by it repeats. The budget's clock can only end it early.
 */
public final class Work {
  public static final long MILLISECOND = 1_000_000;

  private static final long BETWEEN_CLOCK_READS = MILLISECOND / 5;

  private final Budget budget;
  private final double assured;
  private final @Nullable Work whole;
  private double limit;
  private double spent;
  private double nextClockRead;
  private boolean expired;

  private Work(Budget budget, double limit, double assured, @Nullable Work whole) {
    this.budget = budget;
    this.limit = limit;
    this.assured = assured;
    this.whole = whole;
  }

  public static Work of(Budget budget, long limit) {
    return of(budget, (double) limit);
  }

  public static Work of(Budget budget, double limit) {
    return new Work(budget, limit, 0, null);
  }

  /**
   * An allowance whose first {@code assured} units outlast an expiry, though not a cancellation.
   */
  public static Work assuring(Budget budget, long limit, long assured) {
    return new Work(budget, (double) Math.max(limit, assured), (double) assured, null);
  }

  public Budget budget() {
    return budget;
  }

  public Parallel parallel() {
    return budget.parallel();
  }

  /** At most this much of what is left. What the part spends, this allowance spends too. */
  public Work part(long units) {
    return new Work(budget, (double) Math.min(units, left()), assured - spent, this);
  }

  /** Allows this much from now on, in place of what was left. */
  public void grant(double units) {
    limit = spent + units;
  }

  /** Runs a step that may use this share of what is left. */
  public void share(double share, Runnable step) {
    allow(Math.max(0, limit - spent) * share, step);
  }

  /** Runs a step that may use this much, whatever is left. */
  public void allow(double units, Runnable step) {
    double outerLimit = limit;
    grant(units);
    step.run();
    limit = outerLimit;
  }

  /** Runs two steps at once, each with an allowance of its own, and spends what both have spent. */
  public void sideBySide(
      double firstUnits, Consumer<Work> first, double secondUnits, Consumer<Work> second) {
    Work one = of(budget, firstUnits);
    Work other = of(budget, secondUnits);
    parallel().both(() -> first.accept(one), () -> second.accept(other));
    spend(one.spent() + other.spent() + 1);
  }

  public void spend(long units) {
    spend((double) units);
  }

  public void spend(double units) {
    spent += units;
    if (whole != null) {
      whole.spend(units);
    }
  }

  public long spent() {
    return (long) spent;
  }

  public long left() {
    return (long) Math.max(0, limit - spent);
  }

  public boolean isDone() {
    return spent >= limit || hasExpired();
  }

  /** Whether the clock or the caller has ended the search. Cheap enough for inner loops. */
  public boolean hasExpired() {
    return spent >= nextClockRead ? hasExpiredNow() : expired;
  }

  /** The same with a fresh look at the clock, for steps whose work is not counted. */
  public boolean hasExpiredNow() {
    nextClockRead = spent + BETWEEN_CLOCK_READS;
    if (spent < assured) {
      budget.control().throwIfCancelled();
    } else {
      expired = expired || budget.expired();
    }
    return expired;
  }
}
