package io.holdfast.input.roads.snapping;

import java.util.Arrays;

/**
 * The groups of nodes within which a traveller can get from any node to any other.
 *
 * <p>Cost: linear in the map. Paper: Tarjan, "Depth-first search and linear graph algorithms",
 * 1972; here with a stack of its own, since a road may be a million nodes deep.
 */
final class StrongComponents {
  private final int[] firstArc;
  private final int[] heads;
  private final int[] component;
  private final int[] visitNumber;
  private final int[] lowest;
  private final int[] nextArc;
  private final int[] path;
  private final int[] unassigned;
  private int visits;
  private int depth;
  private int unassignedCount;

  private StrongComponents(Travel travel) {
    int nodes = travel.map().nodeCount();
    firstArc = new int[nodes + 1];
    forEachArc(travel, (tail, head) -> firstArc[tail + 1]++);
    for (int node = 0; node < nodes; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    heads = new int[firstArc[nodes]];
    int[] next = firstArc.clone();
    forEachArc(travel, (tail, head) -> heads[next[tail]++] = head);
    nextArc = next;
    component = new int[nodes];
    Arrays.fill(component, -1);
    visitNumber = new int[nodes];
    lowest = new int[nodes];
    path = new int[nodes];
    unassigned = new int[nodes];
  }

  /** For each node its component, named by one of that component's nodes. */
  static int[] of(Travel travel) {
    var search = new StrongComponents(travel);
    for (int node = 0; node < search.component.length; node++) {
      if (search.visitNumber[node] == 0) {
        search.explore(node);
      }
    }
    return search.component;
  }

  private interface ArcVisitor {
    void visit(int tail, int head);
  }

  private static void forEachArc(Travel travel, ArcVisitor visitor) {
    for (int edge = 0; edge < travel.map().edgeCount(); edge++) {
      if (travel.isOpen(edge, false)) {
        visitor.visit(travel.map().from(edge), travel.map().to(edge));
      }
      if (travel.isOpen(edge, true)) {
        visitor.visit(travel.map().to(edge), travel.map().from(edge));
      }
    }
  }

  private void explore(int root) {
    enter(root);
    while (depth > 0) {
      int node = path[depth - 1];
      if (nextArc[node] == firstArc[node + 1]) {
        leave(node);
        continue;
      }
      int head = heads[nextArc[node]++];
      if (visitNumber[head] == 0) {
        enter(head);
      } else if (component[head] < 0) {
        lowest[node] = Math.min(lowest[node], visitNumber[head]);
      }
    }
  }

  private void enter(int node) {
    visitNumber[node] = ++visits;
    lowest[node] = visits;
    nextArc[node] = firstArc[node];
    path[depth++] = node;
    unassigned[unassignedCount++] = node;
  }

  private void leave(int node) {
    if (--depth > 0) {
      lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[node]);
    }
    while (lowest[node] == visitNumber[node] && component[node] < 0) {
      component[unassigned[--unassignedCount]] = node;
    }
  }
}
