package io.holdfast.bench.scale;

import static io.holdfast.bench.harness.Report.text;
import static io.holdfast.engine.model.Objective.CENTER;
import static io.holdfast.engine.model.Objective.MEDIAN;

import io.holdfast.bench.harness.Answer;
import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Places;
import io.holdfast.bench.inputs.Roads;
import io.holdfast.bench.inputs.WeightedPlaces;
import io.holdfast.engine.model.Objective;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Large requests to a service with a 1 GB heap. */
public final class LargeInputs {
  /** What 100 pairs of twin centers on a hexagonal lattice cost in the unit square. */
  private static final double LATTICE_RADIUS = 0.066;

  private static final double LATTICE_MEAN = 0.03772;

  private static final int MILLION = 1_000_000;

  private static final Case UNIFORM =
      new Case("1,000,000 uniform points", () -> Places.uniform(MILLION, false), 200, 30);

  private static final List<Case> PLANE =
      List.of(
          Case.tsplib("usa13509", 60, 10),
          Case.tsplib("d18512", 150, 10),
          Case.tsplib("pla85900", 70, 20),
          Case.tsplib("usa115475", 120, 20),
          UNIFORM,
          new Case("1,000,000 points in towns", () -> Places.clustered(MILLION, false), 150, 30));

  private static final Case GLOBE =
      new Case(
          "1,000,000 weighted points on the sphere, 20,000 sites",
          () -> WeightedPlaces.of(Places.uniform(MILLION, true), Places.uniform(20_000, true)),
          200,
          30);

  private static final Case NETWORK =
      new Case("200,000 road nodes", () -> Roads.grid(500, 400), 100, 30);

  private final Service service;
  private final Report report;

  /** A request at l = 2. Its input is made only when it is needed. */
  private record Case(String name, Supplier<Input> input, int k, int timeLimit) {
    static Case tsplib(String name, int k, int timeLimit) {
      return new Case(name, () -> Places.tsplib(name), k, timeLimit);
    }

    String work(Objective objective) {
      return text("%s on %s, k = %d, timeLimit %d", Service.route(objective), name, k, timeLimit);
    }
  }

  private LargeInputs(Service service, Report report) {
    this.service = service;
    this.report = report;
  }

  public static void run(Objective objective, Report report) {
    try (var service = new Service("1g")) {
      service.warmUp(objective, Places.uniform(50_000, false), Map.of("k", 50, "l", 2), 1);
      var suite = new LargeInputs(service, report);
      if (objective == MEDIAN) {
        suite.medians();
      } else {
        suite.centers();
      }
    }
  }

  private void medians() {
    DoubleSummaryStatistics gaps = gaps(solvePlane(MEDIAN));
    report.figure(
        "/ftm gap on these six",
        describe(gaps),
        "mean 2%, worst 3.5%",
        gaps.getAverage() <= 2 && gaps.getMax() <= 3.5);
    withinGap(MEDIAN, GLOBE, 3.5);
    withinGap(MEDIAN, NETWORK, 10);
  }

  private void centers() {
    DoubleSummaryStatistics gaps = gaps(solvePlane(CENTER));
    report.figure("/ftc gap on these six", describe(gaps), "worst 12%", gaps.getMax() <= 12);
    withinGap(CENTER, NETWORK, 15);
  }

  private List<Answer> solvePlane(Objective objective) {
    var answers = new ArrayList<Answer>();
    for (Case one : PLANE) {
      Timed<Answer> run = solve(objective, one);
      report.figure(one.work(objective), describe(run));
      answers.add(run.value());
    }
    boolean byRadius = objective == CENTER;
    double lattice = byRadius ? LATTICE_RADIUS : LATTICE_MEAN * MILLION;
    double ratio = answers.get(PLANE.indexOf(UNIFORM)).cost() / lattice;
    double target = byRadius ? 1.10 : 1.02;
    report.figure(
        UNIFORM.work(objective),
        text("%.3f times the lattice", ratio),
        target + " times",
        ratio <= target);
    return answers;
  }

  private void withinGap(Objective objective, Case one, double percent) {
    Timed<Answer> run = solve(objective, one);
    report.figure(
        one.work(objective),
        describe(run),
        text("gap %.1f%%, in time", percent),
        100 * run.value().gap() <= percent && run.seconds() <= one.timeLimit);
  }

  private Timed<Answer> solve(Objective objective, Case one) {
    return service.solve(
        objective, one.input.get(), Map.of("k", one.k, "l", 2, "timeLimit", one.timeLimit));
  }

  private static DoubleSummaryStatistics gaps(List<Answer> answers) {
    return answers.stream().mapToDouble(answer -> 100 * answer.gap()).summaryStatistics();
  }

  private static String describe(DoubleSummaryStatistics gaps) {
    return text("mean %.1f%%, worst %.1f%%", gaps.getAverage(), gaps.getMax());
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
