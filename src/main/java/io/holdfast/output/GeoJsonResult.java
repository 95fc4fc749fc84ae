package io.holdfast.output;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Solution;
import io.holdfast.input.Labels;
import io.holdfast.input.Labels.Places;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;

/**
 * The result as one FeatureCollection (RFC 7946), with the summary as foreign members. Properties
 * are flat, because a GIS makes a table of them. Centers come last, so that they are drawn on top.
 */
final class GeoJsonResult {
  private static final SerializedString TYPE = new SerializedString("type");
  private static final SerializedString FEATURE = new SerializedString("Feature");
  private static final SerializedString GEOMETRY = new SerializedString("geometry");
  private static final SerializedString POINT = new SerializedString("Point");
  private static final SerializedString COORDINATES = new SerializedString("coordinates");
  private static final SerializedString PROPERTIES = new SerializedString("properties");
  private static final int MOST_AXES = 3;

  private final Labels labels;
  private final JsonGenerator json;
  private final Summary summary;

  private GeoJsonResult(Labels labels, JsonGenerator json) {
    this.labels = labels;
    this.json = json;
    summary = new Summary(labels, json);
  }

  static void write(Labels labels, Outcome outcome, OutputStream out) {
    try (JsonGenerator json = Json.open(out)) {
      new GeoJsonResult(labels, json).collection(outcome);
    }
  }

  private void collection(Outcome outcome) {
    json.writeStartObject();
    json.writeStringProperty("type", "FeatureCollection");
    json.writeBooleanProperty("geographic", labels.geographic());
    summary.write(outcome);
    json.writeArrayPropertyStart("features");
    if (outcome instanceof Solution solution) {
      points(solution.placement());
      centers(solution.placement().centers(), solution.placement().loads(), () -> {});
    } else if (outcome instanceof CostCurve curve) {
      curve
          .steps()
          .forEach(step -> centers(step.centers(), step.loads(), () -> summary.step(step)));
    } else if (outcome instanceof Assessment assessment) {
      points(assessment.placement());
      assessedCenters(assessment);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void points(Placement placement) {
    SerializedString[] ranks =
        IntStream.rangeClosed(1, placement.depth())
            .mapToObj(rank -> new SerializedString("center" + rank))
            .toArray(SerializedString[]::new);
    for (int point = 0; point < labels.points().count(); point++) {
      startFeature("point", labels.points(), point);
      Json.identify(json, labels.points(), point);
      Json.number(json, "weight", labels.weight(point));
      Json.number(json, "distance", placement.distances()[point]);
      for (int rank = 0; rank < ranks.length; rank++) {
        int site = placement.assignments()[point * ranks.length + rank];
        json.writeName(ranks[rank]);
        json.writeString(site < 0 ? null : labels.sites().id(site));
      }
      if (Arrays.binarySearch(placement.outliers(), point) >= 0) {
        json.writeBooleanProperty("outlier", true);
      }
      if (point == placement.worstPoint()) {
        json.writeBooleanProperty("worst", true);
      }
      endFeature();
    }
  }

  private void centers(int[] sites, double[] loads, Runnable moreProperties) {
    for (int i = 0; i < sites.length; i++) {
      startSite("center", sites[i]);
      Json.number(json, "load", loads[i]);
      moreProperties.run();
      endFeature();
    }
  }

  private void assessedCenters(Assessment assessment) {
    for (Assessment.Loss loss : assessment.centerLosses()) {
      startSite("center", loss.subject());
      FailureReport.figures(json, loss);
      endFeature();
    }
    for (int site : assessment.failed()) {
      startSite("failed", site);
      endFeature();
    }
  }

  private void startSite(String role, int site) {
    startFeature(role, labels.sites(), site);
    summary.site(site);
  }

  private void startFeature(String role, Places places, int index) {
    json.writeStartObject();
    json.writeName(TYPE);
    json.writeString(FEATURE);
    json.writeName(GEOMETRY);
    geometry(places, index);
    json.writeName(PROPERTIES);
    json.writeStartObject();
    json.writeStringProperty("role", role);
  }

  private void endFeature() {
    json.writeEndObject();
    json.writeEndObject();
  }

  private void geometry(Places places, int index) {
    if (!places.hasCoordinates(index) || places.dimension() > MOST_AXES) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeName(TYPE);
    json.writeString(POINT);
    json.writeName(COORDINATES);
    json.writeStartArray();
    for (int axis = 0; axis < places.dimension(); axis++) {
      json.writeNumber(places.coordinate(index, axis));
    }
    if (places.dimension() == 1) {
      json.writeNumber(0.0);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
