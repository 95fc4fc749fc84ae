package io.holdfast.bench.inputs;

import io.holdfast.engine.testing.Instances;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import tools.jackson.core.JsonGenerator;

/** The data of a request, with distances of its own by which an answer is checked. */
public interface Input {
  /** A pmed or TSPLIB instance. */
  static Input named(String name) {
    return Instances.isNetwork(name) ? new Roads(Instances.pmed(name)) : Places.tsplib(name);
  }

  /** The number of points. */
  int count();

  /** Writes the request's data fields. */
  void write(JsonGenerator json);

  /** Every point's distance to the site, computed without the engine. */
  double[] distancesTo(int site);

  /** What the point's payment counts for in a sum. */
  default double weight(int point) {
    return 1;
  }

  /** The site's zone. */
  default int zone(int site) {
    return site;
  }

  /** A request body with this data and the given fields. */
  default byte[] request(Map<String, ?> fields) {
    var body = new ByteArrayOutputStream();
    try (JsonGenerator json = Json.MAPPER.createGenerator(body)) {
      json.writeStartObject();
      fields.forEach(json::writePOJOProperty);
      write(json);
      json.writeEndObject();
    }
    return body.toByteArray();
  }
}
