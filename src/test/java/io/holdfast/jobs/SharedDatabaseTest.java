package io.holdfast.jobs;

import static io.holdfast.HttpTarget.patiently;
import static io.holdfast.SampleRequests.ENDLESS;
import static io.holdfast.SampleRequests.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.Postgres;
import io.holdfast.SampleRequests;
import io.holdfast.TestServer;
import io.holdfast.jobs.store.database.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Instances with one worker each, on one PostgreSQL, whose encoding lacks most letters. */
class SharedDatabaseTest {
  private static final String BUSY = "holdfast_workers_busy{lane=\"job\"}";

  private final Postgres postgres = Postgres.shared();
  private final String url =
      postgres.newDatabase("ENCODING 'WIN1252' LOCALE 'C' TEMPLATE template0");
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

    for (TestServer instance : instances) {
      double seen = instance.get(stopped).json().at("/progress/cost").asDouble();
      JsonNode best = instance.get(stopped + "/best").json();
      assertThat(best.get("centers")).hasSize(31);
      assertThat(best.get("cost").asDouble()).isLessThanOrEqualTo(seen * (1 + 1e-9));
    }
    assertThat(first.get(stopped).json().get("status").asString()).isEqualTo("running");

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
            assertThat(instance.post("/ftc/jobs", TINY).assertProblem(503).code())
                .isEqualTo("database-down");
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

  @Test
  void aJobThatTheDatabaseRefusesFailsOnlyItself() {
    TestServer server = start();
    String unreachable = "id,a,b\nŁódź,1,\nGraz,1,2\n";
    Supplier<JsonNode> error =
        () ->
            server
                .awaitEnd(
                    server.submit(
                        "/ftc/jobs?k=2&l=2&content=matrix",
                        unreachable,
                        "Content-Type",
                        "text/csv"))
                .get("error");
    assertThat(error.get().get("detail").asString()).contains("Łódź");

    server
        .bean(Database.class)
        .update("ALTER TABLE jobs ADD CHECK (failure NOT LIKE '%infeasible%') NOT VALID");
    assertThat(error.get().get("code").asString()).isEqualTo("internal");
    assertThat(server.get("/actuator/health/readiness").status()).isEqualTo(200);
    assertThat(server.awaitEnd(server.submit("/ftc/jobs", TINY)).has("error")).isFalse();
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
