package io.holdfast.engine.median.search;

import io.holdfast.engine.median.aggregation.AggregatedNetwork;
import io.holdfast.engine.median.aggregation.AggregatedProblem;
import io.holdfast.engine.median.core.SumObjective;
import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.median.moves.BatchDescent;
import io.holdfast.engine.median.moves.IteratedLocalSearch;
import io.holdfast.engine.median.moves.SampledDescent;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.work.Work;
import java.util.SplittableRandom;

/**
 * Searches where that is cheap, on weighted representatives, and refines the result on ever more of
 * them and at last on all points. A small problem is searched as it is.
 */
public final class Multilevel {
  private static final int GROWTH = 8;

  /** The share of the work for all levels below one. */
  private static final double BELOW = 0.5;

  /** The same where every query is a scan, which makes refining on all points far dearer. */
  private static final double BELOW_SCANS = 0.15;

  /** Of a refinement, for a pass over all sites; kicks get the rest. */
  private static final double FULL_PASS = 0.3;

  /** A network's sketch has rough distances, so searching it longer gains nothing real. */
  private static final double SKETCH = 0.2;

  /** Until every client is back within a cap, the work on the levels below is worth nothing. */
  private static final double LEAST_FOR_CAP = 20 * Work.MILLISECOND;

  private static final int LARGEST_LEVEL = 150_000;

  /** The coarsest level is so small that the work pays for this many passes over its sites. */
  private static final double PASSES = 100;

  /** Where every query is a scan, the coarsest level is kept as a table. */
  private static final int LARGEST_TABLE = 1500;

  private final SplittableRandom random;
  private final Work work;
  private int[] centers;

  private Multilevel(int[] start, SplittableRandom random, Work work) {
    this.random = random;
    this.work = work;
    centers = start;
  }

  /** Another placement: as a rule a better one, but the caller must score it. */
  public static int[] search(SumObjective goal, int[] start, SplittableRandom random, Work work) {
    var search = new Multilevel(start, random, work);
    if (goal.problem().space().hasCheapDistances()) {
      search.descend(goal, coarsestSize(goal.problem(), start.length, work));
      return search.centers;
    }
    search.searchSketch(goal);
    return BatchDescent.run(goal, search.centers, random, work);
  }

  /** Whether the work that is left pays for a search on all of the problem. */
  static boolean isSmall(Problem problem, int k, Work work) {
    return problem.space().hasCheapDistances() && fits(problem, k, coarsestSize(problem, k, work));
  }

  /** Whether the work that is left pays for a placement of all points, and for using it. */
  static boolean canRefine(Problem problem, int k, Work work) {
    return work.left() > 5 * SumWork.ofNearest(problem.space(), k, problem.maxL() + 1);
  }

  private static boolean fits(Problem problem, int k, int size) {
    double clients = problem.clients().length;
    return clients * problem.allowedSites().length <= 3.0 * size * size + clients * k;
  }

  private static int coarsestSize(Problem problem, int k, Work work) {
    double size = Math.sqrt(work.left() * k / (12 * (problem.maxL() + 1) * PASSES));
    double most = isScanned(problem.space()) ? LARGEST_TABLE : LARGEST_LEVEL;
    return (int) Math.max(Math.min(most, size), Math.max(300, 8.0 * k / problem.minL()));
  }

  /** Whether each query computes many long distances. */
  private static boolean isScanned(Space space) {
    return !space.hasLocalQueries() && space.distanceCost() > 1;
  }

  private void descend(SumObjective goal, int coarsest) {
    Problem problem = goal.problem();
    if (work.hasExpiredNow()) {
      return;
    }
    if (fits(problem, centers.length, coarsest)) {
      explore(goal);
      return;
    }
    int next = Math.min(LARGEST_LEVEL, problem.clients().length / GROWTH);
    boolean last = next < 2 * coarsest || !problem.space().hasLocalQueries();
    // Representatives within a cap say little of the clients that they stand for.
    boolean refines = goal.isCapped() || canRefine(problem, centers.length, work);
    double below = work.left() * (!refines ? 1 : isScanned(problem.space()) ? BELOW_SCANS : BELOW);
    AggregatedProblem level =
        AggregatedProblem.of(goal, centers, last ? coarsest : next, random, work);
    centers = level.lower(centers);
    work.allow(below, last ? () -> explore(level.goal()) : () -> descend(level.goal(), coarsest));
    centers = level.lift(centers);
    if (refines && !work.hasExpiredNow()) {
      refine(goal);
    }
  }

  private void explore(SumObjective goal) {
    if (work.hasExpiredNow()) {
      return;
    }
    Problem problem = goal.problem();
    double pairs = (double) problem.pointCount() * problem.siteCount();
    if (isScanned(problem.space()) && pairs <= 3.0 * LARGEST_TABLE * LARGEST_TABLE) {
      work.spend(pairs * problem.space().distanceCost() / 2);
      problem =
          problem.toBuilder().space(Spaces.tabulated(problem.space(), work.parallel())).build();
    }
    var search = new IteratedLocalSearch(goal.on(problem), centers, random, work);
    search.explore();
    centers = search.centers();
  }

  private void refine(SumObjective goal) {
    var search = new IteratedLocalSearch(goal, centers, random, work);
    if (isScanned(goal.problem().space())) {
      SampledDescent.run(goal, search, random);
    }
    if (goal.isCapped()) {
      work.grant(Math.max((double) work.left(), LEAST_FOR_CAP));
    }
    search.descend(FULL_PASS);
    search.kick();
    centers = search.centers();
  }

  private void searchSketch(SumObjective goal) {
    double amount = SKETCH * work.left();
    AggregatedProblem sketch = AggregatedNetwork.of(goal, centers, amount, random, work);
    if (sketch != null) {
      int[] start = centers;
      centers = sketch.lower(centers);
      work.allow(amount, () -> explore(sketch.goal()));
      centers = sketch.lift(centers);
      if (!goal.allows(centers)) {
        centers = start;
      }
    }
  }
}
