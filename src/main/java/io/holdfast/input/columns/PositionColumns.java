package io.holdfast.input.columns;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Degrees;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.gis.LayerTable;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns of a table that give a place's position.
 *
 * @param columns longitude and latitude; or one for each axis; or the one that holds a geometry
 */
record PositionColumns(Kind kind, int[] columns) {
  enum Kind {
    NONE,
    DEGREES,
    PLANE,
    LIST,
    GEOMETRY
  }

  /** The fields that name such columns for the points. */
  static final List<Field> FIELDS =
      List.of(
          Field.LAT_COLUMN,
          Field.LON_COLUMN,
          Field.X_COLUMN,
          Field.Y_COLUMN,
          Field.GEOMETRY_COLUMN,
          Field.COORDINATE_COLUMNS);

  private static final Pattern SERIES = Pattern.compile("(x|dim|coord)\\d+");
  private static final PositionColumns NONE = new PositionColumns(Kind.NONE, new int[0]);

  /** Whether the header has the usual name of some position. */
  static boolean areNamed(NamedTable sheet) {
    return sheet.where(
                    name ->
                        ColumnNames.hasToken(name, ColumnNames.LAT)
                            || ColumnNames.X.contains(ColumnNames.key(name)))
                .length
            > 0
        || geometries(sheet).length > 0;
  }

  /** Whether the rows have lines, or two positions each. */
  static boolean areOfLines(NamedTable sheet) {
    return sheet.where(name -> ColumnNames.hasToken(name, ColumnNames.LAT)).length > 1
        || Arrays.stream(geometries(sheet))
            .anyMatch(
                column -> Wording.lower(sheet.sample.get(0).cell(column)).contains("linestring"));
  }

  private static int[] geometries(NamedTable sheet) {
    return sheet
        .columns()
        .limit(200)
        .filter(
            column ->
                sheet.sample.stream()
                    .limit(5)
                    .anyMatch(
                        row -> GeometryCell.looksLikeOne(row.cell(column), sheet.name(column))))
        .toArray();
  }

  /**
   * What the caller named comes first, then a layer's geometry, latitude and longitude, x and y,
   * and a geometry.
   */
  static PositionColumns find(NamedTable sheet, PlaceColumns named, boolean needed) {
    int lat = named.column(Field.LAT_COLUMN);
    int lon = named.column(Field.LON_COLUMN);
    int x = named.column(Field.X_COLUMN);
    int y = named.column(Field.Y_COLUMN);
    int geometry = named.column(Field.GEOMETRY_COLUMN);
    int[] list = named.coordinateColumns();
    if (IntStream.of(Math.max(lat, lon), Math.max(x, y), geometry, list.length - 1)
            .filter(column -> column >= 0)
            .count()
        > 1) {
      throw sheet.reading.fatal(
          named.content.pointer(),
          "The parameters name the position in two ways. Give only one of: latColumn and lonColumn, xColumn and yColumn, geometryColumn, coordinateColumns.");
    }
    if (geometry >= 0 || list.length > 0) {
      return geometry >= 0
          ? new PositionColumns(Kind.GEOMETRY, new int[] {geometry})
          : new PositionColumns(Kind.LIST, list);
    }
    boolean plane = x >= 0 || y >= 0;
    if (sheet.table instanceof LayerTable && !plane && lat < 0 && lon < 0) {
      return new PositionColumns(Kind.GEOMETRY, new int[] {sheet.width() - 1});
    }
    if (!plane) {
      boolean stated = lat >= 0 || lon >= 0;
      lat = lat >= 0 ? lat : degrees(sheet, ColumnNames.LAT, named.fieldFor(Field.LAT_COLUMN));
      lon =
          lon >= 0 || (lat < 0 && !stated)
              ? lon
              : degrees(sheet, ColumnNames.LON, named.fieldFor(Field.LON_COLUMN));
      if (stated || (lat >= 0 && lon >= 0)) {
        return pair(Kind.DEGREES, lon, lat, sheet, named);
      }
    }
    x = x >= 0 ? x : sheet.usual(ColumnNames.X, named.fieldFor(Field.X_COLUMN));
    y = y >= 0 ? y : sheet.usual(ColumnNames.Y, named.fieldFor(Field.Y_COLUMN));
    if (plane || (x >= 0 && y >= 0)) {
      return plane ? pair(Kind.PLANE, x, y, sheet, named) : withHeight(x, y, sheet);
    }
    PositionColumns other = otherForms(sheet, needed);
    if (other.kind == Kind.NONE && needed) {
      throw missing(sheet, named);
    }
    return other;
  }

