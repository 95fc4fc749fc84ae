package io.holdfast.engine.space;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** An undirected network, and Dijkstra's search from one of its nodes. */
final class Graph {
  final int nodeCount;

  /** Node {@code n}'s arcs are those from {@code firstArc[n]} up to {@code firstArc[n + 1]}. */
  final int[] firstArc;

  final int[] heads;
  final double[] lengths;

  /** Searches that have ended lend their arrays to the next, so a short search stays cheap. */
  private final Queue<Search> idle = new ConcurrentLinkedQueue<>();

  /** What a search does after it has reached a node. */
  enum Step {
    GO_ON,
    /** Follow no edge out of this node. */
    SKIP,
    STOP
  }

  /** Is told of each node by rising distance. */
  interface Visitor {
    Step reach(int node, double distance);
  }

  Graph(int nodeCount, int[] from, int[] to, double[] edgeLengths) {
    this.nodeCount = nodeCount;
    firstArc = new int[nodeCount + 1];
    for (int edge = 0; edge < from.length; edge++) {
      firstArc[from[edge] + 1]++;
      firstArc[to[edge] + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    heads = new int[firstArc[nodeCount]];
    lengths = new double[heads.length];
    int[] next = firstArc.clone();
    for (int edge = 0; edge < from.length; edge++) {
      heads[next[from[edge]]] = to[edge];
      lengths[next[from[edge]]++] = edgeLengths[edge];
      heads[next[to[edge]]] = from[edge];
      lengths[next[to[edge]]++] = edgeLengths[edge];
    }
  }

  void search(int source, Visitor visitor) {
    Search lent = idle.poll();
    Search search = lent == null ? new Search() : lent;
    search.run(source, visitor);
    idle.add(search);
  }

  private final class Search {
    private final double[] best = new double[nodeCount];
    private final int[] touched = new int[nodeCount];
    private final MinHeap heap = new MinHeap();
    private int touchedCount;

    Search() {
      Arrays.fill(best, Double.POSITIVE_INFINITY);
    }

    void run(int source, Visitor visitor) {
      relax(source, 0);
      while (!heap.isEmpty()) {
        double distance = heap.topKey();
        int node = (int) heap.pop();
        Step step = distance > best[node] ? Step.SKIP : visitor.reach(node, distance);
        if (step == Step.STOP) {
          heap.clear();
        } else if (step == Step.GO_ON) {
          for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
            relax(heads[arc], distance + lengths[arc]);
          }
        }
      }
      while (touchedCount > 0) {
        best[touched[--touchedCount]] = Double.POSITIVE_INFINITY;
      }
    }

    private void relax(int node, double distance) {
      if (distance < best[node]) {
        if (best[node] == Double.POSITIVE_INFINITY) {
          touched[touchedCount++] = node;
        }
        best[node] = distance;
        heap.push(distance, node);
      }
    }
  }
}
