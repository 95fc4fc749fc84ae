package io.holdfast.output;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Solution;
import io.holdfast.input.Labels;
import java.io.OutputStream;
import tools.jackson.core.JsonGenerator;

/** The result as JSON. The long lists come last, so that the head of a reply tells the most. */
final class JsonResult {
  private JsonResult() {}

  static void write(Labels labels, Outcome outcome, OutputStream out) {
    try (JsonGenerator json = Json.open(out)) {
      json.writeStartObject();
      new Summary(labels, json).write(outcome);
      if (outcome instanceof Solution solution) {
        points(json, solution.placement());
      } else if (outcome instanceof Assessment assessment) {
        points(json, assessment.placement());
      }
      json.writeEndObject();
    }
  }

  static void writeCheck(Labels labels, OutputStream out) {
    try (JsonGenerator json = Json.open(out)) {
      json.writeStartObject();
      json.writeBooleanProperty("geographic", labels.geographic());
      new Summary(labels, json).writeCheck();
      json.writeEndObject();
    }
  }

  private static void points(JsonGenerator json, Placement placement) {
    json.writeArrayPropertyStart("distances");
    for (double distance : placement.distances()) {
      Json.number(json, distance);
    }
    json.writeEndArray();
    json.writeArrayPropertyStart("assignments");
    int[] sites = placement.assignments();
    int depth = placement.depth();
    for (int point = 0; point < placement.distances().length; point++) {
      json.writeStartArray();
      for (int at = point * depth; at < (point + 1) * depth && sites[at] >= 0; at++) {
        json.writeNumber(sites[at]);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
