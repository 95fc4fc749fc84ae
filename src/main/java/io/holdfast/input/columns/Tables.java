package io.holdfast.input.columns;

import io.holdfast.input.Part;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.csv.Delimiters;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.file.Archive;
import io.holdfast.input.file.Formats;
import io.holdfast.input.file.Formats.Format;
import io.holdfast.input.geography.DataSources;
import io.holdfast.input.gis.LayerTable;
import io.holdfast.input.gis.Layers;
import io.holdfast.input.matrix.GridMatrix;
import io.holdfast.input.matrix.GridRepairs;
import io.holdfast.input.matrix.GridShape;
import io.holdfast.input.pairs.EdgeTable;
import io.holdfast.input.pairs.LongMatrix;
import io.holdfast.input.pairs.PairShape;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Table;
import io.holdfast.input.workbook.WorkbookTable;

/** Opens a CSV file, a workbook or a GIS layer, and hands it to the reader for what it holds. */
public final class Tables {
  private static final String KEEP_LINE_ENDS =
      "With curl, send a file by --data-binary @FILE, since -d removes its line ends.";

  private Tables() {}

  public static void register(Part part, Format format, DataSources data, Reading reading) {
    var sheet = new NamedTable(open(part, format, reading), part, reading);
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
      case MATRIX -> data.matrix(() -> matrix(sheet, guessed, data));
      case EDGES -> data.edges(() -> EdgeTable.read(sheet));
    }
    if (guessed && held != DataKind.POINTS) {
      reading.warn(
          "content-assumed",
          "The table was read as %s. If it is not, say what it holds: content=points, matrix or edges."
              .formatted(held == DataKind.MATRIX ? "a matrix" : "the edges of a network"));
    }
  }

  private static Table open(Part part, Format format, Reading reading) {
    if (format == Format.ZIP) {
      var archive = new Archive(part, reading.meter);
      return Layers.isIn(archive)
          ? Layers.open(archive, reading)
          : WorkbookTable.open(archive, reading);
    }
    return format == Format.LAYER ? Layers.open(part, reading) : Delimiters.open(part, reading);
  }

  private static Matrix matrix(NamedTable laidOut, boolean guessed, DataSources data) {
    NamedTable sheet = GridRepairs.apply(laidOut);
    Matrix matrix =
        PairShape.isLongForm(sheet)
            ? LongMatrix.read(sheet, guessed, data)
            : GridMatrix.read(sheet);
    if (matrix.gives(PlaceAttribute.WEIGHT)) {
      // The table of points then need not have the column.
      sheet.reading.fields.take(Field.WEIGHT_COLUMN);
    }
    return matrix;
  }

  private static DataKind detect(NamedTable sheet) {
    if (sheet.table instanceof LayerTable
        || PositionColumns.FIELDS.stream().anyMatch(sheet.reading.fields::has)) {
      return DataKind.POINTS;
    }
    if (GridShape.repeatsItsLabels(sheet)) {
      return DataKind.MATRIX;
    }
    // Trips and edges may come with their lines, or with the positions of both ends.
    if (PositionColumns.areNamed(sheet)
        && !(PairShape.areAllNamed(sheet) && PositionColumns.areOfLines(sheet))) {
      return DataKind.POINTS;
    }
    if (PairShape.areNamed(sheet)) {
      return PairShape.suggestsEdges(sheet) ? DataKind.EDGES : DataKind.MATRIX;
    }
    return GridShape.hasEmptyDiagonal(sheet) ? DataKind.MATRIX : DataKind.POINTS;
  }
}
