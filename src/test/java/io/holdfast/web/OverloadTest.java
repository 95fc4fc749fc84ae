package io.holdfast.web;

import static io.holdfast.SampleRequests.ENDLESS;
import static io.holdfast.SampleRequests.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.SampleRequests;
import io.holdfast.TestServer;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A service with one worker, a queue of two, tight limits, and two callers. */
class OverloadTest {
  private static final String[] ANN = {"Authorization", "Bearer ann-0123456789abcdef"};
  private static final String[] BOB = {"Authorization", "Bearer bob-0123456789abcdef"};
  private static final String AS_ANN = String.join(": ", ANN);
  private static final String BUSY = "holdfast_workers_busy{lane=\"large\"}";
  private static final String WAITING = "holdfast_queue_depth{lane=\"large\"}";

  private static TestServer server;

  @BeforeAll
  static void start() {
    server =
        TestServer.start(
            "server.address=127.0.0.1",
            "server.tomcat.connection-timeout=5s",
            "holdfast.api-keys.ann=ann-0123456789abcdef",
            "holdfast.api-keys.bob=bob-0123456789abcdef",
            "holdfast.workers=1",
            "holdfast.queue-capacity=2",
            "holdfast.limits.body=1MB",
            "holdfast.limits.points=2000",
            "holdfast.limits.event-streams=4");
  }

