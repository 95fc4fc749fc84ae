package io.holdfast.bench.quality;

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
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.testing.Instances;
import io.holdfast.engine.testing.Instances.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How near the answers come to the best known costs. It sends one request for each core at once.
 */
public final class Quality {
  private static final int TIME_LIMIT = 10;

  /** The reference costs have six decimals. */
  private static final double REFERENCE_ROUNDING = 1e-6;

  /** Published sums on TSPLIB are less exact than their digits: see docs/benchmarks.md. */
  private static final double PUBLISHED_SUM_ERROR = 2e-5;

  private final Service service;
  private final Report report;

  private Quality(Service service, Report report) {
    this.service = service;
    this.report = report;
    for (Objective objective : Objective.values()) {
      service.warmUp(objective, Places.uniform(300, false), Map.of("k", 12, "l", 2), 3);
    }
  }

  /** One row's outcome. The excess is in percent, and 0 within the known cost's rounding. */
  private record Score(double excess, Answer answer, double seconds) {}

  /** Every ninth reference row, at the default effort. */
  public static void sample(Report report) {
    try (var service = new Service("4g")) {
      var quality = new Quality(service, report);
      for (Objective objective : Objective.values()) {
        List<Row> all = Instances.reference(objective);
        // A stride that shares no factor with the rows per instance meets every l.
        quality.atDefaultEffort(
            objective,
            IntStream.range(0, all.size()).filter(i -> i % 9 == 0).mapToObj(all::get).toList());
      }
    }
  }

  public static void centers(Report report) {
    try (var service = new Service("4g")) {
      var quality = new Quality(service, report);
      quality.atDefaultEffort(CENTER, Instances.reference(CENTER));
      List<Score> scores = quality.solve(Instances.reference(CENTER), true, false);
      long matched = count(scores, score -> score.excess <= 0);
      long proven = count(scores, score -> score.answer.optimal());
      report.figure(
          "/ftc reference, 10 s",
          text(
              "best or better on %d (better on %d), worst %+.2f%%, %d proven",
              matched, count(scores, score -> score.excess < 0), worst(scores), proven),
          "200, under 1%, 188",
          matched >= 200 && worst(scores) < 1 && proven >= 188);
    }
  }

  public static void medians(Report report) {
    try (var service = new Service("4g")) {
      var quality = new Quality(service, report);
      List<Row> rows = Setting.sample(Instances.reference(MEDIAN));
      quality.atDefaultEffort(MEDIAN, rows);
      List<Score> scores = quality.solve(rows, true, false);
      double mean = mean(scores, Score::excess);
      double gap = mean(scores, score -> 100 * score.answer.gap());
      report.figure(
          text("/ftm reference (%d rows), 10 s", rows.size()),
          text(
              "mean %+.3f%%, worst %+.2f%%, mean gap %.2f%%, %d proven",
              mean, worst(scores), gap, count(scores, score -> score.answer.optimal())),
          "0.02%, under 0.3%, 1.2%",
          mean <= 0.02 && worst(scores) < 0.3 && gap <= 1.2);
    }
  }

  public static void published(Objective objective, Report report) {
    try (var service = new Service("4g")) {
      new Quality(service, report).againstPublished(objective, objective == CENTER ? 1 : 0.1);
    }
  }

  private void atDefaultEffort(Objective objective, List<Row> rows) {
    List<Score> scores = solve(rows, false, false);
    String work =
        text("%s reference (%d rows), default effort", Service.route(objective), rows.size());
    double target = objective == CENTER ? 0.5 : 0.2;
    double mean = mean(scores, Score::excess);
    report.figure(
        work,
        text(
            "mean %+.3f%%, mean gap %.2f%%, %d proven, mean time %.2f s",
            mean,
            mean(scores, score -> 100 * score.answer.gap()),
            count(scores, score -> score.answer.optimal()),
            mean(scores, Score::seconds)),
        target + "%",
        mean <= target);
    double guarantee =
        scores.stream()
            .map(score -> score.answer.baseline().guarantee())
            .mapToDouble(factor -> factor == null ? Double.POSITIVE_INFINITY : factor)
            .max()
            .orElseThrow();
    double gain =
        mean(scores, score -> 100 * (score.answer.baseline().cost() / score.answer.cost() - 1));
    report.figure(work, text("the baseline costs %.1f%% more on average", gain));
    if (objective == MEDIAN) {
      report.figure(work, text("largest guarantee %.2f", guarantee), "under 12", guarantee < 12);
    }
  }

