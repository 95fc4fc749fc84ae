package io.holdfast.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.TestServer;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;

/**
 * Starts on a database that a killed process left in format 1. Its points 007, Köln, c and d lie at
 * 0, 1, 3 and 7 on a line, with the weights 1, 2, 1 and 4, in the zones west, west, east and east.
 */
class RestartTest {
  private static final String JOB = "/jobs/00000000-0000-0000-0000-00000000000";

  @TempDir static Path data;
  private static TestServer server;

  @BeforeAll
  static void start() throws IOException, SQLException {
    try (var connection =
            DriverManager.getConnection("jdbc:sqlite:" + data.resolve("holdfast.db"));
        var statement = connection.createStatement()) {
      statement.executeUpdate(
          new ClassPathResource("store/format-1.sql").getContentAsString(UTF_8));
    }
    server = TestServer.start("holdfast.data-dir=" + data);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aStoredSolutionOpensWithoutItsRequest() {
    JsonNode result = server.get(JOB + "1/result").json();
    assertThat(result.get("centers").findValuesAsString("id")).containsExactly("Köln", "c");
    assertThat(result.get("centers").findValuesAsString("zone")).containsExactly("west", "east");
    assertThat(result.get("distances")).map(JsonNode::asDouble).containsExactly(3.0, 2.0, 2.0, 6.0);
    assertThat(result.get("assignments")).hasToString("[[1,2],[1,2],[2,1],[2,1]]");
    assertThat(result.at("/baseline/guarantee").asDouble()).isEqualTo(3);
    assertThat(result.at("/columns/points/weight").asString()).isEqualTo("weight");
  }

  @Test
  void aStoredCurveAssessmentAndFailureOpen() {
    assertThat(server.get(JOB + "2/result").json().get("curve"))
        .map(step -> step.get("cost").asDouble())
        .containsExactly(23.0, 3.0);
    JsonNode assessment = server.get(JOB + "3/result").json();
    assertThat(assessment.get("sum").asDouble()).isEqualTo(18);
    assertThat(assessment.at("/failureReport/zones/1/addedDistance").asDouble()).isEqualTo(15);
    assertThat(server.get(JOB + "4/result").assertProblem(422, "proven").code())
        .isEqualTo("infeasible");
  }

  @Test
  void aStoredRequestRuns() {
    assertThat(server.awaitEnd(JOB + "5").at("/progress/cost").asDouble()).isEqualTo(23);
  }

  @Test
  void aStoredKeyStillGivesItsJob() {
    String body = "{\"k\":2,\"l\":2,\"matrix\":[[1,2,3],[1,null,null]]}";
    assertThat(server.submit("/ftc/jobs", body, "Idempotency-Key", "infeasible"))
        .isEqualTo(JOB + "4");
  }

  @Test
  void aJobThatKeptKillingItsWorkerFailsWithTheReason() {
    JsonNode job = server.awaitEnd(JOB + "6");
    assertThat(job.get("status").asString()).isEqualTo("failed");
    assertThat(job.at("/error/detail").asString()).contains("3 attempts", "max-attempts");
    assertThat(job.at("/error/code").asString()).isEqualTo("worker-lost");
    assertThat(server.get(JOB + "6/result").assertProblem(409, "lost its worker").code())
        .isEqualTo("job-failed");
  }
}
