package io.holdfast.input.data;

import io.holdfast.input.fields.Reading;
import org.jspecify.annotations.Nullable;

/** A network as it was read. Its nodes are numbered in order of first appearance. */
public final class EdgeList {
  public final IdTable nodes;
  public final MeteredInts from;
  public final MeteredInts to;
  public final MeteredDoubles lengths;
  public @Nullable String unit;

  private final Reading reading;

  public EdgeList(Reading reading) {
    this.reading = reading;
    nodes = new IdTable(reading.meter);
    from = new MeteredInts(reading.meter);
    to = new MeteredInts(reading.meter);
    lengths = new MeteredDoubles(reading.meter);
  }

  public void add(String start, String end, double length) {
    reading.limits.matrixCells().check(from.size() + 1L, "/edges", "edges");
    from.add(nodes.intern(reading.checkedId(start, "/edges")));
    to.add(nodes.intern(reading.checkedId(end, "/edges")));
    lengths.add(length + 0.0);
    reading.limits.points().check(nodes.size(), "/edges", "nodes");
  }

  /** Ends the list, which must not be empty. */
  public EdgeList finish() {
    reading.stopIfFaulty();
    if (from.size() == 0) {
      throw reading.fatal(
          "/edges", "There are no edges. Give at least one, as [from, to, length].");
    }
    return this;
  }
}
