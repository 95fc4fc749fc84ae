package io.holdfast.bench.peers;

import static io.holdfast.bench.harness.Report.text;
import static io.holdfast.engine.model.Objective.CENTER;

import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Json;
import io.holdfast.bench.inputs.Places;
import java.util.Map;
import java.util.stream.DoubleStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;

/** Points that are sent as objects with ids, and what the service takes to answer for them. */
public record NamedPoints(Places places) implements Input {
  /**
   * Compares a whole request, solved without a search, with Jackson's reading and writing alone.
   */
  public static void againstJackson(Report report) {
    var points = new NamedPoints(Places.uniform(1_000_000, false));
    var fields = Map.of("k", 200, "l", 2, "improve", false);
    byte[] request = points.request(fields);
    try (var service = new Service("1g")) {
      service.warmUp(CENTER, points, fields, 5);
      double ours = service.solve(CENTER, points, fields, 7).seconds();
      byte[] reply = service.post(CENTER, request).value();
      checkIds(reply);
      var jackson = new JacksonOnly(request, reply);
      // Its fastest run, since the others take longer while this JVM's heap grows.
      double floor =
          DoubleStream.generate(() -> Timed.of(jackson::run).seconds())
              .limit(15)
              .min()
              .orElseThrow();
      report.figure(
          "/ftc, improve false, 1,000,000 points as objects with ids, against Jackson alone",
          text("%.2f times the time (%.2f s, %.2f s)", ours / floor, ours, floor),
          "2 times",
          ours / floor <= 2);
    }
  }

  private static void checkIds(byte[] reply) {
    for (JsonNode center : Json.MAPPER.readTree(reply).required("centers")) {
      if (!center.required("id").asString().equals(id(center.required("index").asInt()))) {
        throw new IllegalStateException("A center has another point's id: " + center);
      }
    }
  }

  private static String id(int point) {
    return "point-" + point;
  }

  @Override
  public int count() {
    return places.count();
  }

  @Override
  public void write(JsonGenerator json) {
    json.writeArrayPropertyStart("points");
    for (int point = 0; point < count(); point++) {
      double[] position = places.point(point);
      json.writeStartObject();
      json.writeStringProperty("id", id(point));
      json.writeNumberProperty("x", position[0]);
      json.writeNumberProperty("y", position[1]);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public double[] distancesTo(int site) {
    return places.distancesTo(site);
  }
}
