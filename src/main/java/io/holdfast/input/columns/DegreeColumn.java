package io.holdfast.input.columns;

import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Degrees;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Row;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column of latitudes or longitudes. Its hemisphere may be in its cells, its name or the next
 * column.
 */
final class DegreeColumn {
  private static final Pattern GERMAN_OR_DUTCH = Pattern.compile("(geo)?lae?nge.*|lengte.*");

  private final NamedTable sheet;
  private final int column;
  private final boolean latitude;
  private final PlaceList places;
  private final boolean letterFollows;
  private final boolean namedNegative;

  DegreeColumn(NamedTable sheet, int column, boolean latitude, PlaceList places) {
    this.sheet = sheet;
    this.column = column;
    this.latitude = latitude;
    this.places = places;
    Set<String> letters = latitude ? Set.of("N", "S") : Set.of("E", "W");
    letterFollows =
        !sheet.sample.isEmpty()
            && sheet.sample.stream()
                .filter(row -> Degrees.parse(row.cell(column)) != null)
                .map(
                    row ->
                        letters.contains(row.cell(column + 1)) && !row.cell(column).startsWith("-"))
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    List<String> words = ColumnNames.tokens(sheet.name(column));
    boolean positive =
        words.stream().anyMatch((latitude ? Set.of("n", "north") : Set.of("e", "east"))::contains);
    namedNegative =
        !letterFollows
            && !positive
            && words.size() > 1
            && (latitude ? Set.of("s", "south") : Set.of("w", "west"))
                .contains(words.get(words.size() - 1))
            && sheet.sample.stream().noneMatch(row -> row.cell(column).startsWith("-"));
    if (letterFollows || namedNegative) {
      sheet.reading.warn(
          "hemisphere-assumed",
          "The hemisphere of the column %s was taken from %s."
              .formatted(
                  Wording.quote(sheet.name(column)),
                  letterFollows ? "the letters in the next column" : "its name"));
    }
  }

  /** The cell's angle, or NaN after noting a fault. */
  double read(Row row) {
    String cell =
        letterFollows ? (row.cell(column) + " " + row.cell(column + 1)).strip() : row.cell(column);
    Degrees angle = Degrees.parse(cell);
    String fault;
    if (angle == null) {
      fault = "is no angle. Write it like 52.52, 52,52, 52.52 N or 52°31'12\"N.";
    } else if (latitude ? angle.isLongitude() : angle.isLatitude()) {
      fault =
          "has a letter of the other axis, so latitude and longitude look swapped. Name the columns in latColumn and lonColumn.";
    } else if (angle.hemisphere() == 'O'
        && !GERMAN_OR_DUTCH.matcher(ColumnNames.key(sheet.name(column))).matches()) {
      fault = "has an O, which is east in German and west in French and Spanish. Write E or W.";
    } else {
      return namedNegative && angle.hemisphere() == ' ' ? -angle.value() : angle.value();
    }
    places.fault(
        "",
        cell.isEmpty()
            ? sheet.noNumber(row, column)
            : Wording.quote(cell)
                + " in column "
                + Wording.quote(sheet.name(column))
                + " "
                + fault);
    return Double.NaN;
  }
}
