package io.holdfast.bench.scale;

import static io.holdfast.bench.harness.Report.text;

import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.inputs.Places;
import io.holdfast.engine.model.Objective;
import java.util.Map;
import java.util.Random;

/** How well a short time limit is kept, in as many dimensions as make an index slow. */
public final class ShortLimit {
  private static final int POINTS = 50_000;
  private static final int DIMENSIONS = 7;
  private static final int RUNS = 3;

  private ShortLimit() {}

  public static void run(Report report) {
    double[] coordinates = new Random(0).doubles((long) POINTS * DIMENSIONS).toArray();
    var places = new Places(DIMENSIONS, coordinates, false);
    try (var service = new Service("1g")) {
      for (Objective objective : Objective.values()) {
        for (int k : new int[] {100, 1000}) {
          var fields = Map.of("k", k, "l", 2, "timeLimit", 1);
          service.warmUp(objective, places, fields, 1);
          double seconds = service.solve(objective, places, fields, RUNS).seconds();
          report.figure(
              text(
                  "%s, 50,000 points in 7 dimensions, k = %d, timeLimit 1",
                  Service.route(objective), k),
              text("%.2f s", seconds),
              "1.2 s",
              seconds <= 1.2);
        }
      }
    }
  }
}
