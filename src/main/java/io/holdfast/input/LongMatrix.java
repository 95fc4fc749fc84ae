package io.holdfast.input;

import io.holdfast.input.Matrix.Axis;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads a matrix in long form: a row for each pair. A pair without a row counts as blank. */
final class LongMatrix {
  private final Sheet sheet;
  private final Reading reading;
  private final Matrix matrix;
  private final IdTable origins;
  private final IdTable destinations;
  private final IntList from;
  private final IntList to;
  private final IntList lines;
  private final DoubleList values;
  private final int weight;
  private final PairColumns columns;

  private LongMatrix(Sheet sheet, Data data) {
    this.sheet = sheet;
    reading = sheet.reading;
    matrix = new Matrix(reading);
    origins = new IdTable(reading.meter);
    destinations = new IdTable(reading.meter);
    from = new IntList(reading.meter);
    to = new IntList(reading.meter);
    lines = new IntList(reading.meter);
    values = new DoubleList(reading.meter);
    weight = data.has(Content.POINTS) ? -1 : sheet.named(Field.WEIGHT_COLUMN);
    columns = new PairColumns(sheet, Content.MATRIX, weight);
  }

  /** Takes whether it is only a guess that the table is a matrix. */
  static Matrix read(Sheet sheet, boolean guessed, Data data) {
    var reader = new LongMatrix(sheet, data);
    reader.columns.read(reader::pair);
    sheet.reading.stopIfFaulty();
    return reader.spread(guessed);
  }

  private void pair(
      Row row, Supplier<String> pointer, String origin, String destination, double value) {
    reading.limits.matrixCells().check(from.size() + 1L, "/matrix", "cells in the matrix");
    int start = origins.intern(reading.checkedId(origin, "/matrix"));
    int end = destinations.intern(reading.checkedId(destination, "/matrix"));
    from.add(start);
    to.add(end);
    lines.add(row.line());
    values.add(value);
    if (weight >= 0) {
      double amount = columns.numbers.read(row, weight);
      if (!Reading.isAmount(amount)) {
        reading.fault(
            pointer.get(),
            "Line "
                + row.line()
                + ": "
                + (Double.isNaN(amount)
                    ? sheet.noNumber(row, weight)
                    : Reading.amountFault("weight", amount)));
      }
      weigh(matrix.rows, start, origin, amount);
      weigh(matrix.columns, end, destination, amount);
    }
  }

  /** Which end are the points is settled later, so both are given the weight. */
  private void weigh(Axis axis, int index, String label, double amount) {
    DoubleList weights =
        Objects.requireNonNullElseGet(axis.weights, () -> new DoubleList(reading.meter));
    axis.weights = weights;
    if (index == weights.size()) {
      weights.add(amount);
    } else if (axis.weightClash == null && weights.get(index) != amount) {
      axis.weightClash =
          "The column %s gives the point %s more than one weight. If the points are the other end of the trips, say so in 'direction': toSites or fromSites."
              .formatted(Text.quote(sheet.name(weight)), Text.quote(label));
    }
  }

  private Matrix spread(boolean guessed) {
    long cells = (long) origins.size() * destinations.size();
    int shared = origins.sharedWith(destinations);
    if (guessed && shared > 0 && from.size() < cells - shared) {
      throw reading.fatal(
          Field.CONTENT.pointer(),
          "The table lists only some pairs of its places. Give content=edges if they are the edges of a network, or content=matrix if the other pairs are unreachable.");
    }
    reading
        .limits
        .matrixCells()
        .check(cells, "/matrix", "cells in the matrix (origins times destinations)");
    matrix.rows.count = origins.size();
    matrix.rows.labels = origins;
    matrix.columns.count = destinations.size();
    matrix.columns.labels = destinations;
    matrix.hasRowList = false;
    matrix.unit = columns.unit();
    matrix.cells.padTo(cells, Matrix.BLANK);
    for (int pair = 0; pair < from.size(); pair++) {
      long cell = (long) from.get(pair) * destinations.size() + to.get(pair);
      double earlier = matrix.cells.get(cell);
      if (!Double.isNaN(earlier) && earlier != values.get(pair)) {
        reading.fault(
            "/matrix/" + pair,
            "Line %d: The trip from %s to %s was given before, with another value. Keep one of the two rows."
                .formatted(
                    lines.get(pair),
                    Text.quote(origins.get(from.get(pair))),
                    Text.quote(destinations.get(to.get(pair)))));
      }
      matrix.cells.set(cell, values.get(pair) + 0.0);
    }
    if (weight >= 0) {
      reading.used(Content.MATRIX, "weight", sheet.name(weight));
    }
    return matrix.finish();
  }
}
