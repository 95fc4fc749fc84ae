package io.holdfast.bench;

import static io.holdfast.bench.Report.text;

import io.holdfast.engine.model.Objective;
import java.util.Map;

/** Large requests to a service with a 1 GB heap. */
final class LargeInputs {
  /** What 100 pairs of twin centers on a hexagonal lattice cost in the unit square. */
  private static final double LATTICE_RADIUS = 0.066;

  private static final double LATTICE_MEAN = 0.03772;

  private LargeInputs() {}

  static void run(Report report) {
    try (var service = new Service("1g")) {
      for (Objective objective : Objective.values()) {
        service.warmUp(objective, Places.uniform(50_000, false), Map.of("k", 50, "l", 2), 1);
        million(service, objective, report);
        Roads roads = Roads.grid(500, 400);
        Timed<Answer> run =
            service.solve(objective, roads, Map.of("k", 100, "l", 2, "timeLimit", 30));
        report.figure(
            Service.route(objective) + ", 200,000 road nodes, timeLimit 30",
            describe(run),
            "an answer in time",
            run.seconds() <= 30);
        report.figure(
            Service.route(objective) + " on pla85900, k = 100, l = 2",
            describe(
                service.solve(objective, Places.tsplib("pla85900"), Map.of("k", 100, "l", 2))));
      }
    }
  }

  private static void million(Service service, Objective objective, Report report) {
    Places places = Places.uniform(1_000_000, false);
    Timed<Answer> run = service.solve(objective, places, Map.of("k", 200, "l", 2, "timeLimit", 20));
    boolean byRadius = objective == Objective.CENTER;
    double ratio = run.value().cost() / (byRadius ? LATTICE_RADIUS : LATTICE_MEAN * places.count());
    double target = byRadius ? 1.10 : 1.02;
    report.figure(
        Service.route(objective) + ", 1,000,000 uniform points, timeLimit 20",
        text("%.3f times the lattice; %s", ratio, describe(run)),
        target + " times",
        ratio <= target);
  }

  private static String describe(Timed<Answer> run) {
    Answer answer = run.value();
    return text(
        "%.1f s, cost %.6g, %.1f%% under the baseline, gap %.1f%%, stopped by %s",
        run.seconds(),
        answer.cost(),
        100 * (1 - answer.cost() / answer.baseline().cost()),
        100 * answer.gap(),
        answer.stoppedBy());
  }
}
