package io.holdfast.output;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.Assessment.Loss;
import io.holdfast.engine.Assessment.Takeover;
import io.holdfast.engine.Assessment.Trips;
import io.holdfast.input.Labels;
import java.util.List;
import tools.jackson.core.JsonGenerator;

/** Writes what happens to a placement when centers or zones go down. */
final class FailureReportJson {
  static final List<String> LOSS_FIGURES =
      List.of("points", "unserved", "worstTrip", "addedDistance");

  private final Labels labels;
  private final JsonGenerator json;

  FailureReportJson(Labels labels, JsonGenerator json) {
    this.labels = labels;
    this.json = json;
  }

  void write(Assessment assessment) {
    json.writeObjectPropertyStart("failureReport");
    json.writeArrayPropertyStart("levels");
    for (int down = 0; down < assessment.levels().size(); down++) {
      level(down, assessment.levels().get(down));
    }
    json.writeEndArray();
    json.writeArrayPropertyStart("centers");
    for (Loss loss : assessment.centerLosses()) {
      json.writeStartObject();
      Json.identify(json, labels.sites(), loss.subject());
      endLoss(loss);
    }
    json.writeEndArray();
    json.writeArrayPropertyStart("zones");
    for (Loss loss : assessment.zoneLosses()) {
      json.writeStartObject();
      json.writeStringProperty("zone", labels.zoneNames().get(loss.subject()));
      endLoss(loss);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void level(int down, Trips trips) {
    json.writeStartObject();
    json.writeNumberProperty("down", down);
    Json.number(json, "max", trips.max());
    Json.number(json, "mean", trips.mean());
    Json.number(json, "p50", trips.p50());
    Json.number(json, "p90", trips.p90());
    Json.number(json, "p95", trips.p95());
    Json.number(json, "p99", trips.p99());
    json.writeNumberProperty("unserved", trips.unserved());
    json.writeEndObject();
  }

  private void endLoss(Loss loss) {
    Json.number(json, "load", loss.load());
    consequences(json, loss);
    json.writeArrayPropertyStart("takeovers");
    for (Takeover takeover : loss.takeovers()) {
      json.writeStartObject();
      Json.identify(json, labels.sites(), takeover.site());
      Json.number(json, "load", takeover.load());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Writes the {@link #LOSS_FIGURES}. */
  static void consequences(JsonGenerator json, Loss loss) {
    json.writeNumberProperty("points", loss.points());
    json.writeNumberProperty("unserved", loss.unserved());
    Json.number(json, "worstTrip", loss.worstTrip());
    Json.number(json, "addedDistance", loss.addedDistance());
  }
}
