package io.holdfast.engine.median;

import io.holdfast.engine.median.core.SumWork;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.work.Work;

/** How much counted {@link Work} each task gets by default. It depends on the problem alone. */
final class DefaultWork {
  private static final double MILLISECOND = Work.MILLISECOND;

  /** The work for 100 points and sites, the power of the size by which it grows, and its most. */
  private static final double AT_HUNDRED = 23 * MILLISECOND;

  private static final double GROWTH = 1.75;
  private static final double MOST = 2500 * MILLISECOND;

  /** In plain k-median, clients need no groups, and search and bound converge much sooner. */
  private static final double PLAIN_SHARE = 0.25;

  private static final double MOST_PLAIN = 170 * MILLISECOND;

  /** Up to this size the search soon has the optimum, and only the bound can use more work. */
  private static final double SMALL = 150;

  private static final double SMALL_SEARCH_SHARE = 0.25;
  private static final double SMALL_EXTRA = 1.35;

  /** Beyond it the search gets a little more, since a better cost also narrows the gap. */
  private static final double SEARCH_SHARE = 0.55;

  private DefaultWork() {}

  /** For the search and the bound together. */
  static double ofImproving(Problem problem) {
    double work = Math.min(MOST, AT_HUNDRED * Math.pow(size(problem) / 100, GROWTH));
    work *= size(problem) <= SMALL ? SMALL_EXTRA : 1;
    if (isPlain(problem)) {
      work = Math.min(MOST_PLAIN, PLAIN_SHARE * work);
    }
    // A network has its searches over all nodes to pay for besides.
    double most = problem.space().hasCheapDistances() ? 2800 : 2000;
    double large = Math.min(most * MILLISECOND, 4 * size(problem) * size(problem));
    return Math.max(2 * MILLISECOND, Math.max(work, large));
  }

  /** The search's part of that. */
  static double searchShare(Problem problem) {
    return size(problem) <= SMALL ? SMALL_SEARCH_SHARE : SEARCH_SHARE;
  }

  private static boolean isPlain(Problem problem) {
    return problem.maxL() == 1
        && problem.cost().isLthDistance()
        && problem.constraints().spendingLimits().isEmpty();
  }

  static double ofPolishing(Problem problem, int k) {
    return Math.min(300, 2.5 * Math.pow(size(problem) / 100, 1.5)) * MILLISECOND
        + Math.min(1000 * MILLISECOND, passes(problem, k, 8));
  }

  static double ofClustering(Problem plain) {
    double most = plain.space().hasCheapDistances() ? 400 : 800;
    return Math.min(30, 0.01 * size(plain)) * MILLISECOND
        + Math.min(most * MILLISECOND, passes(plain, plain.k(), 10));
  }

  /** For trying every swap at the end; none where even the single ones are out of reach. */
  static double ofLocalOptimum(Problem plain, int swaps) {
    int sites = plain.allowedSites().length;
    double pass =
        sites
            * SumWork.ofQuery(
                plain.space(), plain.pointCount(), 2 * plain.pointCount() / plain.k());
    if (swaps == 2) {
      return pass < 500 * MILLISECOND ? 1500 * MILLISECOND : 0;
    }
    return pass < 10 * MILLISECOND ? 50 * MILLISECOND : 0;
  }

  static double ofFactor(Problem plain) {
    return (size(plain) <= 2000 ? 60 : 15) * MILLISECOND
        + Math.min(300 * MILLISECOND, passes(plain, plain.k(), 4));
  }

  private static double size(Problem problem) {
    return Math.sqrt((double) problem.clients().length * problem.allowedSites().length);
  }

  /** The work of finding every point's nearest center so many times. */
  private static double passes(Problem problem, int k, int count) {
    return count * SumWork.ofNearest(problem.space(), k, 1);
  }
}