  /** An exact name beats one such as stop_lat, which counts only if its values are angles. */
  private static int degrees(NamedTable sheet, Set<String> names, Field field) {
    int exact = sheet.usual(names, field);
    return exact >= 0
        ? exact
        : sheet.single(
            Arrays.stream(sheet.where(name -> ColumnNames.hasToken(name, names)))
                .filter(
                    column ->
                        sheet.sample.stream()
                            .anyMatch(row -> Degrees.parse(row.cell(column)) != null))
                .toArray(),
            field);
  }

  private static PositionColumns pair(
      Kind kind, int across, int up, NamedTable sheet, PlaceColumns named) {
    if (across < 0 || up < 0) {
      throw missing(sheet, named);
    }
    if (across == up) {
      throw sheet.reading.fatal(
          named.content.pointer(),
          "Both coordinates would come from the column "
              + Wording.quote(sheet.name(up))
              + ". Name two columns, or give this one as geometryColumn.");
    }
    return new PositionColumns(kind, new int[] {across, up});
  }

  private static PositionColumns withHeight(int x, int y, NamedTable sheet) {
    int z = sheet.usual(ColumnNames.Z, Field.COORDINATE_COLUMNS);
    if (z < 0 || isOnGlobe(sheet) || sheet.reading.fields.has(Field.CRS) || !sheet.isNumeric(z)) {
      return new PositionColumns(Kind.PLANE, new int[] {x, y});
    }
    sheet.reading.warn(
        "z-used",
        "The column %s was used as a third coordinate. To leave it out, give xColumn and yColumn."
            .formatted(Wording.quote(sheet.name(z))));
    return new PositionColumns(Kind.PLANE, new int[] {x, y, z});
  }

  private static PositionColumns otherForms(NamedTable sheet, boolean needed) {
    int[] geometries = geometries(sheet);
    if (geometries.length == 1 || (geometries.length > 1 && needed)) {
      int column = sheet.single(geometries, Field.GEOMETRY_COLUMN);
      // Beside a matrix or a network, outlines and the like are only further columns.
      boolean usable =
          needed
              || sheet.sample.stream()
                  .allMatch(
                      row -> row.cell(column).isEmpty() || GeometryCell.isPoint(row.cell(column)));
      return usable ? new PositionColumns(Kind.GEOMETRY, geometries) : NONE;
    }
    int[] series = sheet.where(name -> SERIES.matcher(ColumnNames.key(name)).matches());
    if (series.length > 1
        && sheet.where(name -> ColumnNames.key(name).matches("y\\d+")).length == 0) {
      return new PositionColumns(Kind.LIST, series);
    }
    if (needed
        && !sheet.hasHeader()
        && sheet.width() == 2
        && NumberText.isNumber(sheet.first.cell(0))
        && !isOnGlobe(sheet)) {
      sheet.reading.warn(
          "no-header",
          "The table has no header, and its two columns were read as x and y. If they are degrees, give their numbers in latColumn and lonColumn.");
      return new PositionColumns(Kind.PLANE, new int[] {0, 1});
    }
    return NONE;
  }

  private static boolean isOnGlobe(NamedTable sheet) {
    return "haversine".equalsIgnoreCase(sheet.reading.fields.peek(Field.METRIC));
  }

  private static InvalidInputException missing(NamedTable sheet, PlaceColumns named) {
    return sheet.reading.fatal(
        named.content.pointer(),
        "It is not clear which columns hold the position of the %s. %s Name them in %s and %s, in %s and %s, or in geometryColumn or coordinateColumns. If the table holds distances, give content=matrix or content=edges."
            .formatted(
                named.content.key(),
                sheet.hasHeader()
                    ? "The columns are: " + Wording.list(sheet.names()) + "."
                    : "There is no header, so the columns go by their numbers, 1 to "
                        + sheet.width()
                        + ".",
                named.fieldFor(Field.LAT_COLUMN).key(),
                named.fieldFor(Field.LON_COLUMN).key(),
                named.fieldFor(Field.X_COLUMN).key(),
                named.fieldFor(Field.Y_COLUMN).key()));
  }

  /** Notes these columns as used. */
  void report(NamedTable sheet, DataKind content) {
    List<String> roles =
        switch (kind) {
          case DEGREES -> List.of("lon", "lat");
          case PLANE -> List.of("x", "y", "z");
          case GEOMETRY -> List.of("geometry");
          case LIST, NONE -> List.of();
        };
    for (int i = 0; i < Math.min(roles.size(), columns.length); i++) {
      sheet.reading.used(content, roles.get(i), sheet.name(columns[i]));
    }
    if (kind == Kind.LIST) {
      sheet.reading.used(
          content,
          "coordinates",
          String.join(",", Arrays.stream(columns).mapToObj(sheet::name).toList()));
    }
  }
}
