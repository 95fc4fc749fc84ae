package io.holdfast.input;

import org.jspecify.annotations.Nullable;

/** A network as it was read. Its nodes are numbered in order of first appearance. */
final class EdgeList {
  final IdTable nodes;
  final IntList from;
  final IntList to;
  final DoubleList lengths;
  @Nullable String unit;

  private final Reading reading;

  EdgeList(Reading reading) {
    this.reading = reading;
    nodes = new IdTable(reading.meter);
    from = new IntList(reading.meter);
    to = new IntList(reading.meter);
    lengths = new DoubleList(reading.meter);
  }

  void add(String start, String end, double length) {
    reading.limits.matrixCells().check(from.size() + 1L, "/edges", "edges");
    from.add(nodes.intern(reading.checkedId(start, "/edges")));
    to.add(nodes.intern(reading.checkedId(end, "/edges")));
    lengths.add(length + 0.0);
    reading.limits.points().check(nodes.size(), "/edges", "nodes");
  }

  /** Ends the list, which must not be empty. */
  EdgeList finish() {
    reading.stopIfFaulty();
    if (from.size() == 0) {
      throw reading.fatal(
          "/edges", "There are no edges. Give at least one, as [from, to, length].");
    }
    return this;
  }
}
