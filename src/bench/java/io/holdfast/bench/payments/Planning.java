package io.holdfast.bench.payments;

import static io.holdfast.bench.harness.Report.text;
import static io.holdfast.engine.model.Objective.CENTER;
import static io.holdfast.engine.model.Objective.MEDIAN;

import io.holdfast.bench.harness.Answer;
import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Setting;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Places;
import io.holdfast.bench.scale.OptionCosts;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rank weights, covers, caps, opening costs and limits: their quality and their time. */
public final class Planning {
  /** The setting that names the parts to run, with commas between them. */
  private static final String PARTS = "holdfast.payments.parts";

  /** The setting that multiplies the time limits of the part {@code quality}. */
  private static final String TIME = "holdfast.payments.time";

  private static final int MANY_POINTS = 2000;
  private static final int SECONDS = 10;
  private static final int SECONDS_FOR_MANY = 30;

  /** Published costs are rounded. */
  private static final double ROUNDING = 1e-7;

  /** The first time limit with which a request tries to reach the MIP's cost. It then doubles. */
  private static final double SHORTEST_LIMIT = 0.005;

  private Planning() {}

  /** A row's outcome, in percent. */
  private record Score(double excess, double gap, boolean optimal) {}

  public static void run(Report report) {
    for (String part : Setting.named(PARTS).orElse("quality,mip,options,million").split(",", -1)) {
      switch (part) {
        case "quality" -> quality(report);
        case "mip" -> againstMip(report);
        case "options" -> optionTimes(report);
        case "million" -> million(report);
        default ->
            throw new IllegalArgumentException(
                "Choose from quality, mip, options and million, not " + part + ".");
      }
    }
  }

  /** One request for each core at once. */
  private static void quality(Report report) {
    List<PlanningRow> rows = Setting.sample(PlanningRow.all());
    try (var service = new Service("4g")) {
      warmUp(service, rows);
      double time = Setting.named(TIME).map(Double::parseDouble).orElse(1.0);
      List<Score> scores = onEachCore(rows, row -> score(service, row, time, report));
      DoubleSummaryStatistics excess =
          scores.stream().mapToDouble(Score::excess).summaryStatistics();
      double gap = scores.stream().mapToDouble(Score::gap).average().orElseThrow();
      String work =
          text(
              "Planning reference (%d rows), %.1f s or %.1f s",
              rows.size(), time * SECONDS, time * SECONDS_FOR_MANY);
      report.figure(
          work,
          text("mean %+.3f%%, worst %+.3f%%", excess.getAverage(), excess.getMax()),
          "0.05%, 0.3%",
          excess.getAverage() <= 0.05 && excess.getMax() <= 0.3);
      report.figure(
          work,
          text("mean gap %.2f%%, %d proven", gap, scores.stream().filter(Score::optimal).count()),
          "1.5%",
          gap <= 1.5);
    }
  }

  private static Score score(Service service, PlanningRow row, double time, Report report) {
    double limit =
        time * (row.request().input().count() >= MANY_POINTS ? SECONDS_FOR_MANY : SECONDS);
    Timed<Answer> run = row.request().with("timeLimit", limit).solve(service, 1);
    Answer answer = run.value();
    if (answer.lowerBound() > row.best() * (1 + ROUNDING)) {
      throw new IllegalStateException(
          text("%s: the bound %s is above %s.", row.name(), answer.lowerBound(), row.best()));
    }
    var score =
        new Score(
            row.percent(answer.cost() - row.best(), row.best()),
            row.percent(answer.cost() - answer.lowerBound(), answer.cost()),
            answer.optimal());
    report.progress(
        text(
            "%s: %+.3f%%, gap %.2f%%, %.2f s", row.name(), score.excess, score.gap, run.seconds()));
    return score;
  }

  /** SCIP uses one core, so one model runs on each. A row counts if the MIP found a placement. */
  private static void againstMip(Report report) {
    List<PlanningRow> rows = Setting.sample(PlanningRow.all());
    List<Timed<int[]>> mips = onEachCore(rows, row -> PlanningMip.run(row.request()));
    var ratios = DoubleStream.builder();
    try (var service = new Service("4g")) {
      warmUp(service, rows);
      for (int i = 0; i < rows.size(); i++) {
        PlanningRow row = rows.get(i);
        Timed<int[]> mip = mips.get(i);
        if (mip.value().length == 0) {
          report.progress(row.name() + ": the MIP found no placement");
          continue;
        }
        double cost = row.request().cost(mip.value());
        double seconds = secondsToReach(service, row.request(), cost, mip.seconds());
        ratios.add(mip.seconds() / seconds);
        report.progress(
            text(
                "%s: %.6g in %.3f s, the MIP in %.2f s", row.name(), cost, seconds, mip.seconds()));
      }
    }
    double[] all = ratios.build().toArray();
    double median = Timed.median(DoubleStream.of(all));
    report.figure(
        text("Planning reference against the MIP, capped at %d s", PlanningMip.CAP_SECONDS),
        text(
            "its cost %.1f times as fast, as the median of %d rows; on %d not within its time",
            median, all.length, DoubleStream.of(all).filter(ratio -> ratio < 1).count()),
        "20 times",
        median >= 20);
  }

