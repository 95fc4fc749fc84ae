package io.holdfast.input.columns;

import io.holdfast.input.crs.CoordinateSystem;
import io.holdfast.input.crs.Outline;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.Degrees;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.gis.LayerTable;
import io.holdfast.input.table.ColumnNames;
import io.holdfast.input.table.NamedTable;
import io.holdfast.input.table.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads positions that stand in one cell: as WKT, as a GeoJSON point, or as a pair of degrees. */
final class GeometryCell {
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:SRID=(\\d{1,9});\\s*)?(?:MULTI)?(POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)\\s*Z?M?\\s*(\\(|EMPTY)");
  private static final Pattern WKT_POINT =
      Pattern.compile(
          "(?i)(?:SRID=(\\d+);\\s*)?(?:MULTI)?POINT\\s*Z?M?\\s*\\(\\(?\\s*([^\\s()]+)\\s+([^\\s(),]+)(?:\\s+[^\\s(),]+){0,2}\\s*\\)?\\)");
  private static final Pattern JSON_POINT =
      Pattern.compile(
          "\\{(?=.*\"Point\").*\"coordinates\"\\s*:\\s*\\[\\s*([^\\s,\\]]+)\\s*,\\s*([^\\s,\\]]+).*");
  private static final List<Pattern> PAIR_BREAKS =
      List.of(
          Pattern.compile("\\s*[;/]\\s*"),
          Pattern.compile(",\\s+"),
          Pattern.compile(","),
          Pattern.compile("(?<=[NS])\\s+"),
          Pattern.compile("\\s+"));
  private static final int LONGEST_POINT = 300;

  private final NamedTable sheet;
  private final int column;
  private final PlaceList places;
  private final String name;
  private final double[] position = new double[2];
  private final Form usualForm;
  private @Nullable String firstSrid;
  private Form sridForm = Form.DEGREES;
  private boolean noted;

  GeometryCell(NamedTable sheet, int column, PlaceList places) {
    this.sheet = sheet;
    this.column = column;
    this.places = places;
    name = Wording.lower(sheet.name(column)).replace("lng", "lon");
    if (sheet.table instanceof LayerTable layer && column == sheet.width() - 1) {
      String system = layer.system();
      usualForm = system != null && CoordinateSystem.isLonLat(system) ? Form.DEGREES : Form.PLANE;
      if (system != null) {
        places.system(system);
      }
    } else {
      usualForm = Form.DEGREES;
    }
  }

  /** WKT shows itself; a mere pair of numbers needs a column name that says so. */
  static boolean looksLikeOne(String cell, String columnName) {
    String key = ColumnNames.key(columnName);
    return WKT.matcher(cell).lookingAt()
        || ((ColumnNames.GEOMETRY.contains(key)
                || key.startsWith("geopoint")
                || key.equals("latitudelongitude"))
            && isPoint(cell));
  }

  static boolean isPoint(String cell) {
    return cell.length() <= LONGEST_POINT
        && (WKT_POINT.matcher(cell).matches()
            || JSON_POINT.matcher(cell).matches()
            || pair(cell).size() == 2);
  }

  /** Gives the latest place the position in this row, or notes a fault. */
  void read(Row row) {
    String cell = row.cell(column);
    String bounded = cell.length() <= LONGEST_POINT ? cell : "";
    Matcher wkt = WKT_POINT.matcher(bounded);
    Matcher json = JSON_POINT.matcher(bounded);
    boolean read;
    if (wkt.matches()) {
      read = numbers(wkt.group(2), wkt.group(3), form(wkt.group(1)));
    } else if (json.matches()) {
      read = numbers(json.group(1), json.group(2), Form.DEGREES);
    } else {
      read = centroid(cell) || degrees(pair(bounded), cell);
    }
    if (!read) {
      places.fault(
          "",
          cell.isEmpty()
              ? "It has no geometry. Give it one, or remove it."
              : "%s in column %s is no position. Write it as well-known text, such as POINT (lon lat)."
                  .formatted(Wording.quote(cell), Wording.quote(sheet.name(column))));
    }
  }

  /** An area stands for its centroid, and a line for its middle. */
  private boolean centroid(String cell) {
    Matcher start = WKT.matcher(cell);
    double[] centroid =
        start.lookingAt() ? Outline.centroidOfWkt(cell.substring(cell.indexOf(';') + 1)) : null;
    if (centroid == null) {
      return false;
    }
    if (start.group(2).equalsIgnoreCase("LINESTRING")) {
      sheet.reading.warn(
          "lines-as-places",
          "The column %s has lines, and each stands for its middle. If this is a network, send it as 'edges'."
              .formatted(Wording.quote(sheet.name(column))));
    }
    places.position(centroid, 2, form(start.group(1)));
    return true;
  }

  /** How well-known text is to be taken, by its own SRID or the layer's system. */
  private Form form(@Nullable String srid) {
    if (srid == null) {
      return usualForm;
    }
    if (firstSrid == null) {
      firstSrid = srid;
      sridForm = CoordinateSystem.isLonLat("EPSG:" + srid) ? Form.DEGREES : Form.PLANE;
      // PostGIS writes 0 for a system that it does not know.
      if (!srid.equals("0") && !sheet.reading.asOfFirstRelease) {
        places.system("EPSG:" + srid);
      }
    } else if (!srid.equals(firstSrid)
        && !(sridForm == Form.DEGREES && CoordinateSystem.isLonLat("EPSG:" + srid))) {
      places.fault(
          "",
          "Its SRID is %s, but that of the rows before is %s. Give all in one system."
              .formatted(srid, firstSrid));
    }
    return sridForm;
  }

  private boolean numbers(String x, String y, Form form) {
    position[0] = NumberText.plain(x);
    position[1] = NumberText.plain(y);
    if (Double.isNaN(position[0]) || Double.isNaN(position[1])) {
      return false;
    }
    places.position(position, 2, form);
    return true;
  }

  private boolean degrees(List<Degrees> pair, String cell) {
    if (pair.size() != 2
        || pair.stream().allMatch(Degrees::isLatitude)
        || pair.stream().allMatch(Degrees::isLongitude)
        || pair.stream().anyMatch(angle -> angle.hemisphere() == 'O')) {
      return false;
    }
    boolean lonFirst = pair.get(0).isLongitude() || pair.get(1).isLatitude();
    if (pair.stream().allMatch(angle -> angle.hemisphere() == ' ')) {
      lonFirst = lonFirst(cell);
    }
    position[0] = pair.get(lonFirst ? 0 : 1).value();
    position[1] = pair.get(lonFirst ? 1 : 0).value();
    places.position(position, 2, Form.DEGREES);
    return true;
  }

  /**
   * The column's name may tell the order. Otherwise a JSON list has GeoJSON's, and text the spoken
   * one.
   */
  private boolean lonFirst(String cell) {

    if (name.contains("lat") && name.contains("lon")) {
      return name.indexOf("lon") < name.indexOf("lat");
    }
    boolean lonFirst = cell.startsWith("[");
    if (!noted) {
      noted = true;
      sheet.reading.warn(
          "order-assumed",
          "%s in column %s was read with the %s first. To say which comes first, call the column lat_lon or lon_lat."
              .formatted(
                  Wording.quote(cell),
                  Wording.quote(sheet.name(column)),
                  lonFirst ? "longitude" : "latitude"));
    }
    return lonFirst;
  }

  private static List<Degrees> pair(String cell) {
    String bare = cell.replaceAll("^[(\\[]\\s*|\\s*[)\\]]$", "");
    for (Pattern separator : PAIR_BREAKS) {
      String[] halves = separator.split(bare, -1);
      List<Degrees> pair =
          halves.length == 2
              ? Arrays.stream(halves).map(Degrees::parse).filter(Objects::nonNull).toList()
              : List.of();
      if (pair.size() == 2) {
        return pair;
      }
    }
    return List.of();
  }
}
