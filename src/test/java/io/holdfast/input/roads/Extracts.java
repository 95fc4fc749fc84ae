package io.holdfast.input.roads;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.holdfast.input.InputLimits;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Source;
import io.holdfast.input.roads.map.RoadMap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** Made-up OpenStreetMap extracts. */
public final class Extracts {
  /** The file has a drawing of it. */
  public static final String TOWN = town();

  private Extracts() {}

  private static String town() {
    try (InputStream in = Extracts.class.getResourceAsStream("/roads/town.osm")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Squares of two-way streets on the equator, 0.001° apart, each starting at a longitude. */
  public static String grids(int side, double... longitudes) {
    var xml = new StringBuilder("<osm>");
    for (int node = 0; node < longitudes.length * side * side; node++) {
      int row = node / side % side;
      double lon = longitudes[node / side / side] + node % side * 0.001;
      xml.append(
          String.format(
              Locale.ROOT,
              "<node id='%d' lat='%.3f' lon='%.3f'/>",
              node + 1,
              row * 0.001,
              lon > 180 ? lon - 360 : lon));
      xml.append(node % side > 0 ? street(2 * node, node + 1, node) : "");
      xml.append(row > 0 ? street(2 * node + 1, node + 1, node + 1 - side) : "");
    }
    return xml + "</osm>";
  }

  private static String street(int id, int from, int to) {
    return "<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='residential'/></way>"
        .formatted(id, from, to);
  }

  public static RoadMap imported(String xml) {
    return RoadMaps.NONE
        .importer()
        .read(
            Source.of(xml.getBytes(UTF_8)),
            MemoryMeter.UNLIMITED,
            InputLimits.defaults().timeLimit());
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
