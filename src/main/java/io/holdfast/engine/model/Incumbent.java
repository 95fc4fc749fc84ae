package io.holdfast.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The best feasible placement and the best proven bound so far. Searches hand in what they find as
 * they go, from the thread that owns the run, so a stop at any time keeps the best.
 */
public final class Incumbent {
  /** Two sums of the same distances in another order may differ by this much. */
  public static final double ROUNDING = 1e-12;

  private final Consumer<Progress> listener;
  private final List<Warning> warnings = new ArrayList<>();
  private Progress.Phase phase = Progress.Phase.SEARCH;
  private int[] centers;
  private double cost;
  private double lowerBound;

  /** Starts from a feasible placement and its cost over all points. */
  public Incumbent(int[] centers, double cost, Consumer<Progress> listener) {
    this.centers = sorted(centers);
    this.cost = cost;
    this.listener = listener;
  }

  /** The centers, by rising index. Do not change the array. */
  public int[] centers() {
    return centers;
  }

  public double cost() {
    return cost;
  }

  public double lowerBound() {
    return Math.min(lowerBound, cost);
  }

  public boolean isOptimal() {
    return lowerBound >= cost * (1 - ROUNDING);
  }

  /**
   * Keeps a feasible placement if it costs no more than the best; returns whether it costs less.
   */
  public boolean offer(int[] placement, double placementCost) {
    boolean better = placementCost < cost;
    if (placementCost <= cost) {
      centers = sorted(placement);
      cost = placementCost;
    }
    if (better) {
      report();
    }
    return better;
  }

  /** Records a proof that no placement costs less than this. */
  public void prove(double bound) {
    if (bound > lowerBound) {
      lowerBound = bound;
      report();
    }
  }

  public void enter(Progress.Phase next) {
    phase = next;
    report();
  }

  public void warn(Warning warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  private void report() {
    listener.accept(new Progress(phase, cost, lowerBound()));
  }

  private static int[] sorted(int[] sites) {
    int[] copy = sites.clone();
    Arrays.sort(copy);
    return copy;
  }
}
