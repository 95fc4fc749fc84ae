package io.holdfast.engine.median.bound.relaxation;

import io.holdfast.engine.work.Work;
import java.util.function.IntToDoubleFunction;

/**
 * Raises a relaxation's bound by averaged subgradient steps, which shorten when they stop gaining.
 * It can be interrupted and taken up again.
 */
public final class SubgradientAscent {
  /**
   * How an ascent moves.
   *
   * @param fresh the share of each new subgradient in the running mean
   * @param boldness the first step, as a share of one that would reach the target on a flat slope
   * @param patience the steps without a gain after which the steps shorten
   * @param finest the boldness at which the ascent ends
   */
  public record Pace(double fresh, double boldness, int patience, double finest) {}

  private static final double SHORTENING = 0.6;

  /** A site's usage is a mean over about the last twenty steps. */
  private static final double USAGE_MEMORY = 0.05;

  /** A direction that suddenly shortens would make a wild step, so its length fades slowly. */
  private static final double LENGTH_MEMORY = 0.8;

  /** A step counts as a gain if it closes this share of the way to the target. */
  private static final double LEAST_GAIN = 1e-3;

  private static final double MARGIN_ROUNDING = 1 - 1e-9;

  private final AssignmentRelaxation relaxation;
  private final Pace pace;
  private final double[] bestGains;
  private double best = Double.NEGATIVE_INFINITY;
  private double boldness;
  private double squaredLength;
  private int steps;
  private int idle;

  public SubgradientAscent(AssignmentRelaxation relaxation, Pace pace) {
    this.relaxation = relaxation;
    this.pace = pace;
    boldness = pace.boldness;
    bestGains = new double[relaxation.earnings.length];
  }

  /** The best bound so far, under the relaxation's states. */
  public double bound() {
    return relaxation.terms.lists.roundUp(best);
  }

  /** Fixes each free site that, if forced the other way, would lift the best bound to this. */
  public void fixSites(double cutoff) {
    byte[] states = relaxation.choice.states;
    IntToDoubleFunction margins = relaxation.choice.margins(bestGains);
    for (int site = 0; site < states.length; site++) {
      double margin = states[site] == SiteChoice.FREE ? margins.applyAsDouble(site) : 0;
      double reversed = best + Math.abs(margin) * MARGIN_ROUNDING;
      if (margin != 0 && relaxation.terms.lists.roundUp(reversed) >= cutoff) {
        states[site] = margin > 0 ? SiteChoice.OPEN : SiteChoice.SHUT;
      }
    }
  }

  public boolean hasConverged() {
    return boldness < pace.finest;
  }

  /**
   * Takes at least one step, and goes on until the bound is enough or stops rising.
   *
   * @param target a value above the best bound, such as a placement's cost
   */
  public void run(double target, double enough, Work work) {
    do {
      double value = relaxation.evaluate(work);
      record(value, target);
      double fresh = Math.max(pace.fresh, 1.0 / (steps + 2));
      if (steps++ == 0) {
        squaredLength = relaxation.advance(0, fresh, work);
      }
      double step = squaredLength > 0 ? boldness * Math.max(0, target - best) / squaredLength : 0;
      squaredLength =
          Math.max(LENGTH_MEMORY * squaredLength, relaxation.advance(step, fresh, work));
    } while (bound() < enough && !hasConverged() && !work.isDone());
  }

  private void record(double value, double target) {
    boolean gained = value > best + LEAST_GAIN * Math.abs(target - value);
    if (value > best) {
      best = value;
      System.arraycopy(relaxation.choice.gains, 0, bestGains, 0, bestGains.length);
    }
    if (gained) {
      idle = 0;
    } else if (++idle >= pace.patience) {
      idle = 0;
      boldness *= SHORTENING;
    }
    double memory = Math.max(USAGE_MEMORY, 1.0 / (steps + 1));
    for (int site = 0; site < bestGains.length; site++) {
      relaxation.usage[site] += memory * (relaxation.choice.opened[site] - relaxation.usage[site]);
    }
  }
}
