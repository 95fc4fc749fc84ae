package io.holdfast.bench.scale;

import static io.holdfast.bench.harness.Report.text;

import io.holdfast.bench.harness.Answer;
import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Json;
import io.holdfast.bench.inputs.Places;
import io.holdfast.bench.inputs.Scoring;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Slack;
import java.util.List;
import java.util.Map;

/** How many centers {@code radius} opens, at a radius that the search at a fixed k has reached. */
public final class RadiusRequests {
  private static final int L = 2;
  private static final double TARGET = 1.02;

  private record Cover(List<Answer.Center> centers, int kLowerBound) {}

  private RadiusRequests() {}

  public static void run(Report report) {
    try (var service = new Service("1g")) {
      service.warmUp(Objective.CENTER, Places.uniform(50_000, false), Map.of("k", 50, "l", L), 1);
      compare(service, "usa13509", Places.tsplib("usa13509"), 60, 10, report);
      compare(service, "d18512", Places.tsplib("d18512"), 150, 10, report);
      compare(service, "pla85900", Places.tsplib("pla85900"), 70, 20, report);
      compare(service, "usa115475", Places.tsplib("usa115475"), 120, 20, report);
      compare(
          service, "1,000,000 uniform points", Places.uniform(1_000_000, false), 200, 30, report);
    }
  }

  private static void compare(
      Service service, String name, Input input, int k, int seconds, Report report) {
    Map<String, ?> fixed = Map.of("k", k, "l", L, "timeLimit", seconds);
    double radius = service.solve(Objective.CENTER, input, fixed).value().cost();
    byte[] request = input.request(Map.of("radius", radius, "l", L, "timeLimit", seconds));
    Cover cover =
        Json.MAPPER.readValue(service.post(Objective.CENTER, request).value(), Cover.class);
    int[] centers = cover.centers().stream().mapToInt(Answer.Center::index).distinct().toArray();
    double cost = Scoring.cost(Objective.CENTER, input, centers, L, false);
    if (cost > Slack.atMost(Slack.atMost(radius))
        || cover.kLowerBound() > Math.min(k, centers.length)) {
      throw new IllegalStateException(
          text("%s: %d centers keep %s, but got cost %s from %s", name, k, radius, cost, cover));
    }
    double ratio = (double) centers.length / k;
    report.figure(
        text("radius on %s, timeLimit %d", name, seconds),
        text(
            "%d centers for %d, %.3f times; at least %d",
            centers.length, k, ratio, cover.kLowerBound()),
        TARGET + " times",
        ratio <= TARGET);
  }
}
