package io.holdfast.input.matrix;

import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.Matrix.Axis;
import io.holdfast.input.data.MeteredDoubles;
import io.holdfast.input.data.MeteredInts;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.geography.DataSources;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Row;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads a matrix in long form: a row for each pair. A pair without a row counts as blank. */
public final class LongMatrix {
  private final NamedTable sheet;
  private final Reading reading;
  private final Matrix matrix;
  private final IdTable origins;
  private final IdTable destinations;
  private final MeteredInts from;
  private final MeteredInts to;
  private final MeteredInts lines;
  private final MeteredDoubles values;
  private final int weight;
  private final PairColumns columns;

  private LongMatrix(NamedTable sheet, DataSources data) {
    this.sheet = sheet;
    reading = sheet.reading;
    matrix = new Matrix(reading);
    origins = new IdTable(reading.meter);
    destinations = new IdTable(reading.meter);
    from = new MeteredInts(reading.meter);
    to = new MeteredInts(reading.meter);
    lines = new MeteredInts(reading.meter);
    values = new MeteredDoubles(reading.meter);
    weight = data.has(DataKind.POINTS) ? -1 : sheet.named(Field.WEIGHT_COLUMN);
    columns = new PairColumns(sheet, DataKind.MATRIX, weight);
  }

  /** Takes whether it is only a guess that the table is a matrix. */
  public static Matrix read(NamedTable sheet, boolean guessed, DataSources data) {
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
    MeteredDoubles weights =
        Objects.requireNonNullElseGet(axis.weights, () -> new MeteredDoubles(reading.meter));
    axis.weights = weights;
    if (index == weights.size()) {
      weights.add(amount);
    } else if (axis.weightClash == null && weights.get(index) != amount) {
      axis.weightClash =
          "The column %s gives the point %s more than one weight. If the points are the other end of the trips, say so in 'direction': toSites or fromSites."
              .formatted(Wording.quote(sheet.name(weight)), Wording.quote(label));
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
                    Wording.quote(origins.get(from.get(pair))),
                    Wording.quote(destinations.get(to.get(pair)))));
      }
      matrix.cells.set(cell, values.get(pair) + 0.0);
    }
    if (weight >= 0) {
      reading.used(DataKind.MATRIX, "weight", sheet.name(weight));
    }
    return matrix.finish();
  }
}
