package io.holdfast.web;

import static io.holdfast.SampleRequests.ENDLESS;
import static io.holdfast.SampleRequests.TINY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.holdfast.HttpTarget.Reply;
import io.holdfast.TestServer;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class JobRoutesTest {
  private static final String TOWNS =
      "id,lat,lon,weight,zone\n007,48.2,16.4,3,a\nKöln,50.9,7,2,b\nc,52.5,13.4,0,a\nd,45.5,9.2,1,c\n";

  private final TestServer server = TestServer.shared();

  @ParameterizedTest
  @CsvSource({
    "/ftc, k=2&l=2",
    "/ftc, radius=600000&l=1",
    "/ftm, k=3&l=2",
    "/ftc/curve, k=2..3&l=2",
    "/ftm/curve, k=1..3&l=1",
    "/evaluate, centers=007&centers=c&centers=d&failed=d&l=1"
  })
  void aJobsResultIsThatOfThePlainRouteInEveryFormat(String route, String query) {
    String job = server.submit(route + "/jobs?" + query, TOWNS, "Content-Type", "text/csv");
    assertThat(server.awaitEnd(job).get("status").asString()).isEqualTo("succeeded");
    for (String type : List.of("application/json", "application/geo+json", "text/csv")) {
      Reply plain =
          server.post(route + "?" + query, TOWNS, "Content-Type", "text/csv", "Accept", type);
      assertThat(server.get(job + "/result", "Accept", type).text()).isEqualTo(plain.text());
    }
  }

  @Test
  void preferRespondAsyncMakesAJob() {
    Reply reply = server.post("/ftc", TINY, "Prefer", "wait=1, Respond-Async");
    assertThat(reply.status()).isEqualTo(202);
    assertThat(reply.header("Preference-Applied")).isEqualTo("respond-async");
    assertThat(reply.header("Location")).isEqualTo("/jobs/" + reply.json().get("id").asString());
  }

  @Test
  void badInputIsRefusedAtSubmission() {
    server.post("/ftc/jobs", "{\"k\":1,\"l\":2,\"points\":[[0],[1]]}").assertProblem(422);
    server.post("/ftc/jobs", TINY, "Idempotency-Key", "k".repeat(256)).assertProblem(400);
  }

  @Test
  void aJobWithNoPlacementFailsWithThePlainRoutesProblem() {
    String body = "{\"k\":2,\"l\":2,\"matrix\":[[1,2,3],[1,null,null]]}";
    JsonNode plain = server.post("/ftc", body).assertProblem(422).json();
    String job = server.submit("/ftc/jobs", body);
    assertThat(server.awaitEnd(job).at("/error/code").asString()).isEqualTo("infeasible");
    assertThat(server.awaitEnd(job).at("/error/detail")).isEqualTo(plain.get("detail"));
    assertThat(server.get(job + "/result").assertProblem(422).json().get("errors"))
        .isEqualTo(plain.get("errors"));
  }

  @Test
  void stopKeepsTheBestPlacementAndEndsTheEvents() throws IOException {
    String job = server.submit("/ftm/jobs", ENDLESS);
    try (var events = new RawClient(server).head("GET " + job + "/events")) {
      assertThat(events.readThrough("\"phase\":\"search\""))
          .contains("text/event-stream", "event: progress");
      double seen = server.awaitSearch(job).at("/progress/cost").asDouble();
      server.get(job + "/result").assertProblem(409);
      assertThat(server.post(job + "/stop", "").json().get("stopRequested").asBoolean()).isTrue();
      assertThat(events.readThrough("\r\n0\r\n"))
          .containsOnlyOnce("event: status")
          .contains("\"succeeded\"");
      JsonNode result = server.get(job + "/result").json();
      assertThat(result.get("stoppedBy").asString()).isEqualTo("request");
      assertThat(result.get("cost").asDouble()).isLessThanOrEqualTo(seen * (1 + 1e-12));
    }
    assertThat(server.get(job + "/events").text())
        .containsSubsequence("event: progress", "event: status");
  }

  @Test
  void aReconnectToAnEndedStreamIsToldToStop() {
    String job = server.submit("/ftc/jobs", TINY);
    assertThat(server.get(job + "/events").text())
        .containsOnlyOnce("\nid: ")
        .endsWith("\nid: end\n\n");
    assertThat(server.get(job + "/events", "Last-Event-ID", "end").status()).isEqualTo(204);
  }

  @Test
  void theBestPlacementIsGivenWhileTheSearchGoesOn() {
    String job = server.submit("/ftm/jobs", ENDLESS);
    double seen = server.awaitSearch(job).at("/progress/cost").asDouble();
    JsonNode best = server.get(job + "/best").json();
    double cost = best.get("cost").asDouble();
    assertThat(cost).isLessThanOrEqualTo(seen * (1 + 1e-9));
    assertThat(best.get("distances").valueStream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(cost, withinPercentage(1e-7));
    assertThat(server.get(job + "/best", "Accept", "text/csv").text()).hasLineCount(1501);
    assertThat(server.get(job).json().get("status").asString()).isEqualTo("running");

    server.post(job + "/stop", "");
    server.awaitEnd(job);
    assertThat(server.get(job + "/best").text()).isEqualTo(server.get(job + "/result").text());
  }

  @Test
  void deleteErasesAJobAndFreesItsWorkerAndItsMemory() throws IOException {
    String job = server.submit("/ftm/jobs", ENDLESS);
    server.awaitSearch(job);
    try (var events = new RawClient(server).head("GET " + job + "/events")) {
      events.readThrough("event: progress");
      assertThat(server.delete(job).status()).isEqualTo(204);
      assertThat(events.readThrough("\r\n0\r\n")).contains("event: deleted");
    }
    server.get(job).assertProblem(404);
    server.delete(job).assertProblem(404);
    server.awaitMetric("holdfast_workers_busy{lane=\"job\"}", 0);
    server.awaitMetric("holdfast_memory_reserved_bytes", 0);
  }

  @Test
  void aRepeatedKeyGivesTheSameJobUnlessTheRequestDiffers() throws IOException {
    String key = UUID.randomUUID().toString();
    String job = server.submit("/ftc/jobs", TINY, "Idempotency-Key", key);
    Reply packed =
        server.post(
            "/ftc/jobs", Encodings.gzip(TINY), "Idempotency-Key", key, "Content-Encoding", "gzip");
    assertThat(packed.header("Location")).isEqualTo(job);
    assertThat(server.submit("/ftc/jobs", TINY, "Idempotency-Key", '"' + key + '"')).isEqualTo(job);
    server.post("/ftm/jobs", TINY, "Idempotency-Key", key).assertProblem(422, "Idempotency-Key");
    server.post("/ftc/jobs?seed=1", TINY, "Idempotency-Key", key).assertProblem(422);
  }

  @Test
  void pagesRunFromTheNewestJobAndAreNotShiftedByNewOnes() {
    List<String> jobs = Stream.generate(() -> server.submit("/ftc/jobs", TINY)).limit(4).toList();
    jobs.forEach(server::awaitEnd);
    JsonNode first = server.get("/jobs?limit=2&status=succeeded").json();
    server.awaitEnd(server.submit("/ftc/jobs", TINY));
    JsonNode second = server.get("/jobs?limit=2&cursor=" + first.get("next").asString()).json();
    assertThat(
            Stream.of(second, first)
                .flatMap(page -> Stream.of(page.at("/jobs/1"), page.at("/jobs/0"))))
        .map(job -> "/jobs/" + job.get("id").asString())
        .isEqualTo(jobs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"limit=0", "limit=201", "limit=1.5", "cursor=x", "status=done", "page=2"})
  void aBadPageIsRefused(String query) {
    server.get("/jobs?" + query).assertProblem(400, query.substring(0, query.indexOf('=')));
  }
}