  /** The whole time of the first request that costs no more; infinite if none does in time. */
  private static double secondsToReach(
      Service service, PlanningRequest request, double cost, double most) {
    for (double limit = SHORTEST_LIMIT; limit <= most; limit *= 2) {
      Timed<Answer> run = request.with("timeLimit", limit).solve(service, 1);
      if (run.value().cost() <= cost * (1 + 1e-9)) {
        return run.seconds();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Each option's value comes from the plain answers, so that it binds. */
  private static void optionTimes(Report report) {
    Places places = Places.tsplib("usa13509");
    var input = PlanningInput.of(places);
    int k = 100;
    var sum = new PlanningRequest(MEDIAN, input, Map.of("k", k, "l", 2));
    var radius = new PlanningRequest(CENTER, input, sum.fields());
    var freeSum = new PlanningRequest(MEDIAN, input, Map.of("l", 2));
    List<Integer> start = IntStream.range(0, k).mapToObj(i -> i * places.count() / k).toList();
    double[] prices = new Random(0).doubles(places.count(), 1, 3).toArray();
    var priced = new PlanningInput(places, null, prices);
    Map<String, ?> budget =
        Map.of("k", k, "l", 2, "openingCost", PlanningInput.PRICE, "budget", 1.5 * k);
    try (var service = new Service("4g")) {
      double travel = sum.solve(service, 1).value().cost();
      double shortest = radius.solve(service, 1).value().cost();
      double trip = travel / places.count();
      var options = new ArrayList<Map.Entry<String, PlanningRequest>>();
      options.add(Map.entry("rankWeights", sum.with("rankWeights", List.of(1, 2))));
      options.add(Map.entry("failureProbability", sum.with("failureProbability", 0.05)));
      options.add(Map.entry("coverRadius", sum.with("coverRadius", trip)));
      options.add(
          Map.entry("coverShare", freeSum.with("coverRadius", trip).with("coverShare", 0.6)));
      options.add(Map.entry("maxDistance", sum.with("maxDistance", 1.3 * shortest)));
      options.add(Map.entry("openingCost", freeSum.with("openingCost", travel / (2 * k))));
      for (PlanningRequest plain : List.of(sum, radius)) {
        options.add(Map.entry("budget", new PlanningRequest(plain.objective(), priced, budget)));
        options.add(Map.entry("start", plain.with("start", start)));
        options.add(Map.entry("maxMoves", plain.with("start", start).with("maxMoves", k / 10)));
        double seconds = plain.solve(service, OptionCosts.RUNS).seconds();
        for (Map.Entry<String, PlanningRequest> option : options) {
          double with = option.getValue().solve(service, OptionCosts.RUNS).seconds();
          OptionCosts.figure(report, plain.objective(), option.getKey(), with, seconds);
        }
        options.clear();
      }
    }
  }

  private static void million(Report report) {
    var input = PlanningInput.of(Places.uniform(1_000_000, false));
    var plain = new PlanningRequest(MEDIAN, input, Map.of("k", 200, "l", 2, "timeLimit", 30));
    try (var service = new Service("1g")) {
      for (var option :
          List.of(Map.entry("failureProbability", 0.05), Map.entry("coverRadius", 0.055))) {
        Timed<Answer> run = plain.with(option.getKey(), option.getValue()).solve(service, 1);
        report.figure(
            text("/ftm, 1,000,000 points in 1 GB, %s, timeLimit 30", option),
            text(
                "%.1f s, cost %.6g, bound %.6g",
                run.seconds(), run.value().cost(), run.value().lowerBound()),
            "an answer in time",
            run.seconds() <= 30);
      }
    }
  }

  private static void warmUp(Service service, List<PlanningRow> rows) {
    onEachCore(rows, row -> row.request().with("timeLimit", 0.1).solve(service, 1));
  }

  private static <T> List<T> onEachCore(List<PlanningRow> rows, Function<PlanningRow, T> task) {
    var threads = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      return rows.stream()
          .map(row -> CompletableFuture.supplyAsync(() -> task.apply(row), threads))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      threads.shutdownNow();
    }
  }
}
