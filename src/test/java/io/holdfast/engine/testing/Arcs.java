package io.holdfast.engine.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A one-way network as a plain list, with shortest paths that share no code with the engine. */
public record Arcs(int nodes, int[] from, int[] to, double[] lengths) {
  /**
   * A ring through all nodes if it is connected, some of it two-way, and random arcs with loops and
   * repeats. The lengths are halves, so that a sum does not depend on the order of adding.
   */
  public static Arcs random(Random random, int nodes, boolean connected) {
    var from = IntStream.builder();
    var to = IntStream.builder();
    for (int node = 0; node < nodes; node++) {
      int next = (node + 1) % nodes;
      if (connected || random.nextInt(5) > 0) {
        from.add(node);
        to.add(next);
      }
      if (random.nextBoolean()) {
        from.add(next);
        to.add(node);
      }
      if (random.nextInt(3) == 0) {
        from.add(node);
        to.add(random.nextInt(nodes));
      }
    }
    int[] tails = from.build().toArray();
    double[] lengths = random.ints(tails.length, 0, 12).mapToDouble(half -> half / 2.0).toArray();
    return new Arcs(nodes, tails, to.build().toArray(), lengths);
  }

  /** The distance to each node, by Dijkstra's method without a queue. */
  public double[] distancesFrom(int source) {
    double[] distances = new double[nodes];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    boolean[] settled = new boolean[nodes];
    for (int node = source; node >= 0; node = nearestUnsettled(distances, settled)) {
      settled[node] = true;
      for (int arc = 0; arc < from.length; arc++) {
        if (from[arc] == node) {
          distances[to[arc]] = Math.min(distances[to[arc]], distances[node] + lengths[arc]);
        }
      }
    }
    return distances;
  }

  private static int nearestUnsettled(double[] distances, boolean[] settled) {
    int nearest = -1;
    for (int node = 0; node < distances.length; node++) {
      if (!settled[node] && (nearest < 0 || distances[node] < distances[nearest])) {
        nearest = node;
      }
    }
    return nearest;
  }
}
