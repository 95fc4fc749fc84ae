package io.holdfast.bench;

import static io.holdfast.bench.Report.text;

import io.holdfast.engine.model.Objective;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Requests per second and latency for 100 points, from clients that each wait for their answer. */
final class Throughput {
  private static final int CLIENTS = 4;
  private static final int SECONDS = 8;

  private Throughput() {}

  static void run(Report report) {
    try (var service = new Service("1g")) {
      for (boolean improve : new boolean[] {true, false}) {
        var random = new Random(0);
        List<byte[]> bodies =
            IntStream.range(0, 50)
                .mapToObj(i -> new Places(2, random.doubles(200).toArray(), false))
                .map(places -> places.request(Map.of("k", 10, "l", 2, "improve", improve)))
                .toList();
        for (Objective objective : Objective.values()) {
          latencies(service, objective, bodies);
          Timed<double[]> run = Timed.of(() -> latencies(service, objective, bodies));
          double[] sorted = run.value();
          report.figure(
              text("%s, 100 points, k = 10, l = 2, improve %s", Service.route(objective), improve),
              text(
                  "%.0f requests a second, median %.1f ms, p99 %.1f ms",
                  sorted.length / run.seconds(),
                  1e3 * sorted[sorted.length / 2],
                  1e3 * sorted[sorted.length * 99 / 100]));
        }
      }
    }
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
