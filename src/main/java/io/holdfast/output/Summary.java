package io.holdfast.output;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Service;
import io.holdfast.engine.Solution;
import io.holdfast.engine.StoppedBy;
import io.holdfast.engine.model.Warning;
import io.holdfast.input.Labels;
import io.holdfast.input.Labels.Places;
import io.holdfast.input.Question;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;

/** Writes the members that JSON and GeoJSON share: all but those with an entry for each point. */
final class Summary {
  static final List<String> STEP_FIGURES = List.of("k", "cost", "lowerBound", "gap", "optimal");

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
    reading(outcome.warnings(), false);
  }

  /** Writes what was understood of a request that was only read. */
  void writeCheck() {
    json.writeStringProperty("kind", "check");
    problem();
    json.writeNumberProperty("pointCount", labels.points().count());
    json.writeNumberProperty("siteCount", labels.sites().count());
    json.writeBooleanProperty("sitesArePoints", labels.sitesArePoints());
    json.writeObjectPropertyStart("availableColumns");
    available("points", labels.points());
    if (!labels.sitesArePoints()) {
      available("sites", labels.sites());
    }
    json.writeEndObject();
    reading(List.of(), true);
  }

  private void available(String list, Places places) {
    json.writeArrayPropertyStart(list);
    Objects.requireNonNullElse(places.columnNames(), List.<String>of()).forEach(json::writeString);
    json.writeEndArray();
  }

  /** Writes what the readers found, and after their warnings the engine's. */
  private void reading(List<Warning> later, boolean evenNoColumns) {
    Json.optional(json, "unit", labels.unit());
    Json.optional(json, "attribution", labels.attribution());
    if (evenNoColumns || !labels.columns().isEmpty()) {
      columns();
    }
    warnings(Stream.concat(labels.warnings().stream(), later.stream()).toList());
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
    placement(placement, CenterFigures.of(solution));
    baseline(solution.baseline());
    if (labels.question() == Question.FTC) {
      Json.indices(json, "outliers", placement.outliers());
    }
    Assessment report = solution.failureReport();
    if (report != null) {
      new FailureReportJson(labels, json).write(report);
    }
  }

  private void curve(CostCurve curve) {
    problem();
    stoppedBy(curve.stoppedBy());
    json.writeArrayPropertyStart("curve");
    for (CostCurve.Step step : curve.steps()) {
      json.writeStartObject();
      step(step);
      centers(CenterFigures.of(step, labels));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the {@link #STEP_FIGURES}. */
  void step(CostCurve.Step step) {
    json.writeNumberProperty("k", step.k());
    quality(step.cost(), step.lowerBound(), step.gap(), step.optimal());
  }

  private void assessment(Assessment assessment) {
    Placement placement = assessment.placement();
    Json.number(json, "max", placement.max());
    Json.number(json, "sum", placement.sum());
    CenterFigures centers = CenterFigures.of(assessment, labels);
    placement(placement, centers);
    if (centers.room() != null) {
      ids("overloaded", centers.overloaded());
    }
    json.writeArrayPropertyStart("failed");
    for (int site : assessment.failed()) {
      reference(labels.sites(), site);
    }
    json.writeEndArray();
    Json.indices(json, "outliers", placement.outliers());
    new FailureReportJson(labels, json).write(assessment);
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

  private void placement(Placement placement, CenterFigures centers) {
    if (placement.worstPoint() >= 0) {
      json.writeName("worstPoint");
      reference(labels.points(), placement.worstPoint());
    }
    centers(centers);
  }

  private void centers(CenterFigures centers) {
    Service service = centers.service();
    if (service != null) {
      service(service);
    }
    Solution.Moves moves = centers.moves();
    if (moves != null) {
      ids("opened", moves.opened());
      ids("closed", moves.closed());
    }
    Places places = labels.sites();
    json.writeArrayPropertyStart("centers");
    for (int at = 0; at < centers.sites().length; at++) {
      int site = centers.sites()[at];
      json.writeStartObject();
      Json.site(json, labels, site);
      if (places.hasCoordinates(site)) {
        json.writeName("coordinates");
        json.writeArray(places.coordinates(), site * places.dimension(), places.dimension());
      }
      loads(centers, at);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the load of the center at this position, and with capacities its room. */
  void loads(CenterFigures centers, int at) {
    Json.number(json, "load", centers.loads()[at]);
    Service.Room room = centers.room();
    if (room != null) {
      Json.number(json, "capacity", room.capacities()[at]);
      Json.number(json, "peakLoad", room.peakLoads()[at]);
    }
  }

  private void service(Service service) {
    Double openingCost = service.openingCost();
    if (openingCost != null) {
      Json.number(json, "openingCost", openingCost);
    }
    double[] covered = service.covered();
    if (covered != null) {
      json.writeName("covered");
      json.writeArray(covered, 0, covered.length);
    }
    json.writeArrayPropertyStart("trips");
    for (Service.Trip trip : service.trips()) {
      json.writeStartObject();
      Json.number(json, "mean", trip.mean());
      Json.number(json, "max", trip.max());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void ids(String name, int[] sites) {
    json.writeArrayPropertyStart(name);
    for (int site : sites) {
      json.writeString(labels.sites().id(site));
    }
    json.writeEndArray();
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
    ids("centerIds", baseline.centers());
    json.writeEndObject();
  }

  private void columns() {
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
