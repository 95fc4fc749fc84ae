package io.holdfast.input.gis;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Part;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.file.Formats;
import java.nio.charset.StandardCharsets;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads one feature table of a GeoPackage, as the OGC's standard 12-128 lays it out. */
final class GeoPackage {
  private final UntrustedDatabase database;
  private final Part part;
  private final Reading reading;

  private GeoPackage(UntrustedDatabase database, Part part, Reading reading) {
    this.database = database;
    this.part = part;
    this.reading = reading;
  }

  private record Layer(String table, String geometry, long system) {}

  static boolean isOne(byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1).startsWith("SQLite format 3");
  }

  static LayerTable read(Part part, Reading reading) {
    try (var database = UntrustedDatabase.open(part, reading.meter)) {
      return new GeoPackage(database, part, reading).read();
    } catch (SQLException e) {
      // If the request was cancelled, this says so.
      reading.meter.reserve(0);
      throw UntrustedDatabase.ranOutOfTime(e)
          ? new InvalidInputException(
              InvalidInputException.Kind.TOO_LARGE,
              Formats.pointer(part),
              Formats.subject(part)
                  + " is a GeoPackage that takes too long to read. Export the one layer that you need.")
          : Formats.malformed(
              part, "is a GeoPackage that is cut short or damaged. Export the layer again.");
    }
  }

  private LayerTable read() throws SQLException {
    List<Layer> layers = layers();
    List<String> names = layers.stream().map(Layer::table).toList();
    Layer layer = layers.get(names.indexOf(LayerChoice.one(names, part, reading)));
    List<String> stored = database.storedColumns(layer.table());
    if (stored.stream().noneMatch(layer.geometry()::equalsIgnoreCase)) {
      throw Formats.unsupported(
          part,
          "has the layer %s as a view, or not at all. Views are not run: export the layer as a table."
              .formatted(Wording.quote(layer.table())));
    }
    List<String> attributes =
        stored.stream().filter(name -> !name.equalsIgnoreCase(layer.geometry())).toList();
    var table = new LayerTable(part, reading);
    attributes.forEach(table::newColumn);
    readFeatures(layer, attributes, table);
    return table.finish(system(layer.system()));
  }

  private List<Layer> layers() throws SQLException {
    List<Layer> layers = new ArrayList<>();
    if (has("gpkg_geometry_columns", "table_name", "column_name", "srs_id")) {
      try (PreparedStatement query =
              database.prepare(
                  "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns LIMIT 1000");
          ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          layers.add(new Layer(text(rows, 1), text(rows, 2), rows.getLong(3)));
        }
      }
    }
    if (layers.isEmpty()) {
      throw Formats.unsupported(
          part,
          "is an SQLite database, but no GeoPackage with a layer of features. Export the layer as a GeoPackage, or the table as CSV.");
    }
    return layers;
  }

  private void readFeatures(Layer layer, List<String> attributes, LayerTable table)
      throws SQLException {
    String sql =
        "SELECT %s%s FROM %s"
            .formatted(
                quoted(layer.geometry()),
                attributes.stream()
                    .map(name -> ", " + readable(name))
                    .collect(Collectors.joining()),
                quoted(layer.table()));
    var geometry = new GeometryBlob(reading.meter);
    try (PreparedStatement query = database.prepare(sql);
        ResultSet rows = query.executeQuery()) {
      while (rows.next()) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int column = 0; column < attributes.size(); column++) {
          values.add(rows.getObject(column + 2));
        }
        geometry.read(rows.getBytes(1));
        table.add(values, geometry.outline());
      }
    }
  }

  /** A number counts only if the register is EPSG's. The systems 0 and -1 mean unknown. */
  private @Nullable String system(long id) throws SQLException {
    if (!has(
        "gpkg_spatial_ref_sys",
        "srs_id",
        "organization",
        "organization_coordsys_id",
        "definition")) {
      return null;
    }
    try (PreparedStatement query =
        database.prepare(
            "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?")) {
      query.setLong(1, id);
      try (ResultSet row = query.executeQuery()) {
        if (!row.next()) {
          return null;
        }
        if (text(row, 1).equalsIgnoreCase("EPSG")) {
          return "EPSG:" + row.getLong(2);
        }
        String definition = text(row, 3);
        boolean unknown =
            id <= 0
                || definition.equalsIgnoreCase("undefined")
                || definition.startsWith("LOCAL_CS");
        return unknown ? null : definition;
      }
    }
  }

  private boolean has(String table, String... columns) throws SQLException {
    return database.storedColumns(table).stream()
        .map(Wording::lower)
        .toList()
        .containsAll(List.of(columns));
  }

  private String text(ResultSet row, int column) throws SQLException {
    String text = row.getString(column);
    reading.meter.reserve(text == null ? 0 : 2L * text.length());
    return text == null ? "" : text;
  }

  /** Pictures and the like are left out, and texts are cut to what a cell may sensibly hold. */
  private static String readable(String column) {
    return "CASE typeof(%1$s) WHEN 'blob' THEN NULL WHEN 'text' THEN substr(%1$s, 1, 4000) ELSE %1$s END"
        .formatted(quoted(column));
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
