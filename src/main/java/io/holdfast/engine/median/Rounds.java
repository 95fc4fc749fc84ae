package io.holdfast.engine.median;

import io.holdfast.engine.median.bound.MedianBound;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.search.MultiStartSearch;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Incumbent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;

/** Deals out the work to the two lanes, round by round, and passes on what each has found. */
final class Rounds {
  /**
   * The rounds' shares of the default work. A short first one ends an easy problem early, and a
   * short last one follows the bound's best hint.
   */
  private static final double[] SHARES = {0.1, 0.3, 0.45, 0.15};

  /** From this many pairs of a point and a site on, the default work is one round. */
  private static final double MANY_PAIRS = 2e7;

  /** Each round after the default work is this much longer than the one before. */
  private static final double GROWTH = 1.3;

  private static final double LONGEST_ROUND = 10_000 * Work.MILLISECOND;

  /**
   * The search's share once it has stalled for so many rounds, and branching can use the rest. It
   * falls with each further round, down to the least.
   */
  private static final double STALLED_SHARE = 0.25;

  private static final double LEAST_SHARE = 0.1;
  private static final int STALLED_ROUNDS = 3;

  /** How long a time limit is must not steer a search, so it counts on this many more rounds. */
  private static final double ROUNDS_AHEAD = 8;

  private final Problem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final MultiStartSearch search;
  private final MedianBound bound;
  private int played;
  private int stalled;

  Rounds(Problem problem, Incumbent incumbent, Budget budget) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.budget = budget;
    SumObjective goal = SumObjective.of(problem);
    var start = new Scored(incumbent.centers(), incumbent.cost());
    search =
        new MultiStartSearch(
            goal, start, budget, found -> incumbent.offer(found.centers(), found.cost()));
    bound = new MedianBound(goal, start, budget);
  }

  void run() {
    double total = DefaultWork.ofImproving(problem) * (budget.openEnded() ? 1 : budget.effort());
    boolean large = (double) problem.pointCount() * problem.siteCount() >= MANY_PAIRS;
    double[] shares = large && !budget.openEnded() ? new double[] {1} : SHARES;
    double amount = 0;
    double left = total;
    while ((played < shares.length || budget.openEnded())
        && !incumbent.isOptimal()
        && !budget.expired()) {
      amount =
          played < shares.length
              ? shares[played] * total
              : Math.min(GROWTH * Math.max(amount, total / 2), LONGEST_ROUND);
      play(amount, budget.openEnded() ? ROUNDS_AHEAD * amount : left);
      left -= amount;
    }
  }

  private void play(double amount, double ahead) {
    double share =
        stalled >= STALLED_ROUNDS && bound.isBranching()
            ? Math.max(LEAST_SHARE, STALLED_SHARE * STALLED_ROUNDS / stalled)
            : DefaultWork.searchShare(problem);
    Scored known = search.best();
    Runnable improve = () -> search(share * amount);
    Runnable prove = () -> bound.round(known, (1 - share) * amount, (1 - share) * ahead);
    // On one thread the first bound comes before the search, so that a short limit leaves one.
    budget.parallel().both(played == 0 ? prove : improve, played == 0 ? improve : prove);
    search.keep(bound.best());
    search.suggest(bound.favourites());
    incumbent.prove(bound.bound());
    stalled = search.best().cost() < known.cost() ? 0 : stalled + 1;
    played++;
  }

  /** While a round lasts, only this lane uses the incumbent. */
  private void search(double amount) {
    incumbent.enter(Progress.Phase.SEARCH);
    search.round(amount);
    incumbent.enter(Progress.Phase.BOUND);
  }
}
