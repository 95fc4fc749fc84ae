package io.holdfast.engine.median.bound;

import io.holdfast.engine.median.bound.cells.CellBound;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.model.Budget;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Scored;
import io.holdfast.engine.work.Work;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The lane that raises the lower bound. */
public final class MedianBound {
  /** Lists are made anew once the cost is below this share of the one that set their lengths. */
  private static final double OUTDATED = 0.8;

  private final Problem problem;
  private final Work work;
  private Scored best;
  private double bound;
  private double listedAtCost;
  private @Nullable ListBound listed;
  private @Nullable CellBound cells;

  public MedianBound(SumObjective goal, Scored start, Budget budget) {
    problem = goal.problem();
    work = Work.of(budget, 0);
    best = start;
  }

  /** One short ascent: a rough bound for little work. */
  public static double quickly(SumObjective goal, Scored placement, double amount, Budget budget) {
    var work = Work.of(budget, amount);
    ListBound listed = ListBound.of(goal.problem(), placement, amount, true, work);
    if (listed == null) {
      return new CellBound(goal.problem(), budget.seed()).once(placement, work);
    }
    listed.ascend(placement.cost(), work);
    return listed.bound();
  }

  /** No placement costs less. */
  public double bound() {
    return bound;
  }

  /** The best placement that it was told of or has met. */
  public Scored best() {
    return best;
  }

  /** Whether only branching is left, which can use any amount of work. */
  public boolean isBranching() {
    return listed != null && listed.isBranching();
  }

  /**
   * The sites that the relaxation has opened most of late, as many as it opens; or none. They may
   * break the constraints.
   */
  public int[] favourites() {
    if (listed == null) {
      return new int[0];
    }
    double[] usage = listed.usage();
    long count = Math.round(Arrays.stream(usage).sum());
    return Arrays.stream(problem.allowedSites())
        .filter(site -> usage[site] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -usage[site]))
        .limit(count)
        .mapToInt(site -> site)
        .toArray();
  }

  /**
   * Raises the bound for one round.
   *
   * @param ahead the work that this and later rounds can count on
   */
  public void round(Scored known, double amount, double ahead) {
    best = known.cost() < best.cost() ? known : best;
    if (bound >= best.cost() || Double.isInfinite(best.cost())) {
      return;
    }
    work.grant(amount);
    if (listed == null || (best.cost() < OUTDATED * listedAtCost && !problem.cost().isCover())) {
      listedAtCost = best.cost();
      listed = ListBound.of(problem, best, ahead, false, work);
    }
    if (listed != null) {
      best = listed.raise(best, work);
      bound = Math.max(bound, listed.bound());
      cells = null;
    } else {
      cells = cells == null ? new CellBound(problem, work.budget().seed()) : cells;
      cells.raise(best, ahead, work);
      bound = Math.max(bound, cells.bound());
    }
  }
}
