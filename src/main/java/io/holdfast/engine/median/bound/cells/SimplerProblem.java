package io.holdfast.engine.median.bound.cells;

import io.holdfast.engine.median.bound.earnings.BallTree;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Positions;
import io.holdfast.engine.space.Spaces;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Problems with the same sites in which no placement costs more, for when the distances from all
 * clients to all sites are too many to look at. Their bounds are weak, but cheap.
 */
final class SimplerProblem {
  /** The axes are compared on about so many points. */
  private static final int PROBES = 1000;

  private SimplerProblem() {}

  /**
   * The one that promises to keep more of the cost.
   *
   * @param share how many of the clients the work would pay for
   */
  static Problem of(Problem problem, double share, SplittableRandom random) {
    Positions positions = problem.space().positions();
    // Centers serve few axes far better than many, which takes about half of what the axes keep.
    return positions != null
            && share < Math.sqrt((double) BallTree.MOST_DIMENSIONS / positions.dimension()) / 2
        ? onWidestAxes(problem, positions)
        : ofSomeClients(problem, share, random);
  }

  /** No client pays less than nothing. */
  static Problem ofSomeClients(Problem problem, double share, SplittableRandom random) {
    int[] clients = problem.clients();
    int wanted = (int) Math.ceil(share * clients.length);
    int[] kept = NearestSeedCells.draw(clients, wanted, problem::weight, random);
    double[] weights = Arrays.stream(kept).mapToDouble(problem::weight).toArray();
    return problem.restrict(kept, weights, Indices.upTo(problem.siteCount()));
  }

  /** Leaving out an axis lengthens no trip, and an angle is no less than its chord. */
  static Problem onWidestAxes(Problem problem, Positions positions) {
    int dimension = positions.dimension();
    double[] spreads = new double[dimension];
    Arrays.setAll(spreads, axis -> spread(positions, axis));
    int[] axes =
        IntStream.range(0, dimension)
            .boxed()
            .sorted(Comparator.comparingDouble(axis -> -spreads[axis]))
            .limit(BallTree.MOST_DIMENSIONS)
            .mapToInt(axis -> axis)
            .toArray();
    Metric metric = positions.metric() == Metric.ANGULAR ? Metric.EUCLIDEAN : positions.metric();
    double[] points = along(axes, positions.points(), dimension);
    double[] sites =
        problem.space().sitesArePoints() ? null : along(axes, positions.sites(), dimension);
    return problem.toBuilder()
        .space(Spaces.coordinates(metric, axes.length, points, sites))
        .build();
  }

  private static double spread(Positions positions, int axis) {
    double[] points = positions.points();
    int count = points.length / positions.dimension();
    double[] values =
        IntStream.iterate(0, point -> point < count, point -> point + 1 + count / PROBES)
            .mapToDouble(point -> points[point * positions.dimension() + axis])
            .toArray();
    double mean = Arrays.stream(values).sum() / values.length;
    return Arrays.stream(values).map(value -> Math.abs(value - mean)).sum();
  }

  private static double[] along(int[] axes, double[] coordinates, int dimension) {
    double[] kept = new double[coordinates.length / dimension * axes.length];
    Arrays.setAll(kept, i -> coordinates[i / axes.length * dimension + axes[i % axes.length]]);
    return kept;
  }
}
