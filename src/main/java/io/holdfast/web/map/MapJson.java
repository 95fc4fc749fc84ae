package io.holdfast.web.map;

import io.holdfast.input.fields.Fields;
import io.holdfast.input.roads.map.RoadLines;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.maps.MapStatus;
import java.io.OutputStream;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/** Writes the list of maps as JSON, and a map's roads as GeoJSON. */
final class MapJson {
  /** Coordinates are rounded to about a metre. */
  private static final double STEPS_PER_DEGREE = 1e5;

  private MapJson() {}

  static void writeList(List<MapStatus> maps, OutputStream out) {
    try (JsonGenerator json = JsonMapper.shared().createGenerator(out)) {
      json.writeStartObject().writeArrayPropertyStart("maps");
      for (MapStatus status : maps) {
        json.writeStartObject()
            .writeStringProperty("name", status.name())
            .writeStringProperty("status", Fields.spelling(status.state()));
        if (status.failure() != null) {
          json.writeStringProperty("detail", status.failure());
        }
        RoadMap map = status.map();
        if (map != null) {
          json.writeNumberProperty("nodeCount", map.nodeCount())
              .writeNumberProperty("edgeCount", map.edgeCount());
          writeBoxAndCredit(map.index().bounds(), json);
        }
        json.writeEndObject();
      }
      json.writeEndArray().writeEndObject();
    }
  }

  /** One feature for each kind of road. The box is that of the whole map. */
  static void writeRoads(RoadLines roads, Envelope box, OutputStream out) {
    try (JsonGenerator json = JsonMapper.shared().createGenerator(out)) {
      json.writeStartObject().writeStringProperty("type", "FeatureCollection");
      writeBoxAndCredit(box, json);
      json.writeBooleanProperty("complete", roads.complete()).writeArrayPropertyStart("features");
      roads.lines().forEach((kind, lines) -> writeFeature(Fields.spelling(kind), lines, json));
      json.writeEndArray().writeEndObject();
    }
  }

  private static void writeFeature(String kind, List<double[]> lines, JsonGenerator json) {
    json.writeStartObject().writeStringProperty("type", "Feature");
    json.writeObjectPropertyStart("properties").writeStringProperty("kind", kind).writeEndObject();
    json.writeObjectPropertyStart("geometry").writeStringProperty("type", "MultiLineString");
    json.writeArrayPropertyStart("coordinates");
    for (double[] line : lines) {
      json.writeStartArray();
      for (int i = 0; i < line.length; i += 2) {
        json.writeStartArray()
            .writeNumber(rounded(line[i]))
            .writeNumber(rounded(line[i + 1]))
            .writeEndArray();
      }
      json.writeEndArray();
    }
    json.writeEndArray().writeEndObject().writeEndObject();
  }

  private static double rounded(double degrees) {
    return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
  }

  private static void writeBoxAndCredit(Envelope box, JsonGenerator json) {
    double[] corners = {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
    json.writeName("bbox").writeArray(corners, 0, corners.length);
    json.writeStringProperty("attribution", RoadMap.ATTRIBUTION);
  }
}