  private void againstPublished(Objective objective, double target) {
    List<Row> rows = Instances.published(objective);
    List<Score> pmed =
        solve(
            rows.stream().filter(row -> Instances.isNetwork(row.instance())).toList(), true, true);
    long matched = count(pmed, score -> score.excess <= 0);
    report.figure(
        Service.route(objective) + " pmed, 10 s",
        text("%d at the optimum, %d proven", matched, count(pmed, score -> score.answer.optimal())),
        "all " + pmed.size(),
        matched == pmed.size());
    List<Score> tsplib =
        solve(
            rows.stream().filter(row -> !Instances.isNetwork(row.instance())).toList(), true, true);
    double mean = mean(tsplib, Score::excess);
    report.figure(
        text("%s TSPLIB (%d rows), 10 s", Service.route(objective), tsplib.size()),
        text(
            "mean %+.3f%%, worst %+.2f%%, %d proven",
            mean, worst(tsplib), count(tsplib, score -> score.answer.optimal())),
        target + "%",
        mean <= target);
  }

  private List<Score> solve(List<Row> rows, boolean timed, boolean published) {
    var clients = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      return rows.stream()
          .map(row -> CompletableFuture.supplyAsync(() -> solve(row, timed, published), clients))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      clients.shutdownNow();
    }
  }

  /** The request of a reference row, to which more may be added. */
  static Map<String, Object> fieldsOf(Row row) {
    var fields = new HashMap<String, Object>(Map.of("k", row.k(), "l", row.l()));
    if (row.exempt()) {
      fields.put("centersAreClients", false);
    }
    return fields;
  }

  private Score solve(Row row, boolean timed, boolean published) {
    Map<String, Object> fields = fieldsOf(row);
    if (timed) {
      fields.put("timeLimit", TIME_LIMIT);
    }
    Timed<Answer> run = service.solve(row.objective(), Input.named(row.instance()), fields);
    Answer answer = run.value();
    double rounding = published ? publishedRounding(row) : REFERENCE_ROUNDING;
    checkBound(row, answer, rounding, published);
    double excess =
        Math.abs(answer.cost() - row.best()) <= rounding
            ? 0
            : 100 * (answer.cost() / row.best() - 1);
    report.progress(
        text(
            "%s %s k=%d l=%d%s: %+.3f%%, gap %.2f%%, %.2f s, %s",
            Service.route(row.objective()),
            row.instance(),
            row.k(),
            row.l(),
            row.exempt() ? " exempt" : "",
            excess,
            100 * answer.gap(),
            run.seconds(),
            answer.stoppedBy()));
    return new Score(excess, answer, run.seconds());
  }

  private void checkBound(Row row, Answer answer, double rounding, boolean published) {
    if (answer.lowerBound() <= row.best() + rounding) {
      return;
    }
    String finding = text("The bound %.4f is above the cost of %s.", answer.lowerBound(), row);
    boolean inexact = published && row.objective() == MEDIAN && rounding > 0;
    if (!inexact || answer.lowerBound() > row.best() * (1 + PUBLISHED_SUM_ERROR)) {
      throw new IllegalStateException(finding);
    }
    report.progress(finding);
  }

  /** One unit of the last digit: the sources do not say whether they round or cut. */
  private static double publishedRounding(Row row) {
    if (Instances.isNetwork(row.instance())) {
      return 0;
    }
    return row.best() == Math.rint(row.best()) ? 1 : 0.01;
  }

  private static long count(List<Score> scores, Predicate<Score> test) {
    return scores.stream().filter(test).count();
  }

  private static double mean(List<Score> scores, ToDoubleFunction<Score> value) {
    return scores.stream().mapToDouble(value).average().orElseThrow();
  }

  private static double worst(List<Score> scores) {
    return scores.stream().mapToDouble(Score::excess).max().orElseThrow();
  }
}
