package io.holdfast.input.matrix;

import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.Matrix.Amounts;
import io.holdfast.input.data.Matrix.Axis;
import io.holdfast.input.data.MeteredDoubles;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Completes a distance chart that gives each pair of places once, for both ways. The other half may
 * be blank, absent or all 0, and a chart without a diagonal lacks one row and one column.
 */
public final class Triangle {
  private static final int FEWEST_PLACES = 3;

  /** A chart may have a few gaps. One with many is a list of the trips that are possible. */
  private static final double LEAST_SHARE_GIVEN = 0.9;

  private final Matrix matrix;
  private final Reading reading;
  private final @Nullable IdTable labels;
  private final int[] rowOf;
  private final int[] columnOf;

  private Triangle(Matrix matrix, @Nullable IdTable labels, Reading reading) {
    this.matrix = matrix;
    this.labels = labels;
    this.reading = reading;
    rowOf = positions(matrix.rows);
    columnOf = positions(matrix.columns);
  }

  public static void complete(Matrix matrix, Reading reading) {
    if (matrix.rows.count != matrix.columns.count || reading.faultCount() > 0) {
      return;
    }
    var triangle = new Triangle(matrix, allLabels(matrix, reading), reading);
    int places = triangle.rowOf.length;
    if (places >= FEWEST_PLACES
        && places <= matrix.rows.count + 1
        && triangle.givesEachPairOnce()) {
      triangle.mirror();
    }
  }

  /** The labels of both sides, in the order of the side that has the first place. */
  private static @Nullable IdTable allLabels(Matrix matrix, Reading reading) {
    IdTable rows = matrix.rows.labels;
    IdTable columns = matrix.columns.labels;
    if (rows == null || columns == null) {
      return null;
    }
    var all = new IdTable(reading.meter);
    for (IdTable side :
        rows.contains(columns.get(0)) ? List.of(rows, columns) : List.of(columns, rows)) {
      IntStream.range(0, side.size()).forEach(index -> all.add(side.get(index)));
    }
    return all;
  }

  private int[] positions(Axis axis) {
    IdTable all = labels;
    IdTable own = axis.labels;
    return all == null || own == null
        ? IntStream.range(0, axis.count).toArray()
        : IntStream.range(0, all.size()).map(place -> own.indexOf(all.get(place))).toArray();
  }

  private double cell(int from, int to) {
    return rowOf[from] < 0 || columnOf[to] < 0
        ? Matrix.BLANK
        : matrix.get(rowOf[from], columnOf[to]);
  }

  private boolean givesEachPairOnce() {
    int places = rowOf.length;
    var starts = new BitSet();
    var ends = new BitSet();
    long given = 0;
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        if (cell(from, to) > 0) {
          if (cell(to, from) > 0) {
            return false;
          }
          given++;
          starts.set(from);
          ends.set(to);
        }
      }
    }
    // In a ring of one-way trips every place is both a start and an end.
    return given >= LEAST_SHARE_GIVEN * places * (places - 1) / 2
        && starts.cardinality() < places
        && ends.cardinality() < places;
  }

  private void mirror() {
    int places = rowOf.length;
    reading.limits.matrixCells().check((long) places * places, "/matrix", "cells in the matrix");
    var cells = new MeteredDoubles(reading.meter);
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        double there = cell(from, to);
        cells.add(
            from == to ? 0 : Double.isNaN(there) || cell(to, from) > 0 ? cell(to, from) : there);
      }
    }
    matrix.cells = cells;
    matrix.hasRowList &= IntStream.range(0, places).allMatch(place -> rowOf[place] == place);
    rearrange(matrix.rows, rowOf);
    rearrange(matrix.columns, columnOf);
    reading.warn(
        "triangle-mirrored",
        "The matrix gives each pair of places only once, so each value was taken for both ways. If the other ways are impossible, write inf there.");
  }

  private void rearrange(Axis axis, int[] formerly) {
    axis.count = formerly.length;
    axis.labels = labels;
    axis.amounts.replaceAll(
        (attribute, amounts) -> {
          var moved = new Amounts(amounts.name, reading.meter);
          moved.fault = amounts.fault;
          for (int place = 0; place < formerly.length; place++) {
            moved.values.add(
                formerly[place] < 0 ? Double.NaN : amounts.values.get(formerly[place]));
            if (formerly[place] < 0) {
              moved.fault =
                  "The matrix gives no %s for %s. Add its trip to itself."
                      .formatted(Wording.quote(amounts.name), Wording.quote(axis.name(place)));
            }
          }
          return moved;
        });
  }
}