  @AfterEach
  void nothingStaysReserved() {
    server
        .get("/jobs", ANN)
        .json()
        .get("jobs")
        .forEach(job -> server.delete("/jobs/" + job.get("id").asString(), ANN));
    server.awaitMetric("holdfast_memory_reserved_bytes", 0, ANN);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aFullQueueRefusesItsCallerButStarvesNobody() {
    List<String> jobs =
        Stream.generate(() -> server.submit("/ftm/jobs", ENDLESS, ANN)).limit(3).toList();
    server.awaitSearch(jobs.get(0), ANN);
    server.awaitMetric("holdfast_queue_depth{lane=\"job\"}", 2, ANN);
    server.post("/ftm/jobs", TINY, ANN).assertProblem(503, "holdfast.queue-capacity");
    server.post("/ftm", ENDLESS, ANN).assertProblem(503, "holdfast.queue-capacity");
    assertThat(server.post("/ftm", TINY, ANN).status()).isEqualTo(200);

    String bobs = server.submit("/ftm/jobs", TINY, BOB);
    assertThat(server.get(bobs, BOB).json().get("status").asString()).isEqualTo("queued");
    server.post(jobs.get(0) + "/stop", "", ANN);
    server.awaitEnd(bobs, BOB);
    assertThat(server.get(jobs.get(1), ANN).json().has("finishedAt")).isFalse();
  }

  @Test
  void aJobThatIsStoppedInTheQueueStillGivesAPlacement() {
    String running = server.submit("/ftm/jobs", ENDLESS, ANN);
    String queued = server.submit("/ftm/jobs", ENDLESS, ANN);
    assertThat(server.get(queued + "/best", ANN).assertProblem(409).code()).isEqualTo("not-ready");
    server.post(queued + "/stop", "", ANN);
    server.delete(running, ANN);
    server.awaitEnd(queued, ANN);
    assertThat(server.get(queued + "/result", ANN).json().get("stoppedBy").asString())
        .isEqualTo("request");
  }

  @Test
  void anotherCallersJobIsAsIfItDidNotExist() {
    String job = server.submit("/ftc/jobs", TINY, ANN);
    for (String route : List.of("", "/result", "/best", "/callback", "/events")) {
      server.get(job + route, BOB).assertProblem(404);
    }
    server.post(job + "/stop", "", BOB).assertProblem(404);
    server.delete(job, BOB).assertProblem(404);
    assertThat(server.get("/jobs", BOB).text()).doesNotContain(job.substring("/jobs/".length()));
    assertThat(server.awaitEnd(job, ANN).get("stopRequested").asBoolean()).isFalse();
  }

  @Test
  void clientsThatVanishGiveUpTheirWorkerAndTheirPlaceInTheQueue() throws IOException {
    try (var running = new RawClient(server)) {
      startPost(running, ENDLESS.length()).send(ENDLESS);
      server.awaitMetric(BUSY, 1, ANN);
      try (var waiting = new RawClient(server)) {
        startPost(waiting, ENDLESS.length()).send(ENDLESS);
        server.awaitMetric(WAITING, 1, ANN);
      }
      server.awaitMetric(WAITING, 0, ANN);
      server.awaitMetric(BUSY, 1, ANN);
    }
    server.awaitMetric(BUSY, 0, ANN);
    // Neither ran to its end.
    assertThat(
            server
                .bean(MeterRegistry.class)
                .get("holdfast.solve")
                .tag("problem", "ftm")
                .timer()
                .max(TimeUnit.SECONDS))
        .isLessThan(99);
  }

  @Test
  void aClientThatOnlyWaitsIsNotTakenForGone() throws IOException {
    String body = SampleRequests.lasting(1);
    try (var client = new RawClient(server)) {
      // Some clients send a line end that Content-Length does not count.
      assertThat(startPost(client, body.length()).send(body + "\n").readThrough("\r\n"))
          .contains("200");
    }
  }

  @Test
  void aClientThatHalfClosesGetsItsWholeAnswerAndNothingElse() throws IOException {
    String body = SampleRequests.lasting(1.2);
    try (var client = new RawClient(server)) {
      startPost(client, body.length()).send(body).halfClose();
      assertThat(client.readThrough("\r\n0\r\n"))
          .startsWith("HTTP/1.1 200")
          .containsOnlyOnce("HTTP/")
          .contains("\"cost\"");
    }
  }

  @Test
  void aStalledUploadHoldsNoWorkerAndIsEnded() throws IOException {
    try (var stalled = new RawClient(server)) {
      startPost(stalled, 500_000).send("{\"k\":");
      assertThat(server.post("/ftm", TINY, ANN).status()).isEqualTo(200);
      server.awaitMetric(BUSY, 0, ANN);
      assertThat(stalled.readThrough("requestId"))
          .startsWith("HTTP/1.1 408")
          .contains("problem+json");
    }
  }

  @Test
  void eachLimitNamesItsSetting() throws IOException {
    String padded = TINY + " ".repeat(2 << 20);
    server.post("/ftc", padded, ANN).assertProblem(413, "holdfast.limits.body", "1048576");
    server
        .post("/ftc/jobs", Encodings.gzip(padded), ANN)
        .assertProblem(413, "holdfast.limits.body");
    server
        .post("/ftc", Encodings.gzip(padded), ANN[0], ANN[1], "Content-Encoding", "gzip")
        .assertProblem(413, "holdfast.limits.body");
    server
        .post("/ftc", SampleRequests.uniform(2001, "\"k\":1,\"l\":1"), ANN)
        .assertProblem(413, "holdfast.limits.points");
    server
        .post("/ftm", SampleRequests.lasting(121), ANN)
        .assertProblem(422, "holdfast.limits.sync-time-limit", "/ftm/jobs");
    server
        .post("/ftm/jobs", SampleRequests.lasting(3601), ANN)
        .assertProblem(422, "holdfast.limits.time-limit");
  }

  @Test
  void aBodyThatIsTooLargeIsRefusedBeforeItIsSent() throws IOException {
    try (var client = new RawClient(server)) {
      client.head("POST /ftc", AS_ANN, "Content-Length: 2000000", "Expect: 100-continue");
      assertThat(client.readThrough("\r\n")).startsWith("HTTP/1.1 413");
    }
  }

  @Test
  void oneCallerCannotTakeAllEventStreams() throws IOException {
    String events = server.submit("/ftm/jobs", ENDLESS, ANN) + "/events";
    try (var first = new RawClient(server);
        var second = new RawClient(server);
        var third = new RawClient(server)) {
      for (RawClient client : List.of(first, second, third)) {
        client.head("GET " + events, AS_ANN).readThrough("event: progress");
      }
      server.get(events, ANN).assertProblem(429, "holdfast.limits.event-streams");
    }
    server.awaitMetric("holdfast_refusals_total{status=\"429\"}", 1, ANN);
  }

  private static RawClient startPost(RawClient client, int length) throws IOException {
    return client.head(
        "POST /ftm", AS_ANN, "Content-Type: application/json", "Content-Length: " + length);
  }
}
