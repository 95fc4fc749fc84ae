package io.holdfast.input.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sqlite.SQLiteConnection;

/**
 * Writes small GIS files by their specifications. A shape is its rings; one position is a point.
 */
final class GisFiles {
  private GisFiles() {}

  record Feature(String name, int people, double[]... rings) {
    boolean isPoint() {
      return rings.length == 1 && rings[0].length == 2;
    }
  }

  /** A clockwise ring, as an outside is in a shapefile. */
  static double[] box(double x, double y, double side) {
    return new double[] {x, y, x, y + side, x + side, y + side, x + side, y, x, y};
  }

  static double[] hole(double x, double y, double side) {
    return new double[] {x, y, x + side, y, x + side, y + side, x, y + side, x, y};
  }

  static Map<String, byte[]> shapefile(String layer, List<Feature> features, Charset charset) {
    return new TreeMap<>(
        Map.of(layer + ".shp", shp(features), layer + ".dbf", dbf(features, charset)));
  }

  static byte[] zip(Map<String, byte[]> files) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] shp(List<Feature> features) {
    ByteBuffer out = ByteBuffer.allocate(1 << 16).putInt(9994).position(100);
    for (Feature feature : features) {
      int start = out.position();
      out.position(start + 8).order(ByteOrder.LITTLE_ENDIAN);
      out.putInt(feature.rings().length == 0 ? 0 : feature.isPoint() ? 11 : 5);
      if (feature.rings().length > 0 && !feature.isPoint()) {
        out.put(new byte[32]).putInt(feature.rings().length);
        out.putInt(Arrays.stream(feature.rings()).mapToInt(ring -> ring.length / 2).sum());
        int before = 0;
        for (double[] ring : feature.rings()) {
          out.putInt(before);
          before += ring.length / 2;
        }
      }
      Arrays.stream(feature.rings()).flatMapToDouble(Arrays::stream).forEach(out::putDouble);
      out.put(new byte[feature.isPoint() ? 16 : 0]);
      out.order(ByteOrder.BIG_ENDIAN).putInt(start + 4, (out.position() - start - 8) / 2);
    }
    return Arrays.copyOf(out.putInt(24, out.position() / 2).array(), out.position());
  }

  /** A feature without a name is a deleted row. */
  private static byte[] dbf(List<Feature> features, Charset charset) {
    ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    out.put(new byte[] {3, 99, 1, 1}).putInt(features.size()).putShort((short) 97);
    out.putShort((short) 33).position(32);
    out.put(Arrays.copyOf("NAME".getBytes(UTF_8), 11)).put((byte) 'C').putInt(0).put((byte) 20);
    out.position(64).put(Arrays.copyOf("PEOPLE".getBytes(UTF_8), 11)).put((byte) 'N').putInt(0);
    out.put((byte) 12).put((byte) 3).position(96).put((byte) 0x0d);
    for (Feature feature : features) {
      out.put((byte) (feature.name().isEmpty() ? '*' : ' '));
      out.put(Arrays.copyOf((feature.name() + " ".repeat(20)).getBytes(charset), 20));
      out.put("%8d.000".formatted(feature.people()).getBytes(UTF_8));
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** A GeoPackage with the layer "places" in this EPSG system, after some more statements. */
  static byte[] geoPackage(int epsg, List<Feature> features, String... more) {
    try (var database = DriverManager.getConnection("jdbc:sqlite::memory:");
        var sql = database.createStatement()) {
      sql.executeUpdate(
          """
          PRAGMA page_size = 512;
          CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
          INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', %d, 'undefined');
          CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
          INSERT INTO gpkg_geometry_columns VALUES ('places', 'geom', 7);
          CREATE TABLE places (geom BLOB, NAME TEXT, PEOPLE REAL, photo BLOB DEFAULT x'00ff');
          """
              .formatted(epsg));
      for (Feature feature : features) {
        sql.executeUpdate(
            "INSERT INTO places (geom, NAME, PEOPLE) VALUES (x'%s', '%s', %d)"
                .formatted(
                    HexFormat.of().formatHex(blob(feature)), feature.name(), feature.people()));
      }
      for (String statement : more) {
        sql.executeUpdate(statement);
      }
      return ((SQLiteConnection) database).serialize("main");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Points have a height. An area has an envelope, and is a multipolygon of one. */
  private static byte[] blob(Feature feature) {
    ByteBuffer out = ByteBuffer.allocate(1 << 12).put("GP\0".getBytes(UTF_8));
    if (feature.isPoint()) {
      out.put((byte) 0).putInt(7).put((byte) 0).putInt(1001);
      out.putDouble(feature.rings()[0][0]).putDouble(feature.rings()[0][1]).putDouble(99);
    } else {
      out.put((byte) 2).putInt(7).put(new byte[32]).put((byte) 0).putInt(6).putInt(1);
      out.put((byte) 1).order(ByteOrder.LITTLE_ENDIAN).putInt(3).putInt(feature.rings().length);
      for (double[] ring : feature.rings()) {
        out.putInt(ring.length / 2);
        Arrays.stream(ring).forEach(out::putDouble);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  static String kml(String content) {
    return "<?xml version='1.0' encoding='UTF-8'?><kml xmlns='http://www.opengis.net/kml/2.2'><Document>%s</Document></kml>"
        .formatted(content);
  }

  static String placemarks(List<Feature> features) {
    var text = new StringBuilder();
    for (Feature feature : features) {
      text.append("<Placemark><name>%s</name>".formatted(feature.name()));
      text.append(
          "<ExtendedData><Data name='PEOPLE'><value>%d</value></Data></ExtendedData>"
              .formatted(feature.people()));
      text.append(feature.isPoint() ? "<Point>" : "<Polygon>");
      for (int i = 0; i < feature.rings().length; i++) {
        var tuples = new StringBuilder("<coordinates>\n");
        double[] ring = feature.rings()[i];
        for (int at = 0; at < ring.length; at += 2) {
          tuples
              .append(ring[at])
              .append(at % 4 == 0 ? "," : ", ")
              .append(ring[at + 1])
              .append(",0 ");
        }
        String side = i == 0 ? "outerBoundaryIs" : "innerBoundaryIs";
        tuples.append("</coordinates>");
        text.append(
            feature.isPoint()
                ? tuples
                : "<%1$s><LinearRing>%2$s</LinearRing></%1$s>".formatted(side, tuples));
      }
      text.append(feature.isPoint() ? "</Point>" : "</Polygon>").append("</Placemark>");
    }
    return text.toString();
  }
}
