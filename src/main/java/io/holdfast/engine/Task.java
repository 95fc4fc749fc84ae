package io.holdfast.engine;

import io.holdfast.engine.model.Problem;
import org.jspecify.annotations.Nullable;

/** A question for the engine. */
public sealed interface Task {
  Problem problem();

  /** A question that takes a search. */
  sealed interface Solve extends Task {
    SolveOptions options();
  }

  /** Where should k centers go? Gives a {@link Solution}. */
  record Place(Problem problem, SolveOptions options) implements Solve {}

  /**
   * How few centers keep the largest payment within the radius? Gives a {@link Solution}. The
   * problem's k is the most that may open: the number of sites that are not forbidden.
   */
  record Cover(Problem problem, double radius, SolveOptions options) implements Solve {}

  /**
   * How few centers cover this share of the weight l times, within the problem's cover radius?
   * Gives a {@link Solution}. The problem's k is the most that may open.
   */
  record CoverShare(Problem problem, double share, SolveOptions options) implements Solve {}

  /**
   * What does each k cost, of {@code from, from + step, ...} up to {@code to}? Gives a {@link
   * CostCurve}. The problem's k is {@code to}, and the time limit is for the whole curve.
   */
  record Curve(Problem problem, int from, int to, int step, SolveOptions options)
      implements Solve {}

  /**
   * How good are these centers, with the failed ones among them down? Gives an {@link Assessment}.
   * The problem's objective is ignored, and its k is the number of centers.
   *
   * @param assignments null for the nearest centers; else each point's list of centers, in rows of
   *     one length, as in {@link Placement#assignments()}
   */
  record Evaluate(Problem problem, int[] centers, int[] failed, int @Nullable [] assignments)
      implements Task {
    /** With each point's nearest centers as its list. */
    public Evaluate(Problem problem, int[] centers, int[] failed) {
      this(problem, centers, failed, null);
    }
  }
}
