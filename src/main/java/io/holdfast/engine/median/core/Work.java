package io.holdfast.engine.median.core;

import io.holdfast.engine.model.Budget;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Space;

/**
 * One lane's counted work. A unit is an estimated nanosecond, but no clock measures it, so a search
 * that stops by it repeats. The budget's clock can only end the work early.
 */
public final class Work {
  public static final double MILLISECOND = 1e6;

  private static final double BETWEEN_CLOCK_READS = 0.2 * MILLISECOND;

  private final Budget budget;
  private double spent;

  private double limit;
  private double nextClockRead;
  private boolean expired;

  public Work(Budget budget, double amount) {
    this.budget = budget;
    limit = amount;
  }

  public Budget budget() {
    return budget;
  }

  public Parallel parallel() {
    return budget.parallel();
  }

  public void spend(double amount) {
    spent += amount;
  }

  /** Charges a query for each point's nearest few of this many sites. */
  public void spendOnNearest(Space space, int sites, int depth) {
    spend(ofNearest(space, sites, depth));
  }

  public static double ofNearest(Space space, int sites, int depth) {
    double distances = space.hasLocalQueries() ? 20 : sites;
    double each = space.hasCheapDistances() ? distances : 3 * depth;
    return space.pointCount() * (each * space.distanceCost() + 40.0 * depth);
  }

  /** Allows this much from now on, in place of what was left. */
  public void grant(double amount) {

    limit = spent + amount;
  }

  public double left() {
    return Math.max(0, limit - spent);
  }

  public boolean isDone() {
    return spent >= limit || (spent >= nextClockRead ? hasExpired() : expired);
  }

  public boolean hasExpired() {
    nextClockRead = spent + BETWEEN_CLOCK_READS;
    expired = expired || budget.expired();
    return expired;
  }

  /** Runs a step that may use this share of what is left. */
  public void share(double share, Runnable step) {
    allow(left() * share, step);
  }

  /** Runs a step that may use this much, whatever is left. */
  public void allow(double amount, Runnable step) {
    double outerLimit = limit;
    grant(amount);
    step.run();
    limit = outerLimit;
  }
}
