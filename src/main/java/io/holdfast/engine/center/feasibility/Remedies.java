package io.holdfast.engine.center.feasibility;

import io.holdfast.engine.center.bound.NativeSolver;
import io.holdfast.engine.center.cover.Verdict;
import io.holdfast.engine.work.Work;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/**
 * Finds a value of one limit at which a refused question has an answer, as near to the asked value
 * as bisection gets. It names only values at which {@link InitialCover} has found centers, with
 * less work than a request is assured of. So a request that is sent back with one succeeds.
 */
final class Remedies {
  /** The search of one trial, a third of what is assured. */
  private static final long TRIAL = 100 * Work.MILLISECOND;

  /** Trials after the first success get less, since they only polish the value. */
  private static final long SHORT_TRIAL = 15 * Work.MILLISECOND;

  private static final int MOST_TRIALS = 24;

  /** A value counts as the best when one that is tighter by this share fails. */
  private static final double PRECISION = 1e-6;

  /** Digits that keep a rounded value within the slack of a limit. */
  private static final MathContext DIGITS = new MathContext(11);

  private final Work work;

  /** Once the work is done, it no longer tightens a value. */
  Remedies(Work work) {
    this.work = work;
  }

  /** The value without the noise of binary sums or of a slack. It reads back as it is printed. */
  static double tidy(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : value;
  }

  /** Empty if the limit is not alone to blame, or no value was found. */
  OptionalDouble find(Limit limit) {
    Verdict lifted = decide(limit.lifted(), TRIAL);
    if (!lifted.isFound()) {
      return OptionalDouble.empty();
    }
    double good = tidy(limit.needed().applyAsDouble(lifted.sites()));
    if (!works(limit, good)) {
      return OptionalDouble.empty();
    }
    double bad = limit.isWhole() ? Math.floor(limit.asked()) : limit.asked();
    double next = tidy((good + bad) / 2);
    for (int trial = 0; trial < MOST_TRIALS && !work.isDone(); trial++) {
      next = limit.isWhole() ? Math.floor(next) : next;
      if ((next - good) * (next - bad) >= 0) {
        break;
      }
      Verdict verdict = decide(limit.at().apply(next), SHORT_TRIAL);
      if (verdict.isFound()) {
        double needed = tidy(limit.needed().applyAsDouble(verdict.sites()));
        good = needed != next && works(limit, needed) ? needed : next;
      } else {
        bad = next;
      }
      boolean testsTheBest = !verdict.isFound() && !limit.isWhole();
      next =
          tidy(testsTheBest ? good * (1 + Math.signum(bad - good) * PRECISION) : (good + bad) / 2);
    }
    return OptionalDouble.of(good);
  }

  boolean works(Limit limit, double value) {
    return decide(limit.at().apply(value), TRIAL).isFound();
  }

  /** By counted work alone, so that the clock cannot change the answer. */
  Verdict decide(CoverQuestion question) {
    return decide(question, TRIAL);
  }

  private Verdict decide(CoverQuestion question, long units) {
    Work trial = Work.of(work.budget().counted(1), 0);
    Verdict verdict = InitialCover.decide(question, new int[0], new NativeSolver(), trial, units);
    work.spend(trial.spent());
    return verdict;
  }
}
