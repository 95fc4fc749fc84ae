package io.holdfast.jobs;

import static io.holdfast.HttpTarget.patiently;
import static io.holdfast.SampleRequests.ENDLESS;
import static io.holdfast.SampleRequests.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.Postgres;
import io.holdfast.SampleRequests;
import io.holdfast.TestServer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Instances with one worker each, on one PostgreSQL. */
class SharedDatabaseTest {
  private static final String BUSY = "holdfast_workers_busy{lane=\"job\"}";

  private final Postgres postgres = Postgres.shared();
  private final String url = postgres.newDatabase();
  private final List<TestServer> instances = new ArrayList<>();

  @AfterEach
  void stopInstances() {
    instances.forEach(TestServer::close);
  }

  @Test
  void anyInstanceAnswersForAnyJobAndTakesOverWhatIsHandedBack() {
    TestServer first = start();
    String stopped = first.submit("/ftm/jobs", ENDLESS);
    first.awaitSearch(stopped);
    String deleted = first.submit("/ftm/jobs", ENDLESS);
    TestServer second = start();
    first.awaitSearch(deleted);
    second.awaitMetric(BUSY, 1);

    second.post(stopped + "/stop", "");
    assertThat(second.get(stopped + "/events").text()).contains("event: status", "succeeded");
    assertThat(second.get(stopped + "/result").json().get("stoppedBy").asString())
        .isEqualTo("request");

    String handedBack = first.submit("/ftm/jobs", ENDLESS);
    JsonNode before = second.awaitSearch(handedBack);
    first.delete(deleted);
    second.awaitMetric(BUSY, 0);

    first.close();
    second.awaitMetric(BUSY, 1);
    JsonNode after = second.awaitSearch(handedBack);
    assertThat(after.get("startedAt")).isNotEqualTo(before.get("startedAt"));
    assertThat(after.get("attempts").asInt()).isEqualTo(1);
  }

  @Test
  void whileTheDatabaseIsDownOnlyJobsAreRefusedAndNoneIsLost() {
    TestServer server = start();
    String running = server.submit("/ftm/jobs", SampleRequests.lasting(4));
    String queued = server.submit("/ftc/jobs", TINY);
    patiently().until(() -> server.get(running).json().has("startedAt"));
    postgres.whileStopped(
        () -> {
          start();
          for (TestServer instance : instances) {
            awaitReadiness(instance, 503);
            instance.post("/ftc/jobs", TINY).assertProblem(503, "database");
            assertThat(instance.post("/ftc", TINY).status()).isEqualTo(200);
            assertThat(instance.get("/actuator/health/liveness").status()).isEqualTo(200);
          }
          server.get(running).assertProblem(503, "database");
          server.awaitMetric(BUSY, 0);
        });
    for (TestServer instance : instances) {
      awaitReadiness(instance, 200);
      for (String job : List.of(running, queued, instance.submit("/ftc/jobs", TINY))) {
        assertThat(instance.awaitEnd(job).get("status").asString()).isEqualTo("succeeded");
      }
    }
  }

  private TestServer start() {
    TestServer server = TestServer.start("spring.datasource.url=" + url, "holdfast.workers=1");
    instances.add(server);
    return server;
  }

  private static void awaitReadiness(TestServer server, int status) {
    patiently().until(() -> server.get("/actuator/health/readiness").status() == status);
  }
}
