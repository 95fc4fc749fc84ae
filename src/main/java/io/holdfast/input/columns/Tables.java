package io.holdfast.input.columns;

import io.holdfast.input.Part;
import io.holdfast.input.csv.Delimiters;
import io.holdfast.input.data.EdgeList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.file.Formats;
import io.holdfast.input.file.Formats.Format;
import io.holdfast.input.geography.DataSources;
import io.holdfast.input.matrix.GridMatrix;
import io.holdfast.input.matrix.GridShape;
import io.holdfast.input.matrix.LongMatrix;
import io.holdfast.input.matrix.PairColumns;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.workbook.WorkbookTable;

/** Opens a CSV file or a workbook, and hands it to the reader for what it holds. */
public final class Tables {
  private static final String KEEP_LINE_ENDS =
      "With curl, send a file by --data-binary @FILE, since -d removes its line ends.";

  private Tables() {}

  public static void register(Part part, Format format, DataSources data, Reading reading) {
    var sheet =
        new NamedTable(
            format == Format.WORKBOOK
                ? WorkbookTable.open(part, reading)
                : Delimiters.open(part, reading),
            part,
            reading);
    if (sheet.sample.isEmpty() && format == Format.TEXT) {
      throw Formats.unsupported(
          part,
          "is neither JSON nor a table of several lines. "
              + KEEP_LINE_ENDS
              + " "
              + Formats.READABLE);
    }
    if (sheet.sample.isEmpty()
        && part.name().equals(Part.BODY)
        && sheet.first.width() > 2
        && ColumnNames.known(sheet.first, reading.fields) > 0) {
      throw reading.fatal(
          "", "The body is a single line, with no rows under its header. " + KEEP_LINE_ENDS);
    }
    DataKind content = DataKind.named(part.name());
    content = content != null ? content : data.statedContent();
    DataKind held = content != null ? content : detect(sheet);
    boolean guessed = content == null;
    switch (held) {
      case POINTS, SITES -> data.places(held, () -> TablePlaces.read(sheet, held, data));
      case MATRIX ->
          data.matrix(
              () ->
                  PairColumns.isLongForm(sheet)
                      ? LongMatrix.read(sheet, guessed, data)
                      : GridMatrix.read(sheet));
      case EDGES -> data.edges(() -> edges(sheet));
    }
    if (guessed && held != DataKind.POINTS) {
      reading.warn(
          "content-assumed",
          "The table was read as %s. If it is not, say what it holds: content=points, matrix or edges."
              .formatted(held == DataKind.MATRIX ? "a matrix" : "the edges of a network"));
    }
  }

  private static DataKind detect(NamedTable sheet) {
    if (PositionColumns.FIELDS.stream().anyMatch(sheet.reading.fields::has)) {
      return DataKind.POINTS;
    }
    if (GridShape.repeatsItsLabels(sheet)) {
      return DataKind.MATRIX;
    }
    if (PositionColumns.areNamed(sheet)) {
      return DataKind.POINTS;
    }
    if (PairColumns.areNamed(sheet)) {
      return PairColumns.suggestEdges(sheet) ? DataKind.EDGES : DataKind.MATRIX;
    }
    return GridShape.hasEmptyDiagonal(sheet) ? DataKind.MATRIX : DataKind.POINTS;
  }

  private static EdgeList edges(NamedTable sheet) {
    var columns = new PairColumns(sheet, DataKind.EDGES, -1);
    var edges = new EdgeList(sheet.reading);
    edges.unit = columns.unit();
    columns.read(
        (row, pointer, from, to, length) -> {
          if (Double.isFinite(length)) {
            edges.add(from, to, length);
          } else {
            sheet.reading.fault(
                pointer.get(),
                "Line " + row.line() + ": The edge has no length. Fill it in, or remove the row.");
          }
        });
    return edges.finish();
  }
}
