package io.holdfast.bench.peers;

import static io.holdfast.bench.harness.Report.text;
import static io.holdfast.engine.model.Objective.CENTER;
import static io.holdfast.engine.model.Objective.MEDIAN;

import io.holdfast.bench.harness.Answer;
import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Setting;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Places;
import io.holdfast.bench.inputs.Scoring;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.testing.Instances;
import io.holdfast.engine.testing.Instances.Row;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The default request over HTTP, against what people use today. */
public final class Peers {
  private Peers() {}

  /** A k-medoids problem, and how many times as fast as a peer it should be solved. */
  private record Contest(String name, Places places, int k, int target) {}

  public static void elki(Report report) {
    try (var service = new Service("4g")) {
      FasterPam.run(Places.uniform(3000, false), 50, 0);
      FasterPam.run(Places.blobs(2000, 128, 10), 10, 0);
      againstElki(service, report, "usa13509", Places.tsplib("usa13509"), 100, 10);
      againstElki(service, report, "d18512", Places.tsplib("d18512"), 100, 10);
      againstElki(
          service, report, "10,000 points in 128 dimensions", Places.blobs(10_000, 128, 10), 10, 3);
    }
  }

  private static void againstElki(
      Service service, Report report, String name, Places places, int k, int target) {
    List<Timed<int[]>> starts =
        LongStream.range(0, 3).mapToObj(seed -> FasterPam.run(places, k, seed)).toList();
    compare(service, report, new Contest(name, places, k, target), "ELKI", starts);
  }

  public static void kmedoids(Report report) {
    if (!RustFasterPam.isInstalled()) {
      report.figure(
          "/ftm against the Rust FasterPAM",
          text(
              "SKIPPED: set %s to a Python that has kmedoids",
              Setting.variable(RustFasterPam.PYTHON)));
      return;
    }
    try (var service = new Service("1g")) {
      for (var input :
          List.of(Map.entry("d18512", 80), Map.entry("usa13509", 100), Map.entry("rl5934", 20))) {
        var contest =
            new Contest(input.getKey(), Places.tsplib(input.getKey()), input.getValue(), 3);
        compare(
            service,
            report,
            contest,
            "the Rust FasterPAM",
            RustFasterPam.run(contest.places, contest.k, 5));
      }
    }
  }

  /** Against the median time and the median cost of the peer's starts. */
  private static void compare(
      Service service, Report report, Contest contest, String peer, List<Timed<int[]>> starts) {
    Places places = contest.places;
    double seconds = Timed.median(starts.stream().mapToDouble(Timed::seconds));
    double cost =
        Timed.median(
            starts.stream()
                .mapToDouble(run -> Scoring.cost(MEDIAN, places, run.value(), 1, false)));
    var fields = Map.of("k", contest.k, "l", 1);
    service.warmUp(MEDIAN, places, fields, 3);
    Timed<Answer> ours = service.solve(MEDIAN, places, fields, 3);
    double excess = 100 * (ours.value().cost() / cost - 1);
    report.figure(
        text("/ftm on %s, k = %d, against %s", contest.name, contest.k, peer),
        text(
            "%.1f times as fast (%.2f s, %.2f s), cost %+.3f%%",
            seconds / ours.seconds(), ours.seconds(), seconds, excess),
        contest.target + " times, no higher cost",
        seconds / ours.seconds() >= contest.target && excess <= 1e-9);
  }

  public static void mip(Report report) {
    try (var service = new Service("4g")) {
      for (Objective objective : Objective.values()) {
        List<Row> rows =
            Instances.published(objective).stream()
                .filter(row -> row.instance().matches("pmed([1-9]|10)"))
                .toList();
        rows.forEach(row -> service.warmUp(objective, Input.named(row.instance()), atL2(row), 3));
        List<Timed<Answer>> ours =
            rows.stream()
                .map(row -> service.solve(objective, Input.named(row.instance()), atL2(row), 3))
                .toList();
        // SCIP uses one core, so one model runs on each.
        List<Timed<int[]>> theirs =
            rows.parallelStream()
                .map(row -> AssignmentMip.run(objective, Input.named(row.instance()), row.k(), 2))
                .toList();
        compareWithMip(report, objective, rows, ours, theirs);
      }
    }
  }

  private static Map<String, ?> atL2(Row row) {
    return Map.of("k", row.k(), "l", 2);
  }

  private static void compareWithMip(
      Report report,
      Objective objective,
      List<Row> rows,
      List<Timed<Answer>> ours,
      List<Timed<int[]>> theirs) {
    double least = Double.POSITIVE_INFINITY;
    int better = 0;
    int worse = 0;
    for (int i = 0; i < rows.size(); i++) {
      String name = rows.get(i).instance();
      double cost = Scoring.cost(objective, Input.named(name), theirs.get(i).value(), 2, false);
      least = Math.min(least, theirs.get(i).seconds() / ours.get(i).seconds());
      better += ours.get(i).value().cost() < cost ? 1 : 0;
      worse += ours.get(i).value().cost() > cost ? 1 : 0;
      report.progress(
          text(
              "%s: %.0f in %.3f s, the MIP %.0f in %.1f s",
              name,
              ours.get(i).value().cost(),
              ours.get(i).seconds(),
              cost,
              theirs.get(i).seconds()));
    }
    double total =
        theirs.stream().mapToDouble(Timed::seconds).sum()
            / ours.stream().mapToDouble(Timed::seconds).sum();
    report.figure(
        Service.route(objective) + " on pmed1 to pmed10, l = 2, against the MIP",
        text(
            "at least %.0f times as fast, %.0f over all; cost lower on %d, higher on %d",
            least, total, better, worse),
        "100 times, no higher cost",
        least >= 100 && worse == 0);
  }

  public static void jackson(Report report) {
    Places places = Places.uniform(1_000_000, false);
    var fields = Map.of("k", 200, "l", 2, "improve", false);
    byte[] request = places.request(fields);
    try (var service = new Service("4g")) {
      service.warmUp(CENTER, places, fields, 5);
      double ours = service.solve(CENTER, places, fields, 7).seconds();
      var jackson = new JacksonOnly(request, service.post(CENTER, request).value());
      // Its fastest run, since the others can take three times as long while this JVM's heap grows.
      double floor =
          DoubleStream.generate(() -> Timed.of(jackson::run).seconds())
              .limit(30)
              .min()
              .orElseThrow();
      report.figure(
          "/ftc, improve false, 1,000,000 points, against Jackson alone",
          text("%.2f times the time (%.2f s, %.2f s)", ours / floor, ours, floor),
          "3 times",
          ours / floor <= 3);
    }
  }
}
