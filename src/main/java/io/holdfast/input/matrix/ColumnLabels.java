package io.holdfast.input.matrix;

import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.Spellings;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.stream.IntStream;

/** Gives a matrix's columns the labels of its rows where they are only spelt otherwise. */
public final class ColumnLabels {
  private ColumnLabels() {}

  /**
   * A difference of case or of how an accent is encoded never parts two places. Another spelling,
   * such as X101 for 101, counts as the same only if that makes the matrix square, with nothing
   * from each place to itself.
   */
  public static void respell(Matrix matrix, Reading reading) {
    IdTable rows = matrix.rows.labels;
    IdTable columns = matrix.columns.labels;
    if (rows == null
        || columns == null
        || rows.size() > 2L * columns.size()
        || columns.sharedWith(rows) == Math.min(rows.size(), columns.size())) {
      return;
    }
    var spellings = new Spellings(rows, reading.meter);
    int[] rowOf =
        IntStream.range(0, columns.size())
            .map(column -> spellings.indexOf(columns.get(column)))
            .toArray();
    boolean square =
        rows.size() == columns.size()
            && IntStream.range(0, rowOf.length)
                .allMatch(column -> rowOf[column] >= 0 && !(matrix.get(rowOf[column], column) > 0));
    var respelt = new IdTable(reading.meter);
    String example = null;
    for (int column = 0; column < rowOf.length; column++) {
      String label = columns.get(column);
      String row = rowOf[column] < 0 ? label : rows.get(rowOf[column]);
      boolean same =
          !columns.contains(row)
              && !respelt.contains(row)
              && (square || Spellings.fold(row).equals(Spellings.fold(label)));
      respelt.add(same ? row : label);
      example =
          same && example == null ? Wording.quote(label) + " for " + Wording.quote(row) : example;
    }
    if (example != null) {
      matrix.columns.labels = respelt;
      reading.warn(
          "labels-respelt",
          "Some column labels are spelt otherwise than a row's, such as %s. They were taken to be the same place."
              .formatted(example));
    }
  }
}
