package io.holdfast.engine.model;

import io.holdfast.engine.parallel.Parallel;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How long a search may go on. An open-ended search runs until it proves optimality or the budget
 * expires; any other stops after work that it counts itself, so that its result repeats.
 *
 * <p>The clock may only ever end a search. No other decision may depend on it.
 */
public final class Budget {
  /** When counted work is cut short. */
  public static final Duration LONGEST_DEFAULT = Duration.ofSeconds(10);

  private final RunControl control;
  private final LongSupplier clock;
  private final long deadline;
  private final boolean openEnded;
  private final double effort;
  private final long seed;
  private final BooleanSupplier goalIsMet;
  private final @Nullable Budget whole;
  private volatile boolean cutShort;

  private Budget(
      RunControl control,
      LongSupplier clock,
      long deadline,
      boolean openEnded,
      double effort,
      long seed,
      BooleanSupplier goalIsMet,
      @Nullable Budget whole) {
    this.control = control;
    this.clock = clock;
    this.deadline = deadline;
    this.openEnded = openEnded;
    this.effort = effort;
    this.seed = seed;
    this.goalIsMet = goalIsMet;
    this.whole = whole;
  }

  /** A budget that starts now: open-ended if there is a time limit. */
  public static Budget start(@Nullable Duration timeLimit, long seed, RunControl control) {
    return start(timeLimit, seed, control, System::nanoTime);
  }

  /** The same on a given clock, which counts nanoseconds. */
  public static Budget start(
      @Nullable Duration timeLimit, long seed, RunControl control, LongSupplier clock) {
    long deadline = clock.getAsLong() + (timeLimit == null ? LONGEST_DEFAULT : timeLimit).toNanos();
    return new Budget(control, clock, deadline, timeLimit != null, 1, seed, () -> false, null);
  }

  /** Whether to stop now. It reads the clock: ask about once a millisecond, from any thread. */
  public boolean expired() {
    if (goalIsMet.getAsBoolean()) {
      return true;
    }
    if (!control.isStopped() && clock.getAsLong() - deadline < 0) {
      return false;
    }
    for (Budget budget = this; budget != null; budget = budget.whole) {
      budget.cutShort = true;
    }
    return true;
  }

  /** Whether this budget or a part of it has ever told a search to stop. */
  public boolean wasCutShort() {
    return cutShort;
  }

  public double secondsLeft() {
    return control.isStopped() ? 0 : Math.max(0, deadline - clock.getAsLong()) / 1e9;
  }

  /** By how many seconds the deadline has passed. */
  public double secondsOver() {
    return Math.max(0, clock.getAsLong() - deadline) / 1e9;
  }

  public boolean openEnded() {
    return openEnded;
  }

  /** The multiple of its default counted work that a search should do, unless it is open-ended. */
  public double effort() {
    return effort;
  }

  public long seed() {
    return seed;
  }

  public Parallel parallel() {
    return control.parallel();
  }

  public RunControl control() {
    return control;
  }

  /** A part that stops by counted work, at this share of the effort, and by the same deadline. */
  public Budget counted(double share) {
    return new Budget(control, clock, deadline, false, effort * share, seed, goalIsMet, this);
  }

  /** A part that has this share of the time that is left. */
  public Budget timeShare(double share) {
    return endingEarlierBy(secondsLeft() * (1 - share));
  }

  /** A part that leaves this many seconds for the work that follows. */
  public Budget endingEarlierBy(double seconds) {
    long end = deadline - (long) (seconds * 1e9);
    return new Budget(control, clock, end, openEnded, effort, seed, goalIsMet, this);
  }

  /** A part whose progress is not the run's, and is not reported. */
  public Budget muted() {
    return new Budget(control.muted(), clock, deadline, openEnded, effort, seed, goalIsMet, this);
  }

  /** A part that also expires once the goal is met, without counting as cut short. */
  public Budget until(BooleanSupplier goal) {
    BooleanSupplier either = () -> goal.getAsBoolean() || goalIsMet.getAsBoolean();
    return new Budget(control, clock, deadline, openEnded, effort, seed, either, this);
  }
}
