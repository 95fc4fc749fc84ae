package io.holdfast.engine.space.graph;

import io.holdfast.engine.parallel.Parallel;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A smaller network with the same distances among some kept nodes. Each round removes nodes of low
 * degree, no two of them neighbours, and bypasses them with shortcuts. Dead ends and chains go
 * first, then junctions, until a round no longer makes searches faster.
 *
 * <p>Guarantee: every shortest path between remaining nodes survives, so distances change only by
 * the order in which lengths are added up. The result does not depend on the number of threads.
 *
 * <p>Cost: a bounded search from each node in each round, on a network that shrinks geometrically.
 *
 * <p>Paper: this is the node contraction of Geisberger, Sanders, Schultes and Delling, "Contraction
 * Hierarchies", 2008, without the hierarchy: the kept nodes are all that queries need.
 *
 * @param keptNodes the kept nodes in the order given, by their numbers in the smaller network
 */
public record Contraction(Graph graph, int[] keptNodes) {
  /** A round that saves less than this share of a search is the last. */
  private static final double LEAST_SAVING = 0.03;

  /** Nodes with more pairs of an arc in and an arc out would need too many shortcuts. */
  private static final int MOST_PAIRS = 144;

  /** The neighbours of a node with more arcs stay, which keeps each node's work small. */
  private static final int HUB_DEGREE = 48;

  /** Only this share of the nodes, those of lowest degree, may go in one round. */
  private static final double ELIGIBLE_SHARE = 0.7;

  /**
   * Contracts for about so many nanoseconds of counted work at most, or until the time expires.
   *
   * @param kept the nodes that must stay; they may repeat
   */
  public static Contraction of(
      Graph graph, int[] kept, double nanos, Parallel parallel, BooleanSupplier expired) {
    var best = new Contraction(graph, kept);
    for (double spent = 0; spent + best.graph.searchCost() < nanos; ) {
      var round = new Bypass(best.graph, removable(best.graph, best.keptNodes));
      Graph smaller = round.run(parallel, expired);
      double saving = 1 - smaller.searchCost() / best.graph.searchCost();
      if (saving > 0) {
        best =
            new Contraction(smaller, Arrays.stream(best.keptNodes).map(round::numberOf).toArray());
      }
      if (saving < LEAST_SAVING) {
        break;
      }
      spent += round.cost();
    }
    return best;
  }

  /** A set of nodes with no arc among them, chosen greedily by rising degree. */
  private static boolean[] removable(Graph graph, int[] kept) {
    boolean[] stays = new boolean[graph.nodeCount];
    int[] inDegree = new int[graph.nodeCount];
    for (int node : kept) {
      stays[node] = true;
    }
    for (int node = 0; node < graph.nodeCount; node++) {
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        inDegree[graph.heads[arc]]++;
        stays[graph.heads[arc]] |= graph.outDegree(node) > HUB_DEGREE;
      }
    }
    boolean[] removed = new boolean[graph.nodeCount];
    for (int node : eligible(graph, inDegree, stays)) {
      boolean free = !stays[node];
      for (int arc = graph.firstArc[node]; free && arc < graph.firstArc[node + 1]; arc++) {
        free = !removed[graph.heads[arc]];
      }
      removed[node] = free;
      for (int arc = graph.firstArc[node]; free && arc < graph.firstArc[node + 1]; arc++) {
        stays[graph.heads[arc]] = true;
      }
    }
    return removed;
  }

  /** The nodes that may go, by a counting sort on their pairs of arcs. */
  private static int[] eligible(Graph graph, int[] inDegree, boolean[] stays) {
    int[] pairs = new int[graph.nodeCount];
    int[] ends = new int[MOST_PAIRS + 2];
    for (int node = 0; node < pairs.length; node++) {
      long count = (long) inDegree[node] * graph.outDegree(node);
      pairs[node] = stays[node] || count > MOST_PAIRS ? -1 : (int) count;
      if (pairs[node] >= 0) {
        ends[pairs[node] + 1]++;
      }
    }
    for (int count = 0; count <= MOST_PAIRS; count++) {
      ends[count + 1] += ends[count];
    }
    int[] order = new int[ends[MOST_PAIRS + 1]];
    for (int node = 0; node < pairs.length; node++) {
      if (pairs[node] >= 0) {
        order[ends[pairs[node]]++] = node;
      }
    }
    return order.length == 0
        ? order
        : Arrays.copyOf(order, ends[pairs[order[(int) (ELIGIBLE_SHARE * order.length)]]]);
  }
}
