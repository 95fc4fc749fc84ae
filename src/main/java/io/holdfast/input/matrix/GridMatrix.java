package io.holdfast.input.matrix;

import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.MeteredInts;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.DistanceCells;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.NumberCells;
import io.holdfast.input.table.Row;
import io.holdfast.input.table.SkippedLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a matrix from a table with a row for each origin and a column for each destination. */
public final class GridMatrix {
  private final NamedTable sheet;
  private final GridShape shape;
  private final Reading reading;
  private final Matrix matrix;
  private final int width;

  /** The table's columns that hold distances. */
  private final int[] columns;

  private final DistanceCells cells;
  private final @Nullable IdTable rowLabels;

  private GridMatrix(NamedTable sheet, GridShape shape) {
    this.sheet = sheet;
    this.shape = shape;
    reading = sheet.reading;
    sheet.hasHeader(shape.header());
    matrix = new Matrix(reading);
    width = sheet.width();
    columns = distanceColumns();
    cells = new DistanceCells(sheet, new NumberCells(sheet, Arrays.stream(columns)));
    rowLabels = shape.labelColumn() >= 0 ? new IdTable(reading.meter) : null;
  }

  public static Matrix read(NamedTable sheet) {
    var reader = new GridMatrix(sheet, GridShape.of(sheet));
    sheet.read(
        row -> row.width() > 1 || reader.width == 1 || DistanceCells.isDistance(row.cell(0)),
        reader::row);
    return reader.finish();
  }

  /** Leaves out the labels, and says so of a named column of remarks or totals. */
  private int[] distanceColumns() {
    Set<String> places =
        sheet.sample.stream()
            .map(row -> shape.labelColumn() < 0 ? "" : row.cell(shape.labelColumn()))
            .collect(Collectors.toSet());
    List<String> skipped = new ArrayList<>();
    var kept = new MeteredInts(reading.meter);
    for (int column = 0; column < width; column++) {
      if (column == shape.labelColumn()) {
        continue;
      }
      if ((shape.header() && !places.contains(sheet.name(column)) && holdsRemarks(column))
          || isTotal(column)) {
        skipped.add(sheet.name(column));
      } else {
        kept.add(column);
      }
    }
    if (!skipped.isEmpty()) {
      reading.warn(
          "columns-skipped",
          "These columns of the matrix hold text or totals, and were skipped: "
              + Wording.list(skipped)
              + ".");
    }
    return kept.toArray();
  }

  private boolean isTotal(int column) {
    return column == width - 1 && SkippedLines.isTotal(sheet.name(column));
  }

  private boolean holdsRemarks(int column) {
    return sheet.sample.stream()
            .noneMatch(row -> row.cell(column).chars().anyMatch(Character::isDigit))
        && sheet.sample.stream().filter(row -> !DistanceCells.isDistance(row.cell(column))).count()
            >= 2;
  }

  private void row(Row row) {
    String pointer = "/matrix/" + matrix.rows.count;
    if (rowLabels != null) {
      label(rowLabels, row.cell(shape.labelColumn()), row, pointer);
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
    for (int i = 0; i < columns.length; i++) {
      int site = i;
      matrix.add(cells.read(row, columns[i], () -> pointer + "/" + site));
    }
    matrix.endRow(columns.length, "/matrix");
  }

  private Matrix finish() {
    IdTable columnLabels = shape.header() ? columnLabels() : null;
    // A square matrix with labels on one side has the same places on the other.
    boolean square = matrix.rows.count == matrix.columns.count;
    matrix.rows.labels = rowLabels == null && square ? columnLabels : rowLabels;
    matrix.columns.labels = columnLabels == null && square ? rowLabels : columnLabels;
    if (rowLabels != null) {
      reading.used(DataKind.MATRIX, "labels", sheet.name(shape.labelColumn()));
    }
    return matrix.finish();
  }

  /**
   * A label that differs from one row's only in case, or in how an accent is encoded, becomes that
   * row's.
   */
  private IdTable columnLabels() {
    List<String> given = Arrays.stream(columns).mapToObj(sheet.first::cell).toList();
    Map<String, String> respelt = new HashMap<>();
    IdTable rows = rowLabels;
    if (rows != null
        && rows.size() <= 2L * given.size()
        && !given.stream().allMatch(rows::contains)) {
      Set<String> exact = new HashSet<>(given);
      rows.toList().stream()
          .filter(row -> !exact.contains(row))
          .forEach(row -> respelt.put(ColumnNames.fold(row), row));
    }
    var labels = new IdTable(reading.meter);
    for (String label : given) {
      String row =
          rows == null || rows.contains(label) ? null : respelt.remove(ColumnNames.fold(label));
      if (row != null) {
        reading.warn(
            "labels-respelt",
            "Some column labels differ from a row's only in case or in how an accent is encoded. They were taken to be the same place.");
      }
      label(labels, row == null ? label : row, sheet.first, "/matrix");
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
