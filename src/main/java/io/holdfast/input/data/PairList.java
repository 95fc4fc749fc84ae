package io.holdfast.input.data;

import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.function.BiConsumer;

/** The origin and the destination of each trip in a list of trips, before they become a matrix. */
public final class PairList {
  private final Reading reading;
  private final MeteredInts from;
  private final MeteredInts to;
  private final IdTable originLabels;
  private final IdTable destinationLabels;
  private int origins;
  private int destinations;

  public PairList(Reading reading) {
    this.reading = reading;
    from = new MeteredInts(reading.meter);
    to = new MeteredInts(reading.meter);
    originLabels = new IdTable(reading.meter);
    destinationLabels = new IdTable(reading.meter);
  }

  /** Adds a trip by the labels of its ends, which are numbered in order of first appearance. */
  public void add(String origin, String destination) {
    add(
        originLabels.intern(reading.checkedId(origin, "/matrix")),
        destinationLabels.intern(reading.checkedId(destination, "/matrix")));
  }

  public void add(int origin, int destination) {
    reading.limits.matrixCells().check(size() + 1L, "/matrix", "cells in the matrix");
    reading.limits.points().check(Math.max(origin, destination) + 1L, "/matrix", "rows or columns");
    from.add(origin);
    to.add(destination);
    origins = Math.max(origins, origin + 1);
    destinations = Math.max(destinations, destination + 1);
  }

  public int size() {
    return from.size();
  }

  public int origin(int trip) {
    return from.get(trip);
  }

  public int destination(int trip) {
    return to.get(trip);
  }

  public boolean isLabelled() {
    return originLabels.size() > 0;
  }

  /** Whether some places are at both ends, and pairs of different places are missing. */
  public boolean mayBeNetwork() {
    int shared = originLabels.sharedWith(destinationLabels);
    return shared > 0 && size() < (long) origins * destinations - shared;
  }

  /**
   * Fills the matrix. A pair that is not listed is blank.
   *
   * @param fault is told of a trip that repeats an earlier one with another value
   */
  public void spread(Matrix matrix, MeteredDoubles values, BiConsumer<Integer, String> fault) {
    long cells = (long) origins * destinations;
    reading
        .limits
        .matrixCells()
        .check(cells, "/matrix", "cells in the matrix (origins times destinations)");
    matrix.rows.count = origins;
    matrix.columns.count = destinations;
    if (isLabelled()) {
      matrix.rows.labels = originLabels;
      matrix.columns.labels = destinationLabels;
    }
    matrix.hasRowList = false;
    matrix.cells.padTo(cells, Matrix.BLANK);
    for (int trip = 0; trip < size(); trip++) {
      long cell = (long) from.get(trip) * destinations + to.get(trip);
      double earlier = matrix.cells.get(cell);
      if (!Double.isNaN(earlier) && earlier != values.get(trip)) {
        fault.accept(
            trip,
            "The trip from %s to %s was given before, with another value. Keep one of the two."
                .formatted(
                    Wording.quote(matrix.rows.name(from.get(trip))),
                    Wording.quote(matrix.columns.name(to.get(trip)))));
      }
      matrix.cells.set(cell, values.get(trip) + 0.0);
    }
  }
}
