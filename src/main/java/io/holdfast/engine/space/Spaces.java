package io.holdfast.engine.space;

import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.graph.Graph;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes spaces. The arrays are kept, not copied, and must not change afterwards. Their values are
 * taken as checked: finite, at most {@link #LARGEST_VALUE} in size, and lengths not negative.
 */
public final class Spaces {
  /** Up to here, squares of coordinates and weighted sums of distances cannot overflow. */
  public static final double LARGEST_VALUE = 1e100;

  private Spaces() {}

  /**
   * Points and sites given by coordinates, one after another in a flat array.
   *
   * @param sites null if the sites are the points
   */
  public static Space coordinates(
      Metric metric, int dimension, double[] points, double @Nullable [] sites) {
    return CoordinateSpace.of(metric, dimension, points, sites);
  }

  /**
   * A table of distances, in which an unreachable pair is infinite.
   *
   * @param columns for each site, every point's distance to it
   */
  public static Space matrix(double[][] columns, boolean sitesArePoints) {
    return new MatrixSpace(columns, sitesArePoints);
  }

  /**
   * Shortest paths in an undirected network, whose edge {@code e} joins {@code from[e]} and {@code
   * to[e]}. Loops and parallel edges are allowed, and places may share a node.
   *
   * @param pointNodes each point's node
   * @param siteNodes each site's node, or null if the sites are the points
   */
  public static Space network(
      int nodeCount,
      int[] from,
      int[] to,
      double[] lengths,
      int[] pointNodes,
      int @Nullable [] siteNodes) {
    return NetworkSpace.of(Graph.of(nodeCount, from, to, lengths, true), pointNodes, siteNodes);
  }

  /**
   * Like {@link #network}, but edge {@code e} leads only from {@code from[e]} to {@code to[e]}.
   * Trips run from the point to the site; swap the two arrays for the other direction.
   */
  public static Space oneWayNetwork(
      int nodeCount,
      int[] from,
      int[] to,
      double[] lengths,
      int[] pointNodes,
      int @Nullable [] siteNodes) {
    return NetworkSpace.of(Graph.of(nodeCount, from, to, lengths, false), pointNodes, siteNodes);
  }

  /**
   * The same distances, up to their last digits, on a smaller network if this is a network with
   * many nodes that hold no place. Any other space is returned as it is.
   *
   * @param nanos about how much work to spend at most, counted as time on one core
   * @param expired ends the work early, with the network as small as it has become
   */
  public static Space contracted(
      Space space, double nanos, Parallel parallel, BooleanSupplier expired) {
    return space instanceof NetworkSpace network
        ? network.contracted(nanos, parallel, expired)
        : space;
  }

  /** The same space with all distances computed now and kept, at 8 bytes a pair. */
  public static Space tabulated(Space space, Parallel parallel) {
    return tabulated(space, parallel, () -> false);
  }

  /** The same, but the space is returned as it is if the time expires first. */
  public static Space tabulated(Space space, Parallel parallel, BooleanSupplier expired) {
    return space instanceof MatrixSpace ? space : new Tabulator(parallel, expired).tabulate(space);
  }
}
