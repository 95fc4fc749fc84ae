package io.holdfast.bench.scale;

import static io.holdfast.bench.harness.Report.text;

import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Places;
import io.holdfast.engine.model.Objective;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;

/** What zones, separate sites and required sites add to the time of a default request. */
public final class OptionCosts {
  private static final Map<String, ?> PLAIN = Map.of("k", 100, "l", 2);
  public static final int RUNS = 3;

  private OptionCosts() {}

  /** Points whose zones are 50 equal runs of the file, which lists them from south to north. */
  private record Zoned(Places places) implements Input {
    @Override
    public int count() {
      return places.count();
    }

    @Override
    public int zone(int site) {
      return site * 50 / count();
    }

    @Override
    public void write(JsonGenerator json) {
      json.writeArrayPropertyStart("points");
      for (int i = 0; i < count(); i++) {
        json.writePOJO(Map.of("coordinates", places.point(i), "zone", "z" + zone(i)));
      }
      json.writeEndArray();
    }

    @Override
    public double[] distancesTo(int site) {
      return places.distancesTo(site);
    }
  }

  /** Points of which every fourth is given again as a site. */
  private record WithSites(Places places) implements Input {
    @Override
    public int count() {
      return places.count();
    }

    @Override
    public void write(JsonGenerator json) {
      places.write(json);
      json.writePOJOProperty(
          "sites",
          IntStream.range(0, count() / 4).mapToObj(site -> places.point(4 * site)).toList());
    }

    @Override
    public double[] distancesTo(int site) {
      return places.distancesTo(4 * site);
    }
  }

  private record Variant(String name, Input input, Map<String, ?> fields) {}

  public static void run(Report report) {
    Places places = Places.tsplib("usa13509");
    int[] required = IntStream.range(0, 20).map(i -> i * places.count() / 20).toArray();
    var variants =
        List.of(
            new Variant("50 zones", new Zoned(places), PLAIN),
            new Variant("3,377 separate sites", new WithSites(places), PLAIN),
            new Variant(
                "20 required sites", places, Map.of("k", 100, "l", 2, "required", required)));
    try (var service = new Service("4g")) {
      for (Objective objective : Objective.values()) {
        service.warmUp(objective, places, PLAIN, 1);
        double plain = service.solve(objective, places, PLAIN, RUNS).seconds();
        for (Variant variant : variants) {
          double seconds = service.solve(objective, variant.input, variant.fields, RUNS).seconds();
          figure(report, objective, variant.name, seconds, plain);
        }
      }
    }
  }

  public static void figure(
      Report report, Objective objective, String option, double with, double plain) {
    report.figure(
        text("%s on usa13509 with %s", Service.route(objective), option),
        text("%.2f times the plain request (%.2f s, %.2f s)", with / plain, with, plain),
        "3 times",
        with / plain <= 3);
  }
}
