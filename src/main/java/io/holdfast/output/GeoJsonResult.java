package io.holdfast.output;

import io.holdfast.engine.Assessment;
import io.holdfast.engine.CostCurve;
import io.holdfast.engine.Outcome;
import io.holdfast.engine.Placement;
import io.holdfast.engine.Solution;
import io.holdfast.input.Labels;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;

/**
 * The result as one FeatureCollection (RFC 7946), with the summary as foreign members. Properties
 * are flat, because a GIS makes a table of them. Centers follow points, so that they are drawn on
 * top.
 */
final class GeoJsonResult {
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
      var result = new GeoJsonResult(labels, json);
      result.collection(() -> result.summary.write(outcome), () -> result.features(outcome));
    }
  }

  /** Writes the places of a request that was only read: every point, and every other site. */
  static void writeCheck(Labels labels, OutputStream out) {
    try (JsonGenerator json = Json.open(out)) {
      var result = new GeoJsonResult(labels, json);
      result.collection(result.summary::writeCheck, result::places);
    }
  }

  private void collection(Runnable members, Runnable features) {
    json.writeStartObject();
    json.writeStringProperty("type", "FeatureCollection");
    json.writeBooleanProperty("geographic", labels.geographic());
    members.run();
    json.writeArrayPropertyStart("features");
    features.run();
    json.writeEndArray();
    json.writeEndObject();
  }

  private void places() {
    Features points = Features.ofPoints(labels, json, List.of());
    IntStream.range(0, labels.points().count()).forEach(point -> points.write("point", point));
    if (!labels.sitesArePoints()) {
      Features sites = Features.ofSites(labels, json, List.of());
      IntStream.range(0, labels.sites().count()).forEach(site -> sites.write("site", site));
    }
  }

  private void features(Outcome outcome) {
    if (outcome instanceof Solution solution) {
      placement(solution.placement(), CenterFigures.of(solution), solution.failureReport());
    } else if (outcome instanceof Assessment assessment) {
      placement(assessment.placement(), CenterFigures.of(assessment, labels), assessment);
    } else if (outcome instanceof CostCurve curve && !curve.steps().isEmpty()) {
      Features sites = sites(CenterFigures.of(curve.steps().get(0), labels), Summary.STEP_FIGURES);
      for (CostCurve.Step step : curve.steps()) {
        centers(sites, CenterFigures.of(step, labels), at -> summary.step(step));
      }
    }
  }

  private void placement(Placement placement, CenterFigures centers, @Nullable Assessment report) {
    points(placement);
    Features sites = sites(centers, report == null ? List.of() : FailureReportJson.LOSS_FIGURES);
    centers(
        sites,
        centers,
        at -> {
          if (report != null && at < report.centerLosses().size()) {
            FailureReportJson.consequences(json, report.centerLosses().get(at));
          }
        });
    if (report != null) {
      sites.write("failed", report.failed());
    }
    Solution.Moves moves = centers.moves();
    if (moves != null) {
      sites.write("closed", moves.closed());
    }
  }

  private void points(Placement placement) {
    List<String> names =
        IntStream.rangeClosed(1, placement.depth()).mapToObj(rank -> "center" + rank).toList();
    SerializedString[] ranks =
        names.stream().map(SerializedString::new).toArray(SerializedString[]::new);
    Features points =
        Features.ofPoints(
            labels,
            json,
            Stream.concat(names.stream(), Stream.of("distance", "outlier", "worst")).toList());
    for (int point = 0; point < labels.points().count(); point++) {
      points.start("point", point);
      Json.number(json, "distance", placement.distances()[point]);
      for (int rank = 0; rank < ranks.length; rank++) {
        int site = placement.assignments()[point * ranks.length + rank];
        json.writeName(ranks[rank]);
        json.writeString(site < 0 ? null : labels.sites().id(site));
      }
      mark("outlier", Arrays.binarySearch(placement.outliers(), point) >= 0);
      mark("worst", point == placement.worstPoint());
      points.end(point);
    }
  }

  private Features sites(CenterFigures centers, List<String> moreProperties) {
    List<String> names = new ArrayList<>(moreProperties);
    names.add("load");
    if (centers.room() != null) {
      names.addAll(List.of("capacity", "peakLoad", "overloaded"));
    }
    if (centers.moves() != null) {
      names.add("opened");
    }
    return Features.ofSites(labels, json, names);
  }

  private void centers(Features sites, CenterFigures centers, IntConsumer moreProperties) {
    int[] overloaded = centers.overloaded();
    Solution.Moves moves = centers.moves();
    for (int at = 0; at < centers.sites().length; at++) {
      int site = centers.sites()[at];
      sites.start("center", site);
      summary.loads(centers, at);
      mark("overloaded", Arrays.binarySearch(overloaded, site) >= 0);
      mark("opened", moves != null && Arrays.binarySearch(moves.opened(), site) >= 0);
      moreProperties.accept(at);
      sites.end(site);
    }
  }

  private void mark(String name, boolean holds) {
    if (holds) {
      json.writeBooleanProperty(name, true);
    }
  }
}
