package io.holdfast.engine.capacity.branching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was decided at one node of the tree, beyond the decisions above it. */
final class Node {
  private final @Nullable Node parent;
  final int[] decisions;

  Node(@Nullable Node parent, int[] decisions) {
    this.parent = parent;
    this.decisions = decisions;
  }

  /** The nodes from the root to this one. */
  List<Node> path() {
    var path = new ArrayList<Node>();
    for (Node at = this; at != null; at = at.parent) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }
}
