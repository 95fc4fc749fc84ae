package io.holdfast.input.data;

import io.holdfast.input.fields.Reading;
import org.jspecify.annotations.Nullable;

/** A network as it was read. Its nodes are numbered in order of first appearance. */
public final class EdgeList {
  public final IdTable nodes;
  public final MeteredInts from;
  public final MeteredInts to;

  /** Each edge's length as it is listed; infinite if that way is closed. */
  public final MeteredDoubles lengths;

  /** The lengths of the ways back, as far as any are stated; NaN for one that is not. */
  public final MeteredDoubles backLengths;

  /** The column that says which way the edges run, if there is one. */
  public @Nullable String directionColumn;

  public @Nullable String unit;

  private final Reading reading;
  private boolean sameBothWays = true;

  public EdgeList(Reading reading) {
    this.reading = reading;
    nodes = new IdTable(reading.meter);
    from = new MeteredInts(reading.meter);
    to = new MeteredInts(reading.meter);
    lengths = new MeteredDoubles(reading.meter);
    backLengths = new MeteredDoubles(reading.meter);
  }

  /** Adds an edge that says nothing of its direction. */
  public void add(String start, String end, double length) {
    reading.limits.matrixCells().check(from.size() + 1L, "/edges", "edges");
    from.add(nodes.intern(reading.checkedId(start, "/edges")));
    to.add(nodes.intern(reading.checkedId(end, "/edges")));
    lengths.add(length + 0.0);
    reading.limits.points().check(nodes.size(), "/edges", "nodes");
  }

  /** Adds an edge with a length for each way, which is infinite if that way is closed. */
  public void add(String start, String end, double forward, double backward) {
    backLengths.padTo(from.size(), Double.NaN);
    backLengths.add(backward + 0.0);
    sameBothWays &= forward == backward;
    add(start, end, forward);
  }

  /** The length of the edge's way back, which is its own length unless another is stated. */
  public double backLength(int edge) {
    boolean stated = edge < backLengths.size() && !Double.isNaN(backLengths.get(edge));
    return stated ? backLengths.get(edge) : lengths.get(edge);
  }

  /** Whether no edge states a way back that differs from it. */
  public boolean isSameBothWays() {
    return sameBothWays;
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
