package io.holdfast.output;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Solution;
import io.holdfast.engine.StoppedBy;
import io.holdfast.engine.model.Warning;
import io.holdfast.input.Labels;
import io.holdfast.input.Labels.Places;
import io.holdfast.input.Question;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;

/** Writes the members that JSON and GeoJSON share: all but those with an entry for each point. */
final class Summary {
  private final Labels labels;
  private final JsonGenerator json;

  Summary(Labels labels, JsonGenerator json) {
    this.labels = labels;
    this.json = json;
  }

  void write(Outcome outcome) {
    if (outcome instanceof Solution solution) {
      json.writeStringProperty("kind", "solution");
      solution(solution);
    } else if (outcome instanceof CostCurve curve) {
      json.writeStringProperty("kind", "curve");
      curve(curve);
    } else if (outcome instanceof Assessment assessment) {
      json.writeStringProperty("kind", "assessment");
      assessment(assessment);
    }
    if (labels.unit() != null) {
      json.writeStringProperty("unit", labels.unit());
    }
    columns();
    warnings(Stream.concat(labels.warnings().stream(), outcome.warnings().stream()).toList());
  }

  private void solution(Solution solution) {
    Placement placement = solution.placement();
    problem();
    json.writeNumberProperty("k", placement.centers().length);
    if (solution.kLowerBound() != null) {
      json.writeNumberProperty("kLowerBound", solution.kLowerBound());
    }
    quality(solution.cost(), solution.lowerBound(), solution.gap(), solution.optimal());
    stoppedBy(solution.stoppedBy());
    placement(placement);
    baseline(solution.baseline());
    if (labels.question() == Question.FTC) {
      Json.indices(json, "outliers", placement.outliers());
    }
  }

  private void curve(CostCurve curve) {
    problem();
    stoppedBy(curve.stoppedBy());
    json.writeArrayPropertyStart("curve");
    for (CostCurve.Step step : curve.steps()) {
      json.writeStartObject();
      step(step);
      centers(step.centers(), step.loads());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes a step's members, but for its centers. */
  void step(CostCurve.Step step) {
    json.writeNumberProperty("k", step.k());
    quality(step.cost(), step.lowerBound(), step.gap(), step.optimal());
  }

  private void assessment(Assessment assessment) {
    Placement placement = assessment.placement();
    Json.number(json, "max", placement.max());
    Json.number(json, "sum", placement.sum());
    placement(placement);
    json.writeArrayPropertyStart("failed");
    for (int site : assessment.failed()) {
      reference(labels.sites(), site);
    }
    json.writeEndArray();
    Json.indices(json, "outliers", placement.outliers());
    new FailureReport(labels, json).write(assessment);
  }

  private void problem() {
    boolean center = labels.question() == Question.FTC || labels.question() == Question.FTC_CURVE;
    json.writeStringProperty("problem", center ? "ftc" : "ftm");
  }

  private void quality(double cost, double lowerBound, double gap, boolean optimal) {
    Json.number(json, "cost", cost);
    Json.number(json, "lowerBound", lowerBound);
    Json.number(json, "gap", gap);
    json.writeBooleanProperty("optimal", optimal);
  }

  private void stoppedBy(StoppedBy reason) {
    json.writeStringProperty(
        "stoppedBy",
        switch (reason) {
          case OPTIMAL -> "optimal";
          case EFFORT -> "effort";
          case TIME_LIMIT -> "timeLimit";
          case REQUEST -> "request";
          case TARGET_GAP -> "targetGap";
        });
  }

  private void placement(Placement placement) {
    if (placement.worstPoint() >= 0) {
      json.writeName("worstPoint");
      reference(labels.points(), placement.worstPoint());
    }
    centers(placement.centers(), placement.loads());
  }

  private void centers(int[] sites, double[] loads) {
    Places places = labels.sites();
    json.writeArrayPropertyStart("centers");
    for (int i = 0; i < sites.length; i++) {
      json.writeStartObject();
      site(sites[i]);
      if (places.hasCoordinates(sites[i])) {
        json.writeName("coordinates");
        json.writeArray(places.coordinates(), sites[i] * places.dimension(), places.dimension());
      }
      Json.number(json, "load", loads[i]);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes a site's index, id and zone. */
  void site(int site) {
    Json.identify(json, labels.sites(), site);
    String zone = labels.zone(site);
    if (zone != null) {
      json.writeStringProperty("zone", zone);
    }
  }

  private void reference(Places places, int index) {
    json.writeStartObject();
    Json.identify(json, places, index);
    json.writeEndObject();
  }

  private void baseline(Solution.Baseline baseline) {
    json.writeObjectPropertyStart("baseline");
    Json.number(json, "cost", baseline.cost());
    Double guarantee = baseline.guarantee();
    Json.number(json, "guarantee", guarantee == null ? Double.POSITIVE_INFINITY : guarantee);
    Json.indices(json, "anchors", baseline.anchors());
    Json.indices(json, "centers", baseline.centers());
    json.writeArrayPropertyStart("centerIds");
    for (int site : baseline.centers()) {
      json.writeString(labels.sites().id(site));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void columns() {
    if (labels.columns().isEmpty()) {
      return;
    }
    // Sorted, so that a stored result gives the same bytes as a fresh one.
    json.writeObjectPropertyStart("columns");
    for (Map.Entry<String, Map<String, String>> file : new TreeMap<>(labels.columns()).entrySet()) {
      json.writeObjectPropertyStart(file.getKey());
      new TreeMap<>(file.getValue()).forEach(json::writeStringProperty);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void warnings(List<Warning> warnings) {
    json.writeArrayPropertyStart("warnings");
    for (Warning warning : warnings) {
      json.writeStartObject();
      json.writeStringProperty("code", warning.code());
      json.writeStringProperty("detail", warning.detail());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
