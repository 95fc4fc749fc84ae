package io.holdfast.engine.space;

import java.util.Arrays;

/** The points, or the sites, that stand on each node of a network. */
final class Occupants {
  private final int[] first;
  private final int[] next;

  /** Takes each place's node. */
  Occupants(int nodeCount, int[] nodes) {
    this(nodeCount, nodes, Indices.upTo(nodes.length));
  }

  /** Holds only the chosen places. */
  Occupants(int nodeCount, int[] nodes, int[] chosen) {
    first = new int[nodeCount];
    next = new int[nodes.length];
    Arrays.fill(first, -1);
    boolean[] held = new boolean[nodes.length];
    for (int place : chosen) {
      if (!held[place]) {
        held[place] = true;
        next[place] = first[nodes[place]];
        first[nodes[place]] = place;
      }
    }
  }

  /** A place on the node, or -1. */
  int first(int node) {
    return first[node];
  }

  /** The next place on the same node, or -1. */
  int next(int place) {
    return next[place];
  }
}
