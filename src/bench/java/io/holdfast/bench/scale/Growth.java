package io.holdfast.bench.scale;

import static io.holdfast.bench.harness.Report.text;

import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Places;
import io.holdfast.engine.model.Objective;
import java.util.Map;
import java.util.StringJoiner;

/** How the time and the memory of plain reduce-and-reinforce grow, from 10^4 to 10^7 points. */
public final class Growth {
  private static final int[] SIZES = {10_000, 100_000, 1_000_000, 10_000_000};
  private static final int[] RUNS = {9, 5, 3, 3};
  private static final Map<String, ?> FIELDS = Map.of("k", 200, "l", 2, "improve", false);

  private Growth() {}

  public static void run(Report report) {
    try (var service = new Service("6g")) {
      for (boolean sphere : new boolean[] {false, true}) {
        for (boolean clustered : new boolean[] {false, true}) {
          series(service, report, sphere, clustered);
        }
      }
    }
  }

  private static void series(Service service, Report report, boolean sphere, boolean clustered) {
    byte[][] bodies = new byte[SIZES.length][];
    for (int i = 0; i < SIZES.length; i++) {
      bodies[i] = places(SIZES[i], sphere, clustered).request(FIELDS);
    }
    for (Objective objective : Objective.values()) {
      service.solve(objective, places(SIZES[1], sphere, clustered), FIELDS, 3);
      double[] seconds = new double[SIZES.length];
      double[] megabytes = new double[SIZES.length];
      for (int i = 0; i < SIZES.length; i++) {
        byte[] body = bodies[i];
        seconds[i] = Timed.medianOf(RUNS[i], () -> service.post(objective, body)).seconds();
        megabytes[i] = LiveHeap.peak(objective, body, seconds[i]) / 1e6;
      }
      report.figure(
          text(
              "%s, improve false, %s on the %s",
              Service.route(objective),
              clustered ? "clustered" : "uniform",
              sphere ? "sphere" : "plane"),
          text(
              "steps of at most %.1f in time (%s s) and %.1f in memory (%s MB)",
              largestStep(seconds), list(seconds), largestStep(megabytes), list(megabytes)),
          "15 and 11",
          largestStep(seconds) <= 15 && largestStep(megabytes) <= 11);
    }
  }

  private static Places places(int count, boolean sphere, boolean clustered) {
    return clustered ? Places.clustered(count, sphere) : Places.uniform(count, sphere);
  }

  private static double largestStep(double[] values) {
    double largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = Math.max(largest, values[i] / values[i - 1]);
    }
    return largest;
  }

  private static String list(double[] values) {
    var list = new StringJoiner(", ");
    for (double value : values) {
      list.add(text(value < 100 ? "%.3g" : "%.0f", value));
    }
    return list.toString();
  }
}
