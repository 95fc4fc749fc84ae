package io.holdfast.engine.median.bound;

import io.holdfast.engine.work.Work;
import java.util.function.IntToDoubleFunction;

/**
 * Raises a relaxation's bound by averaged subgradient steps, which shorten when they stop gaining.
 * It can be interrupted and taken up again.
 */
final class SubgradientAscent {
  /**
   * How an ascent moves.
   *
   * @param fresh the share of each new subgradient in the running mean
   * @param boldness the first step, as a share of one that would reach the target on a flat slope
   * @param patience the steps without a gain after which the steps shorten
   * @param finest the boldness at which the ascent ends
   */
  record Pace(double fresh, double boldness, int patience, double finest) {}

  private static final double SHORTENING = 0.6;
  private static final double USAGE_MEMORY = 0.05;

  private final AssignmentRelaxation relaxation;
  private final Pace pace;
  private final double[] bestEarnings;
  private final int[] bestOpened;
  private double best = Double.NEGATIVE_INFINITY;
  private double boldness;
  private double squaredLength;
  private int steps;
  private int idle;

  SubgradientAscent(AssignmentRelaxation relaxation, Pace pace) {
    this.relaxation = relaxation;
    this.pace = pace;
    boldness = pace.boldness;
    bestEarnings = new double[relaxation.earnings.length];
    bestOpened = new int[bestEarnings.length];
  }

  /** The best bound so far, under the relaxation's states. */
  double bound() {
    return relaxation.menus.roundUp(best);
  }

  /**
   * For each free site, the bound if it were forced the other way than the best evaluation chose.
   */
  IntToDoubleFunction boundsIfReversed() {
    double lowestIn = Double.POSITIVE_INFINITY;
    double highestOut = 0;
    for (int site = 0; site < bestOpened.length; site++) {
      if (relaxation.states[site] == AssignmentRelaxation.FREE) {
        lowestIn = opens(site) ? Math.min(lowestIn, bestEarnings[site]) : lowestIn;
        highestOut = opens(site) ? highestOut : Math.max(highestOut, bestEarnings[site]);
      }
    }
    double displaced = lowestIn;
    double successor = highestOut;
    // The new choice earns no more than the old, so the old allowance for rounding covers it.
    return site -> {
      double rise = opens(site) ? bestEarnings[site] - successor : displaced - bestEarnings[site];
      return relaxation.menus.roundUp(best + rise * (1 - 1e-9));
    };
  }

  /** Whether the best evaluation opened this site. */
  boolean opens(int site) {
    return bestOpened[site] > 0;
  }

  boolean hasConverged() {
    return boldness < pace.finest;
  }

  /**
   * Takes at least one step, and goes on until the bound is enough or stops rising.
   *
   * @param target a value above the best bound, such as a placement's cost
   */
  void run(double target, double enough, Work work) {
    do {
      double value = relaxation.evaluate(work);
      record(value, target);
      double fresh = Math.max(pace.fresh, 1.0 / (steps + 2));
      if (steps++ == 0) {
        squaredLength = relaxation.advance(0, fresh, work);
      }
      double step = squaredLength > 0 ? boldness * Math.max(0, target - best) / squaredLength : 0;
      squaredLength = Math.max(0.8 * squaredLength, relaxation.advance(step, fresh, work));
    } while (bound() < enough && !hasConverged() && !work.isDone());
  }

  private void record(double value, double target) {
    boolean gained = value > best + 1e-3 * Math.abs(target - value);
    if (value > best) {
      best = value;
      System.arraycopy(relaxation.earnings, 0, bestEarnings, 0, bestEarnings.length);
      System.arraycopy(relaxation.opened, 0, bestOpened, 0, bestOpened.length);
    }
    if (gained) {
      idle = 0;
    } else if (++idle >= pace.patience) {
      idle = 0;
      boldness *= SHORTENING;
    }
    double memory = Math.max(USAGE_MEMORY, 1.0 / (steps + 1));
    for (int site = 0; site < bestOpened.length; site++) {
      relaxation.usage[site] += memory * (relaxation.opened[site] - relaxation.usage[site]);
    }
  }
}
