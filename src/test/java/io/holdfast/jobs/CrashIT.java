package io.holdfast.jobs;

import static io.holdfast.HttpTarget.patiently;
import static io.holdfast.SampleRequests.ENDLESS;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.HttpTarget;
import io.holdfast.JarProcess;
import io.holdfast.Postgres;
import io.holdfast.SampleRequests;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Kills the real jar while it accepts and runs jobs, and counts what becomes of them. */
class CrashIT {
  private static final int JOBS = 100;
  private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-Xmx512m");

  /** Each job's path, by the key under which it was accepted. */
  private final Map<Integer, String> accepted = new ConcurrentHashMap<>();

  @Test
  void aloneItLosesNoJob(@TempDir Path data) {
    String store = "holdfast.data-dir=" + data;
    try (JarProcess victim = start(store)) {
      String interrupted = occupyAWorker(victim);
      Map<String, JsonNode> ended = killUnderLoad(victim);
      assertThat(victim.temporaryFiles()).noneMatch(file -> file.toString().contains("sqlite"));
      try (JarProcess successor = start(store)) {
        assertAllEndOnce(successor, interrupted, ended);
        String log = victim.log() + successor.log();
        assertThat(log).contains("[" + interrupted.substring("/jobs/".length()) + "]");
        assertThat(log).as("no coordinates").doesNotContain(request(0).substring(40, 53));
      }
    }
  }

  @Test
  void asOneOfTwoInstancesItsJobsMoveOn() {
    String store = "spring.datasource.url=" + Postgres.shared().newDatabase();
    try (JarProcess victim = start(store)) {
      String interrupted = occupyAWorker(victim);
      try (JarProcess survivor = start(store)) {
        assertThat(survivor.get(interrupted).status()).isEqualTo(200);
        assertAllEndOnce(survivor, interrupted, killUnderLoad(victim));
        List<String> successes =
            (victim.log() + survivor.log())
                .lines()
                .filter(line -> line.endsWith("has succeeded"))
                .toList();
        assertThat(accepted.values())
            .allSatisfy(
                job ->
                    assertThat(successes)
                        .filteredOn(line -> line.contains(job.substring("/jobs/".length())))
                        .hasSizeLessThan(2));
      }
    }
  }

  private static JarProcess start(String store) {
    return JarProcess.start(
        JarProcess.JAR,
        QUICK_START,
        store,
        "holdfast.workers=2",
        "holdfast.jobs.heartbeat=1s",
        "logging.level.io.holdfast=info");
  }

  private static String occupyAWorker(HttpTarget server) {
    String job = server.submit("/ftm/jobs", ENDLESS);
    server.awaitSearch(job);
    return job;
  }

  /** Kills it in the middle of a stream of submissions; gives the jobs seen to have ended. */
  private Map<String, JsonNode> killUnderLoad(JarProcess victim) {
    var load =
        CompletableFuture.runAsync(() -> submitAll(victim), task -> new Thread(task).start());
    patiently().pollInterval(Duration.ofMillis(5)).until(() -> accepted.size() >= JOBS / 2);
    JsonNode ended = victim.get("/jobs?status=succeeded&limit=200").json().get("jobs");
    victim.kill();
    load.exceptionally(
            thrown -> {
              assertThat(thrown).hasCauseInstanceOf(UncheckedIOException.class);
              return null;
            })
        .join();
    System.out.printf("Killed with %d jobs accepted and %d ended%n", accepted.size(), ended.size());
    return ended
        .valueStream()
        .collect(toMap(job -> "/jobs/" + job.get("id").asString(), job -> job));
  }

  /** A key that was accepted before must give the same job again. */
  private void submitAll(HttpTarget server) {
    for (int key = 0; key < JOBS; key++) {
      String job = server.submit("/ftc/jobs", request(key), "Idempotency-Key", "job-" + key);
      assertThat(accepted.computeIfAbsent(key, absent -> job)).isEqualTo(job);
    }
  }

  private void assertAllEndOnce(
      HttpTarget server, String interrupted, Map<String, JsonNode> ended) {
    submitAll(server);
    accepted.forEach(
        (key, job) -> {
          JsonNode now = server.awaitEnd(job);
          assertThat(now).isEqualTo(ended.getOrDefault(job, now));
          assertThat(server.get(job + "/result").text())
              .isEqualTo(server.post("/ftc", request(key)).text());
        });
    server.post(interrupted + "/stop", "");
    JsonNode resumed = server.awaitEnd(interrupted);
    assertThat(resumed.get("attempts").asInt()).isGreaterThan(1);
    assertThat(server.get("/jobs?status=succeeded&limit=200").json().get("jobs")).hasSize(JOBS + 1);
  }

  private static String request(int key) {
    return SampleRequests.uniform(200 + key, "\"k\":6,\"l\":2,\"improve\":false");
  }
}
