package io.holdfast.bench.operation;

import static io.holdfast.bench.harness.Report.text;

import io.holdfast.bench.harness.Answer;
import io.holdfast.bench.harness.FirstRelease;
import io.holdfast.bench.harness.Report;
import io.holdfast.bench.harness.Service;
import io.holdfast.bench.harness.Setting;
import io.holdfast.bench.harness.Timed;
import io.holdfast.bench.inputs.Places;
import io.holdfast.engine.model.Objective;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Requests per second and latency for 100 points, from clients that each wait for their answer. */
public final class Throughput {
  private static final int CLIENTS = 4;
  private static final int SECONDS = 8;

  /** Under full load, the JIT gets little of the cores and takes long. */
  private static final int WARM_UP_ROUNDS = 2;

  private Throughput() {}

  /** What a service makes of the requests; the times are in milliseconds. */
  private record Load(double rate, double median, double p99, double meanCost, double meanGap) {
    String describe() {
      return text("%.0f requests a second, median %.1f ms, p99 %.1f ms", rate, median, p99);
    }
  }

  public static void run(Report report) {
    var random = new Random(0);
    List<Places> inputs =
        Stream.generate(() -> new Places(2, random.doubles(200).toArray(), false))
            .limit(50)
            .toList();
    Optional<Path> released = FirstRelease.jar();
    try (var service = new Service("1g")) {
      for (Objective objective : Objective.values()) {
        String work = Service.route(objective) + ", 100 points, k = 10, l = 2";
        Load load = measure(service, objective, inputs, true);
        report.figure(work, load.describe());
        report.figure(
            work + ", improve false", measure(service, objective, inputs, false).describe());
        String against = work + ", against " + FirstRelease.COMMIT;
        if (released.isEmpty()) {
          report.figure(
              against, "SKIPPED: set " + Setting.variable(FirstRelease.JAR) + " to its jar");
          continue;
        }
        try (var old = new Service(released.get(), "1g")) {
          compare(report, against, load, measure(old, objective, inputs, true));
        }
      }
    }
  }

  private static void compare(Report report, String work, Load now, Load before) {
    double excess = 100 * (now.meanCost / before.meanCost - 1);
    report.figure(
        work,
        text(
            "%.2f times its %.0f requests a second; mean cost %+.4f%%; mean gap %.2f%%, its %.2f%%",
            now.rate / before.rate, before.rate, excess, 100 * now.meanGap, 100 * before.meanGap),
        "2 times, cost and gap no worse",
        now.rate >= 2 * before.rate && excess <= 1e-9 && now.meanGap <= before.meanGap + 1e-12);
  }

  private static Load measure(
      Service service, Objective objective, List<Places> inputs, boolean improve) {
    var fields = Map.of("k", 10, "l", 2, "improve", improve);
    List<byte[]> bodies = inputs.stream().map(places -> places.request(fields)).toList();
    for (int round = 0; round < (improve ? WARM_UP_ROUNDS : 1); round++) {
      latencies(service, objective, bodies);
    }
    Timed<double[]> run = Timed.of(() -> latencies(service, objective, bodies));
    double[] sorted = run.value();
    List<Answer> answers =
        inputs.stream().map(places -> service.solve(objective, places, fields).value()).toList();
    return new Load(
        sorted.length / run.seconds(),
        1e3 * sorted[sorted.length / 2],
        1e3 * sorted[sorted.length * 99 / 100],
        answers.stream().mapToDouble(Answer::cost).average().orElseThrow(),
        answers.stream().mapToDouble(Answer::gap).average().orElseThrow());
  }

  private static double[] latencies(Service service, Objective objective, List<byte[]> bodies) {
    long end = System.nanoTime() + SECONDS * 1_000_000_000L;
    var clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      return IntStream.range(0, CLIENTS)
          .mapToObj(
              client ->
                  CompletableFuture.supplyAsync(
                      () -> {
                        var seconds = DoubleStream.builder();
                        for (int i = client; System.nanoTime() - end < 0; i += CLIENTS) {
                          seconds.add(
                              service.post(objective, bodies.get(i % bodies.size())).seconds());
                        }
                        return seconds.build();
                      },
                      clients))
          .toList()
          .stream()
          .flatMapToDouble(CompletableFuture::join)
          .sorted()
          .toArray();
    } finally {
      clients.shutdownNow();
    }
  }
}
