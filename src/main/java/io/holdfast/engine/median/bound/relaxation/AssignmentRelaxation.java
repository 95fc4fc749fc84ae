package io.holdfast.engine.median.bound.relaxation;

import io.holdfast.engine.median.bound.lists.PaymentTerms;
import io.holdfast.engine.work.Work;
import java.util.Arrays;

/**
 * A Lagrangean relaxation of the rule that a client uses only open sites. Each client picks its own
 * sites, open or not, and pays each a multiplier; then the allowed sites that would earn the most
 * open, and pay that back. A real placement's clients pay no more than its centers earn, so any
 * multipliers that are not negative give a lower bound. Subclasses set them and move them.
 */
public abstract class AssignmentRelaxation {
  public final PaymentTerms terms;
  public final SiteChoice choice;

  /** For each site, a running mean of how far it has opened. */
  public final double[] usage;

  /** For each site, the sum of its multipliers. */
  final double[] earnings;

  AssignmentRelaxation(PaymentTerms terms, SiteChoice choice) {
    this.terms = terms;
    this.choice = choice;
    earnings = new double[choice.states.length];
    usage = new double[earnings.length];
  }

  /**
   * Adds the multipliers to the earnings, and returns what the clients pay for their best picks.
   */
  abstract double serve(Work work);

  /**
   * Moves the multipliers along a running mean of the subgradients.
   *
   * @param fresh the share of the last evaluation in that mean
   * @return the mean's squared length
   */
  abstract double advance(double step, double fresh, Work work);

  /** The multipliers, for {@link #restore}. */
  public abstract float[] save();

  public abstract void restore(float[] saved);

  /** The bound for the present multipliers and states, less all that rounding can have added. */
  public final double evaluate(Work work) {
    Arrays.fill(earnings, 0);
    double paid = serve(work);
    // Each total adds up values that are not negative, and a value passes this many roundings at
    // most. Besides, each open site may have earned a rounding too little of every payment.
    double error = (terms.count + terms.lists.problem().maxL() + 8) * Math.ulp(0.5);
    double perCenter = 2.0 * terms.lists.problem().k() * Math.ulp(0.5);
    return paid * (1 - error - perCenter) - choice.open(earnings, error, work);
  }
}
