package io.holdfast.engine.space.graph;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** A network of arcs, and Dijkstra's search along them. Its arrays must not be changed. */
public final class Graph {
  public final int nodeCount;

  /** Node {@code n}'s arcs are those from {@code firstArc[n]} up to {@code firstArc[n + 1]}. */
  public final int[] firstArc;

  public final int[] heads;
  public final double[] lengths;

  private final boolean twoWay;
  private volatile @Nullable Graph reversed;

  /** Searches that have ended lend their arrays to the next, so a short search stays cheap. */
  private final Queue<Search> idle = new ConcurrentLinkedQueue<>();

  /** What a search does after it has reached a node. */
  public enum Step {
    GO_ON,
    /** Follow no arc out of this node. */
    SKIP,
    STOP
  }

  /** Is told of each node by rising distance. */
  public interface Visitor {
    Step reach(int node, double distance);
  }

  Graph(int[] firstArc, int[] heads, double[] lengths, boolean twoWay) {
    nodeCount = firstArc.length - 1;
    this.firstArc = firstArc;
    this.heads = heads;
    this.lengths = lengths;
    this.twoWay = twoWay;
  }

  /** The network with an arc for each edge, and one back too if it is two-way. */
  public static Graph of(
      int nodeCount, int[] from, int[] to, double[] edgeLengths, boolean twoWay) {
    int[] firstArc = new int[nodeCount + 1];
    for (int edge = 0; edge < from.length; edge++) {
      firstArc[from[edge] + 1]++;
      if (twoWay) {
        firstArc[to[edge] + 1]++;
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    int[] heads = new int[firstArc[nodeCount]];
    double[] lengths = new double[heads.length];
    int[] next = firstArc.clone();
    for (int edge = 0; edge < from.length; edge++) {
      heads[next[from[edge]]] = to[edge];
      lengths[next[from[edge]]++] = edgeLengths[edge];
      if (twoWay) {
        heads[next[to[edge]]] = from[edge];
        lengths[next[to[edge]]++] = edgeLengths[edge];
      }
    }
    return new Graph(firstArc, heads, lengths, twoWay);
  }

  /** Whether every trip is known to be as long as the trip back. */
  public boolean isTwoWay() {
    return twoWay;
  }

  /** The network in which a search finds the distances to its source, and not from it. */
  public Graph reversed() {
    Graph known = twoWay ? this : reversed;
    return known != null ? known : reverse();
  }

  private synchronized Graph reverse() {
    Graph known = reversed;
    if (known == null) {
      int[] tails = new int[heads.length];
      for (int node = 0; node < nodeCount; node++) {
        Arrays.fill(tails, firstArc[node], firstArc[node + 1], node);
      }
      known = of(nodeCount, heads, tails, lengths, false);
      known.reversed = this;
      reversed = known;
    }
    return known;
  }

  /** About how many nanoseconds a search of the whole network takes. */
  public double searchCost() {
    return 50.0 * nodeCount + 5.0 * heads.length;
  }

  int outDegree(int node) {
    return firstArc[node + 1] - firstArc[node];
  }

  /** Follows the arcs from the source. */
  public void search(int source, Visitor visitor) {
    search(new int[] {source}, visitor);
  }

  /** The same from several sources at once: each node is reached from the nearest. */
  public void search(int[] sources, Visitor visitor) {
    Search lent = idle.poll();
    Search search = lent == null ? new Search() : lent;
    search.run(sources, visitor);
    idle.add(search);
  }

  private final class Search {
    private final double[] best = new double[nodeCount];
    private final int[] touched = new int[nodeCount];
    private final NodeHeap heap = new NodeHeap();
    private int touchedCount;

    Search() {
      Arrays.fill(best, Double.POSITIVE_INFINITY);
    }

    void run(int[] sources, Visitor visitor) {
      for (int source : sources) {
        relax(source, 0);
      }
      while (!heap.isEmpty()) {
        double distance = heap.topKey();
        int node = heap.pop();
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
