package io.holdfast.engine.testing;

import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded spaces of every kind, full of ties and duplicates. */
public final class RandomSpaces {
  private static final List<Metric> METRICS = List.of(Metric.values());

  private RandomSpaces() {}

  /** Any kind: it may be asymmetric, break the triangle inequality and have unreachable pairs. */
  public static Space any(Random random, int points) {
    int sites = random.nextInt(3) == 0 ? 1 + random.nextInt(points + 1) : 0;
    return switch (random.nextInt(5)) {
      case 0 -> matrix(random, points, sites);
      case 1 -> network(random, points, sites, random.nextInt(3) > 0);
      case 2 -> oneWayNetwork(random, points, sites, random.nextInt(3) > 0);
      default -> coordinates(random, points, sites);
    };
  }

  /** A metric space in which every pair is reachable. With 0 sites, the sites are the points. */
  public static Space metric(Random random, int points, int sites) {
    return random.nextInt(4) == 0
        ? network(random, points, sites, true)
        : coordinates(random, points, sites);
  }

  /** Points uniform in the unit square, which are also the sites. */
  public static Space plane(Random random, int points) {
    return Spaces.coordinates(Metric.EUCLIDEAN, 2, random.doubles(2L * points).toArray(), null);
  }

  public static Space coordinates(Random random, int points, int sites) {
    Metric metric = METRICS.get(random.nextInt(METRICS.size()));
    int dimension = metric == Metric.HAVERSINE ? 2 : new int[] {1, 2, 2, 3, 11}[random.nextInt(5)];
    int grid = random.nextBoolean() ? 4 : 1000;
    return Spaces.coordinates(
        metric,
        dimension,
        onGrid(random, metric, points * dimension, grid),
        sites == 0 ? null : onGrid(random, metric, sites * dimension, grid));
  }

  private static double[] onGrid(Random random, Metric metric, int count, int grid) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      int step = random.nextInt(grid + 1);
      values[i] =
          switch (metric) {
            case HAVERSINE -> (i % 2 == 0 ? 360.0 : 180.0) * (step - grid / 2.0) / grid;
            case ANGULAR -> step - grid / 2.0 + 0.5;
            default -> step;
          };
    }
    return values;
  }

  public static Space matrix(Random random, int points, int sites) {
    double unreachable = random.nextBoolean() ? 0 : 0.25;
    int range = random.nextBoolean() ? 6 : 1000;
    double unit = random.nextBoolean() ? 1 : 0.1;
    boolean zeroDiagonal = sites == 0 && random.nextInt(4) > 0;
    double[][] columns = new double[sites == 0 ? points : sites][points];
    for (int site = 0; site < columns.length; site++) {
      Arrays.setAll(
          columns[site],
          point ->
              random.nextDouble() < unreachable
                  ? Double.POSITIVE_INFINITY
                  : unit * random.nextInt(range));
      if (zeroDiagonal) {
        columns[site][site] = 0;
      }
    }
    return Spaces.matrix(columns, sites == 0);
  }

  /** Its lengths are halves, so that a path's length does not depend on the order of adding. */
  public static Space network(Random random, int points, int sites, boolean connected) {
    int nodes = Math.max(points, sites) + random.nextInt(3);
    int edges = nodes - 1 + random.nextInt(nodes / 2 + 1);
    int[] from = new int[edges];
    int[] to = new int[edges];
    double[] lengths = new double[edges];
    for (int edge = 0; edge < edges; edge++) {
      boolean spanning = connected && edge < nodes - 1;
      from[edge] = spanning ? edge + 1 : random.nextInt(nodes);
      to[edge] = random.nextInt(spanning ? edge + 1 : nodes);
      lengths[edge] = random.nextInt(12) / 2.0;
    }
    return Spaces.network(
        nodes,
        from,
        to,
        lengths,
        distinct(random, nodes, points),
        sites == 0 ? null : distinct(random, nodes, sites));
  }

  /** Its lengths are halves too, and places often share a node. */
  public static Space oneWayNetwork(Random random, int points, int sites, boolean connected) {
    int nodes = 1 + Math.max(points, sites) * (1 + random.nextInt(6)) / 2;
    Arcs arcs = Arcs.random(random, nodes, connected);
    return Spaces.oneWayNetwork(
        nodes,
        arcs.from(),
        arcs.to(),
        arcs.lengths(),
        random.ints(points, 0, nodes).toArray(),
        sites == 0 ? null : random.ints(sites, 0, nodes).toArray());
  }

  /** So many distinct numbers below the bound, in random order. */
  public static int[] distinct(Random random, int bound, int count) {
    int[] all = Indices.upTo(bound);
    for (int i = 0; i < count; i++) {
      int other = i + random.nextInt(bound - i);
      int held = all[i];
      all[i] = all[other];
      all[other] = held;
    }
    return Arrays.copyOf(all, count);
  }
}
