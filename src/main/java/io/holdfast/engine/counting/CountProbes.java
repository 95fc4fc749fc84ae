package io.holdfast.engine.counting;

import io.holdfast.engine.SolveOptions;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.InfeasibleException;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.phases.Found;
import io.holdfast.engine.phases.Goal;
import io.holdfast.engine.phases.Search;
import io.holdfast.engine.reduce.CenterCounts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fewest centers whose cost is at most a target, by bisection over searches that end as soon as
 * their number is decided. It serves the questions that have no covering search of their own.
 *
 * <p>Guarantee: a number is ruled out only by a search's bound, or its proof of infeasibility.
 * Where more centers can be worse, a probe allows all numbers up to its own, so that this rules out
 * the smaller ones too.
 */
final class CountProbes {
  /** A first probe's share of a request's work: most numbers are decided by the start alone. */
  private static final double FIRST_EFFORT = 0.1;

  private static final double EFFORT_GROWTH = 4;

  /** Without a time limit, the last probes get the work of this many requests. */
  private static final double LAST_EFFORT = 0.4;

  private final Problem problem;
  private final double target;
  private final Search search;
  private final int most;
  private int lowerBound;
  private @Nullable Found enough;
  private @Nullable Found closest;
  private @Nullable InfeasibleException failure;

  /** No fewer than {@code least} centers may be able to reach the target. */
  CountProbes(Problem problem, double target, int least, SolveOptions options) {
    this.problem = problem;
    this.target = target;
    search = Search.step(options, problem.objective()).until(Goal.ofDeciding(target));
    lowerBound = least;
    most = Math.max(least, CenterCounts.mostAffordable(problem));
  }

  /** The fewest centers that were found to reach the target, or null. */
  @Nullable Found run(int guess, Budget budget) {
    if (problem.start() != null && problem.start().length >= lowerBound) {
      probe(Math.min(problem.start().length, most), budget.counted(FIRST_EFFORT));
    }
    double effort = FIRST_EFFORT;
    do {
      Budget each = budget.counted(effort);
      boolean rough = effort == FIRST_EFFORT || enough == null;
      int undecided = narrow(enough == null ? grow(guess, each) : fewest() - 1, rough, each);
      // Raising the bound cannot close the gap, so only a time limit pays for doing it again.
      if (rough || budget.openEnded()) {
        raiseBound(undecided, each);
      }
      effort *= EFFORT_GROWTH;
    } while (lowerBound < fewest()
        && search.options().improve()
        && (budget.openEnded() || effort <= LAST_EFFORT)
        && !budget.expired());
    return enough;
  }

  /** No fewer centers reach the target. */
  int lowerBound() {
    return lowerBound;
  }

  /** Whether no number of centers reaches the target. */
  boolean isImpossible() {
    return lowerBound > most;
  }

  /** The feasible placement that missed the target by the least. */
  Found closest() {
    if (closest == null) {
      throw failure == null ? new IllegalStateException("Nothing was probed.") : failure;
    }
    return closest;
  }

  /** Doubles the number until it is enough, also after an expiry. Returns the next to try. */
  private int grow(int guess, Budget budget) {
    int tooFew = lowerBound - 1;
    for (long k = Math.max(guess, lowerBound); enough == null && tooFew < most; k *= 2) {
      int count = (int) Math.min(k, most);
      tooFew = probe(count, budget) ? tooFew : count;
    }
    return (tooFew + fewest()) / 2;
  }

  /**
   * Bisects for fewer centers, starting with this number. After a rough pass the answer is near, so
   * the steps begin small. Returns the least number that was left undecided.
   */
  private int narrow(int first, boolean rough, Budget budget) {
    if (enough == null) {
      return lowerBound;
    }
    int missed = lowerBound - 1;
    int undecided = fewest();
    for (int k = first, step = 1; k > missed && k < fewest() && !budget.expired(); step++) {
      if (!probe(k, budget)) {
        missed = k;
        undecided = k < lowerBound ? undecided : Math.min(undecided, k);
      }
      k = Math.max((missed + fewest()) / 2, rough ? 0 : fewest() - step);
    }
    return undecided;
  }

  /** Bisects for a higher bound, below a number that was left undecided. */
  private void raiseBound(int undecided, Budget budget) {
    while (lowerBound < Math.min(undecided, fewest()) && !budget.expired()) {
      int k = (lowerBound + Math.min(undecided, fewest())) / 2;
      probe(k, budget);
      undecided = k < lowerBound ? undecided : k;
    }
  }

  private int fewest() {
    return enough == null ? most + 1 : enough.best().centers().length;
  }

  /** Returns whether this many centers reached the target. */
  private boolean probe(int k, Budget budget) {
    Problem probed = problem.toBuilder().k(k).freeK(problem.constraints().sitesCompete()).build();
    List<int[]> known = closest == null ? List.of() : List.of(closest.best().centers());
    try {
      Found found = search.run(probed, known, budget);
      if (found.cost() <= target) {
        enough = found.best().centers().length < fewest() ? found : enough;
        return true;
      }
      closest = closest == null || found.cost() < closest.cost() ? found : closest;
      lowerBound = found.lowerBound() > target ? Math.max(lowerBound, k + 1) : lowerBound;
    } catch (InfeasibleException e) {
      failure = e;
      lowerBound = e.isProven() ? Math.max(lowerBound, k + 1) : lowerBound;
    }
    return false;
  }
}
