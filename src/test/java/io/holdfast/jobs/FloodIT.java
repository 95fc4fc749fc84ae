package io.holdfast.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.HttpTarget;
import io.holdfast.HttpTarget.Reply;
import io.holdfast.JarProcess;
import io.holdfast.SampleRequests;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sends a 512 MB heap, all at once, ten times as much as its workers and its queue can hold. */
class FloodIT {
  private static final int WORKERS = 4;
  private static final int QUEUE = 6;
  private static final String PLAIN = "\"k\":20,\"l\":2,\"improve\":false";

  private final Map<Integer, Integer> statuses = new ConcurrentSkipListMap<>();

  @Test
  void everyReplyIsAResultOrARefusalAndHealthKeepsAnswering() {
    String row = "[" + String.join(",", Collections.nCopies(2500, "7")) + "]";
    List<byte[]> bodies =
        Stream.of(
                SampleRequests.uniform(1_000_000, PLAIN),
                SampleRequests.uniform(100_000, "\"k\":20,\"l\":2,\"timeLimit\":1"),
                "{"
                    + PLAIN
                    + ",\"matrix\":["
                    + String.join(",", Collections.nCopies(4000, row))
                    + "]}")
            .map(body -> body.getBytes(UTF_8))
            .toList();
    try (JarProcess server =
        JarProcess.start(
            JarProcess.JAR,
            List.of("-Xmx512m", "-XX:+ExitOnOutOfMemoryError"),
            "holdfast.workers=" + WORKERS,
            "holdfast.queue-capacity=" + QUEUE)) {
      assertThat(server.get("/actuator/health").status()).isEqualTo(200);
      var flood =
          CompletableFuture.allOf(
              IntStream.range(0, 10 * (WORKERS + QUEUE))
                  .mapToObj(
                      i ->
                          CompletableFuture.runAsync(
                              () ->
                                  call(
                                      server, i % 4 == 0 ? "/ftc/jobs" : "/ftc", bodies.get(i % 3)),
                              task -> new Thread(task).start()))
                  .toArray(CompletableFuture[]::new));
      var checks = new AtomicInteger();
      HttpTarget.patiently()
          .atMost(HttpTarget.PATIENCE.multipliedBy(3))
          .pollInterval(Duration.ofMillis(200))
          .until(
              () -> {
                assertThat(server.get("/actuator/health").status()).isEqualTo(200);
                assertThat(server.post("/ftc", SampleRequests.TINY).status()).isEqualTo(200);
                checks.incrementAndGet();
                return flood.isDone();
              });
      flood.join();
      System.out.printf("Flood, replies by status: %s; %s checks of health%n", statuses, checks);
      assertThat(statuses).containsKeys(200, 503);
      server.awaitMetric("holdfast_memory_reserved_bytes", 0);
      assertThat(server.log()).doesNotContain("ERROR");
    }
  }

  private void call(HttpTarget server, String route, byte[] body) {
    Reply reply = server.post(route, body);
    statuses.merge(reply.status(), 1, Integer::sum);
    switch (reply.status()) {
      case 200 -> assertThat(reply.text().strip()).contains("\"assignments\"").endsWith("}");
      case 202 ->
          assertThat(server.awaitEnd(reply.header("Location")).get("status").asString())
              .isEqualTo("succeeded");
      case 429 -> reply.assertProblem(429);
      default -> reply.assertProblem(503);
    }
  }
}
