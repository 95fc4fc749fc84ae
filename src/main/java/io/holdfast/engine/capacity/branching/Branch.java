package io.holdfast.engine.capacity.branching;

/**
 * The plans that keep to the decisions of a node and to one more.
 *
 * @param bound none of them that was not offered yet costs less
 * @param multipliers the node's best, to start from
 */
record Branch(Node parent, int decision, double bound, float[] multipliers) {
  long bytes() {
    return 100 + 4L * (multipliers.length + parent.decisions.length);
  }
}
