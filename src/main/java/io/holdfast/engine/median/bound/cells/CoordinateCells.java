package io.holdfast.engine.median.bound.cells;

import io.holdfast.engine.median.bound.earnings.BallTree;
import io.holdfast.engine.median.bound.earnings.BallTree.Node;
import io.holdfast.engine.median.bound.earnings.Bids;
import io.holdfast.engine.median.bound.earnings.EarningsProof;
import io.holdfast.engine.median.bound.earnings.TreeProof;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Positions;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.work.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;

/** Cells that are nodes of a {@link BallTree}, each of which stands at its centroid. */
final class CoordinateCells implements ClientPartition {
  private final Trees trees;
  private final List<Node> cells = new ArrayList<>();
  private final int[] cellOf;

  /** The trees of a problem's clients and allowed sites, which all its partitions share. */
  record Trees(Problem problem, Positions positions, BallTree clients, BallTree sites) {
    static Trees of(Problem problem, Positions positions, int leafSize, Work work) {
      int dimension = positions.dimension();
      var clients =
          new BallTree(
              positions.points(),
              dimension,
              problem.clients(),
              problem::weight,
              problem::l,
              leafSize,
              work);
      boolean same =
          problem.space().sitesArePoints()
              && !clients.root.mixed
              && Arrays.equals(problem.clients(), problem.allowedSites());
      BallTree sites =
          same
              ? clients
              : new BallTree(
                  positions.sites(),
                  dimension,
                  problem.allowedSites(),
                  site -> 1,
                  site -> 0,
                  leafSize,
                  work);
      return new Trees(problem, positions, clients, sites);
    }
  }

  /**
   * Splits the cell whose clients are farthest from its centroid in all, until there are enough.
   */
  CoordinateCells(Trees trees, int wanted, Work work) {
    this.trees = trees;
    var open =
        new PriorityQueue<Node>(
            Comparator.comparingDouble(
                node -> node.mixed ? Double.NEGATIVE_INFINITY : -node.weight * node.spread()));
    open.add(trees.clients.root);
    while (!open.isEmpty()) {
      Node node = open.remove();
      if (node.low != null
          && node.high != null
          && (node.mixed || cells.size() + open.size() + 1 < wanted)) {
        open.add(node.low);
        open.add(node.high);
      } else {
        cells.add(node);
      }
    }
    // Neighbours in the tree list the same sites, which then stay in the cache.
    cells.sort(Comparator.comparingInt(node -> node.start));
    cellOf = new int[trees.problem.pointCount()];
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int at = cells.get(cell).start; at < cells.get(cell).end; at++) {
        cellOf[trees.clients.items[at]] = cell;
      }
    }
    work.spend(1000.0 * cells.size() + 5.0 * cellOf.length);
  }

  @Override
  public int[] cellOf() {
    return cellOf;
  }

  @Override
  public int[] representatives() {
    return cells.stream().mapToInt(node -> trees.clients.items[node.start]).toArray();
  }

  @Override
  public Space toSites(int[] sites) {
    Positions positions = trees.positions;
    int dimension = positions.dimension();
    double[] centroids = new double[cells.size() * dimension];
    for (int cell = 0; cell < cells.size(); cell++) {
      Node node = cells.get(cell);
      double[] centroid = {node.x, node.y, node.z};
      // Opposite directions have no mean direction, and any will do.
      boolean lost =
          positions.metric() == Metric.ANGULAR && Arrays.stream(centroid).allMatch(c -> c == 0);
      System.arraycopy(
          lost ? new double[] {1, 0, 0} : centroid, 0, centroids, cell * dimension, dimension);
    }
    double[] places = new double[sites.length * dimension];
    for (int i = 0; i < sites.length; i++) {
      System.arraycopy(positions.sites(), sites[i] * dimension, places, i * dimension, dimension);
    }
    return positions.metric() == Metric.HAVERSINE
        ? Spaces.coordinates(Metric.HAVERSINE, 2, degrees(centroids), degrees(places))
        : Spaces.coordinates(positions.metric(), dimension, centroids, places);
  }

  @Override
  public EarningsProof<?> prove(Bids bids, EarningsProof.Focus focus, Work work) {
    return new TreeProof(
        bids, focus, trees.positions.metric(), trees.clients, new HashSet<>(cells), trees.sites);
  }

  /** The longitude and latitude of each vector. */
  private static double[] degrees(double[] vectors) {
    double[] lonLat = new double[vectors.length / 3 * 2];
    for (int i = 0; i < lonLat.length / 2; i++) {
      double x = vectors[3 * i];
      double y = vectors[3 * i + 1];
      lonLat[2 * i] = Math.toDegrees(StrictMath.atan2(y, x));
      lonLat[2 * i + 1] =
          Math.toDegrees(StrictMath.atan2(vectors[3 * i + 2], Math.sqrt(x * x + y * y)));
    }
    return lonLat;
  }
}
