package io.holdfast.input;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a matrix from a table with a row for each origin and a column for each destination. */
final class GridMatrix {
  private final Sheet sheet;
  private final Reading reading;
  private final Matrix matrix;
  private final int firstColumn;
  private final int end;
  private final DistanceCells cells;
  private final @Nullable IdTable rowLabels;

  private GridMatrix(Sheet sheet, GridShape shape) {
    this.sheet = sheet;
    reading = sheet.reading;
    sheet.hasHeader(shape.header());
    matrix = new Matrix(reading);
    firstColumn = shape.rowLabels() ? 1 : 0;
    end = sheet.width();
    cells = new DistanceCells(sheet, new NumberCells(sheet, IntStream.range(firstColumn, end)));
    rowLabels = shape.rowLabels() ? new IdTable(reading.meter) : null;
    matrix.rows.labels = rowLabels;
  }

  static Matrix read(Sheet sheet) {
    GridShape shape = GridShape.of(sheet);
    var reader = new GridMatrix(sheet, shape);
    if (shape.header()) {
      reader.header();
    }
    sheet.read(
        row -> row.width() > 1 || reader.end == 1 || DistanceCells.isDistance(row.cell(0)),
        reader::row);
    Matrix matrix = reader.matrix.finish();
    if (matrix.rows.count == matrix.columns.count) {
      // A square matrix with labels on one side has the same places on the other.
      matrix.rows.labels = shape.rowLabels() ? matrix.rows.labels : matrix.columns.labels;
      matrix.columns.labels = shape.header() ? matrix.columns.labels : matrix.rows.labels;
    }
    sheet.reading.used(
        Content.MATRIX,
        "labels",
        shape.header()
            ? (shape.rowLabels() ? "first row and first column" : "first row")
            : shape.rowLabels() ? "first column" : "none");
    return matrix;
  }

  private void header() {
    var labels = new IdTable(reading.meter);
    for (int column = firstColumn; column < end; column++) {
      label(labels, sheet.first.cell(column), sheet.first, "/matrix");
    }
    matrix.columns.labels = labels;
  }

  private void label(IdTable labels, String label, Row row, String pointer) {
    if (label.isEmpty() || !labels.add(reading.checkedId(label, "/matrix"))) {
      reading.fault(
          pointer,
          "Line %d: %s. Give each row and each column a label of its own."
              .formatted(
                  row.line(),
                  label.isEmpty()
                      ? "A label is blank"
                      : "The label " + Text.quote(label) + " is repeated"));
    }
  }

  private void row(Row row) {
    String pointer = "/matrix/" + matrix.rows.count;
    if (rowLabels != null) {
      label(rowLabels, row.cell(0), row, pointer);
    }
    // A workbook leaves out the blanks at a row's end; in a text file they have their delimiters.
    if (row.width() > end || (row.typed() == null && row.cells().length < end)) {
      reading.fault(
          pointer,
          "Line %d has %s, but line %d has %d. Give one for each column, blank where it is unreachable."
              .formatted(
                  row.line(),
                  Text.count(Math.max(row.width(), Math.min(end, row.cells().length)), "cell"),
                  sheet.first.line(),
                  end));
    }
    for (int column = firstColumn; column < end; column++) {
      int site = column - firstColumn;
      matrix.add(cells.read(row, column, () -> pointer + "/" + site));
    }
    matrix.endRow(end - firstColumn, "/matrix");
  }
}
