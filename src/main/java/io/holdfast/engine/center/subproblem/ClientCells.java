package io.holdfast.engine.center.subproblem;

import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.work.Selection;
import io.holdfast.engine.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Groups of clients, each within {@code radius} of the one point that stands for it. They give a
 * bound when there are more outliers than points could be weighted one by one.
 *
 * <p>In a metric, if any client of a cell is served within r, its point is served within r + {@code
 * radius}. So a point that is not makes its whole cell outliers.
 */
public final class ClientCells {
  private static final int FEW_OUTLIERS = 100;
  private static final int FINENESS = 8;

  private ClientCells() {}

  /** Null if cells would not help, or the premises do not hold. */
  public static @Nullable NetCells of(Problem problem, double cost, Work work) {
    Space space = problem.space();
    boolean suits =
        problem.outliers() > FEW_OUTLIERS
            && problem.minL() == problem.maxL()
            && problem.centersAreClients()
            && space.hasLocalQueries()
            && space.isMetric();
    Space between = suits ? space.betweenPoints() : null;
    if (between == null) {
      return null;
    }
    long most = problem.outliers() + 3L * FINENESS * FINENESS * (1 + problem.k() / problem.maxL());
    return new EpsilonNet(between, problem.clients(), null, work)
        .cells(cost / FINENESS, (int) Math.min(most, problem.pointCount()));
  }

  /** The bound for all clients that follows from one for the cells' points. */
  public static double boundForClients(NetCells cells, double bound) {
    return bound * (1 - 1e-9) - cells.radius();
  }

  /** At least the most value that items of this total size can have. */
  public static double mostValue(double[] values, int[] sizes, int capacity) {
    // Any rate gives a bound. The best is that of the first item that no longer fits.
    double rate = 0;
    long taken = 0;
    for (int i : Selection.falling(Indices.upTo(sizes.length), at -> values[at] / sizes[at])) {
      taken += sizes[i];
      if (taken > capacity) {
        rate = values[i] / sizes[i];
        break;
      }
    }
    double value = rate * capacity;
    for (int i = 0; i < sizes.length; i++) {
      value += Math.max(0, values[i] - rate * sizes[i]);
    }
    return value;
  }
}
