package io.holdfast.jobs;

import static io.holdfast.HttpTarget.patiently;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.CallbackReceiver;
import io.holdfast.TestServer;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Starts on a database that a killed process left in format 2. {@code format-2-results.jsonl} has
 * what that process answered for each job that had succeeded.
 */
class FormatTwoTest {
  private static final String JOB = "/jobs/00000000-0000-0000-0000-00000000000";
  private static final String STORED_RECEIVER = "http://127.0.0.1:18472";

  @TempDir static Path data;
  private static CallbackReceiver receiver;
  private static TestServer server;

  @BeforeAll
  static void start() throws IOException, SQLException {
    receiver = new CallbackReceiver((exchange, earlierCalls) -> 204);
    try (var connection =
            DriverManager.getConnection("jdbc:sqlite:" + data.resolve("holdfast.db"));
        var statement = connection.createStatement()) {
      statement.executeUpdate(
          resource("format-2.sql").replace(STORED_RECEIVER, receiver.address("")));
      // The pause before a callback's next attempt is over, whatever this machine's clock says.
      statement.executeUpdate("UPDATE job_callbacks SET due_at = 1 WHERE due_at IS NOT NULL");
    }
    server =
        TestServer.start(
            "holdfast.data-dir=" + data,
            "holdfast.callbacks.allowed=" + receiver.address("/hooks"));
  }

  @AfterAll
  static void stop() {
    server.close();
    receiver.close();
  }

  private static String resource(String name) throws IOException {
    return new ClassPathResource("store/" + name).getContentAsString(UTF_8);
  }

  static Stream<JsonNode> answers() throws IOException {
    return resource("format-2-results.jsonl").lines().map(JsonMapper.shared()::readTree);
  }

  @ParameterizedTest(name = "job {index}")
  @MethodSource("answers")
  void aStoredResultOpensWhole(JsonNode answer) {
    String path = JOB + answer.get("job").asInt() + "/result";
    assertHolds(path, server.get(path).json(), answer.get("json"));
    assertHolds(
        path, server.get(path, "Accept", "application/geo+json").json(), answer.get("geoJson"));
  }

  /** A later release may add members, but must give all that were there. */
  private static void assertHolds(String path, JsonNode now, JsonNode then) {
    if (then.isObject()) {
      then.forEachEntry((name, value) -> assertHolds(path + "/" + name, now.path(name), value));
    } else if (then.isArray() && now.isArray() && now.size() == then.size()) {
      for (int i = 0; i < then.size(); i++) {
        assertHolds(path + "/" + i, now.get(i), then.get(i));
      }
    } else {
      assertThat(now.toString()).as(path).isEqualTo(then.toString());
    }
  }

  @Test
  void aStoredFailureKeepsItsCode() {
    assertThat(server.get(JOB + "6/result").assertProblem(422).code()).isEqualTo("infeasible");
  }

  /** Its points lie at 0, 1, 3 and 7 with the weights 1, 2, 1 and 4, and it may move one center. */
  @Test
  void aQueuedJobRunsWithItsOptionsAndIsSent() {
    server.awaitEnd(JOB + "7");
    JsonNode result = server.get(JOB + "7/result").json();
    assertThat(result.get("cost").asDouble()).isEqualTo(3 * 3 + 47);
    assertThat(result.get("opened")).map(JsonNode::asString).containsExactly("d");
    assertThat(result.has("failureReport")).isTrue();
    patiently().until(() -> !receiver.callsOf(JOB + "7").isEmpty());
  }

  /** Its edges make a ring of three, each 1 long, and a column says that they are one-way. */
  @Test
  void aQueuedNetworkKeepsItsDirections() {
    assertThat(server.awaitEnd(JOB + "8").at("/progress/cost").asDouble()).isEqualTo(2);
  }

  @Test
  void aPendingCallbackIsSentAndADeliveredOneIsNot() {
    patiently().until(() -> !receiver.callsOf(JOB + "2").isEmpty());
    assertThat(receiver.callsOf(JOB + "2").get(0).job().get("status").asString())
        .isEqualTo("succeeded");
    assertThat(server.get(JOB + "1/callback").json().get("status").asString())
        .isEqualTo("delivered");
    assertThat(receiver.callsOf(JOB + "1")).isEmpty();
  }
}
