package io.holdfast.input.matrix;

import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.Matrix.Amounts;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.table.DistanceCells;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.NumberCells;
import io.holdfast.input.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a matrix from a table with a row for each origin and a column for each destination. */
public final class GridMatrix {
  private final NamedTable sheet;
  private final GridShape shape;
  private final Reading reading;
  private final Matrix matrix;
  private final int width;
  private final GridColumns columns;
  private final NumberCells numbers;
  private final DistanceCells cells;
  private final @Nullable IdTable rowLabels;
  private final List<String> skippedRows = new ArrayList<>();

  private GridMatrix(NamedTable sheet, GridShape shape) {
    this.sheet = sheet;
    this.shape = shape;
    reading = sheet.reading;
    sheet.hasHeader(shape.header());
    matrix = new Matrix(reading);
    width = sheet.width();
    columns = new GridColumns(sheet, shape);
    columns.amounts.forEach(
        (attribute, column) ->
            matrix.rows.amounts.put(attribute, new Amounts(sheet.name(column), reading.meter)));
    numbers =
        new NumberCells(
            sheet,
            IntStream.concat(
                Arrays.stream(columns.distances),
                columns.amounts.values().stream().mapToInt(column -> column)));
    cells = new DistanceCells(sheet, numbers);
    rowLabels = shape.labelColumn() >= 0 ? new IdTable(reading.meter) : null;
  }

  public static Matrix read(NamedTable sheet) {
    var reader = new GridMatrix(sheet, GridShape.of(sheet));
    sheet.read(
        row -> row.width() > 1 || reader.width == 1 || DistanceCells.isDistance(row.cell(0)),
        reader::row);
    return reader.finish();
  }

  private void row(Row row) {
    String pointer = "/matrix/" + matrix.rows.count;
    if (rowLabels != null) {
      String label = row.cell(shape.labelColumn());
      if (setAside(row, label)) {
        return;
      }
      label(rowLabels, label, row, pointer);
    }
    // A workbook leaves out the blanks at a row's end; in a text file they have their delimiters.
    if (row.width() > width || (row.typed() == null && row.cells().length < width)) {
      reading.fault(
          pointer,
          "Line %d has %s, but line %d has %d. Give one for each column, blank where it is unreachable."
              .formatted(
                  row.line(),
                  Wording.count(Math.max(row.width(), Math.min(width, row.cells().length)), "cell"),
                  sheet.first.line(),
                  width));
    }
    for (int i = 0; i < columns.distances.length; i++) {
      int site = i;
      matrix.add(cells.read(row, columns.distances[i], () -> pointer + "/" + site));
    }
    matrix.endRow(columns.distances.length, "/matrix");
    columns.amounts.forEach(
        (attribute, column) ->
            addAmount(
                attribute,
                Objects.requireNonNull(matrix.rows.amounts.get(attribute)),
                row,
                column));
  }

  /** Takes a row that is no place: one of capacities and the like, or the name of the labels. */
  private boolean setAside(Row row, String label) {
    if (columns.isLabel(label)) {
      return false;
    }
    if (matrix.rows.count == 0 && row.filled() == 1 && GridShape.describesRows(label)) {
      return true;
    }
    List<PlaceAttribute> uses = PlaceAmounts.usesOf(label, reading.fields);
    for (PlaceAttribute attribute : uses) {
      var amounts = new Amounts(label, reading.meter);
      Arrays.stream(columns.distances)
          .forEach(column -> addAmount(attribute, amounts, row, column));
      if (matrix.columns.amounts.put(attribute, amounts) != null) {
        amounts.fault = "The matrix has two rows %s. Keep one.".formatted(Wording.quote(label));
      }
    }
    boolean unused = uses.isEmpty() && PlaceAmounts.isNameOfOne(label);
    if (unused) {
      reading.meter.reserve(64 + 2L * label.length());
      skippedRows.add(label);
    }
    return unused || !uses.isEmpty();
  }

  private void addAmount(PlaceAttribute attribute, Amounts amounts, Row row, int column) {
    amounts.values.add(PlaceAmounts.read(attribute, amounts, row, column, numbers));
  }

  private Matrix finish() {
    if (!skippedRows.isEmpty()) {
      reading.warn(
          "lines-skipped",
          "These rows of the matrix are no places, and were skipped: %s. %s"
              .formatted(Wording.list(skippedRows), PlaceAmounts.HOW_TO_USE));
    }
    IdTable columnLabels = shape.header() ? columnLabels() : null;
    // A square matrix with labels on one side has the same places on the other.
    boolean square = matrix.rows.count == matrix.columns.count;
    matrix.rows.labels = rowLabels == null && square ? columnLabels : rowLabels;
    matrix.columns.labels = columnLabels == null && square ? rowLabels : columnLabels;
    if (rowLabels != null) {
      reading.used(DataKind.MATRIX, "labels", sheet.name(shape.labelColumn()));
    }
    matrix.unit = cells.hasSpans() ? "s" : null;
    matrix.finish();
    reading.stopIfFaulty();
    ColumnLabels.respell(matrix, reading);
    Triangle.complete(matrix, reading);
    return matrix;
  }

  private IdTable columnLabels() {
    var labels = new IdTable(reading.meter);
    for (int column : columns.distances) {
      label(labels, sheet.first.cell(column), sheet.first, "/matrix");
    }
    return labels;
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
                      : "The label " + Wording.quote(label) + " is repeated"));
    }
  }
}
