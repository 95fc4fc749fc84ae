package io.holdfast.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import io.holdfast.HttpTarget.Reply;
import io.holdfast.output.ResultFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** Each route, in each format, answers as the document says. */
class RoutesTest {
  private static final String POINTS =
      """
      "l": 2, "points": [{"x": 0, "y": 0, "zone": "a"}, {"x": 1, "y": 0, "zone": "b"},
        {"x": 9, "y": 9, "zone": "a"}, {"x": 9, "y": 8, "zone": "b"}, {"x": 5, "y": 5}]""";
  private static final String REQUEST = "{\"k\": 3, " + POINTS + "}";

  private final Api api = Api.shared();

  static Stream<Arguments> questions() {
    String curve = "{\"k\": {\"from\": 2, \"to\": 4}, " + POINTS + "}";
    return Stream.of(
        Arguments.of("/ftc", REQUEST),
        Arguments.of("/ftm", REQUEST),
        Arguments.of("/ftc/curve", curve),
        Arguments.of("/ftm/curve", curve),
        Arguments.of("/evaluate", "{\"centers\": [0, 1, 2], \"failed\": [1], " + POINTS + "}"));
  }

  @ParameterizedTest
  @MethodSource("questions")
  void aJobGivesWhatThePlainRouteGivesInEveryFormat(String route, String body) {
    String job = api.submit(route + "/jobs", body);
    assertThat(api.awaitEnd(job).get("status").asString()).isEqualTo("succeeded");

    for (ResultFormat format : ResultFormat.values()) {
      Reply direct = api.post(route, body, "Accept", format.mediaType());
      Reply stored = api.get(job + "/result", "Accept", format.mediaType());
      assertThat(direct.status()).isEqualTo(200);
      assertThat(direct.header("Content-Type")).startsWith(format.mediaType());
      assertThat(stored.text()).isEqualTo(direct.text());
    }
  }

  @Test
  void aJobCanBeFollowedListedStoppedAndErased() {
    String job = api.submit("/ftc", REQUEST, "Prefer", "respond-async");

    assertThat(api.get(job + "/events").text()).containsPattern("event: ?status");
    assertThat(Api.idsOf(api.get("/jobs").json().get("jobs"))).anyMatch(job::endsWith);
    assertThat(api.post(job + "/stop", "").json().get("status").asString()).isEqualTo("succeeded");
    assertThat(api.delete(job).status()).isEqualTo(204);
    assertThat(api.get(job).status()).isEqualTo(404);
    assertThat(api.get(job + "/result").status()).isEqualTo(404);
  }

  @Test
  void aJobWithNoPlacementFailsWithTheReason() {
    String job =
        api.submit(
            "/ftc/jobs", "{\"k\": 2, \"l\": 1, \"points\": [[0], [1]], \"minSeparation\": 5}");

    assertThat(api.awaitEnd(job).at("/error/detail").asString()).contains("proven");
    assertThat(api.get(job + "/result").status()).isEqualTo(422);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          400 | application/json | {"k": 1, "l": 1, "points": [[0]
          400 | application/json | {"k": 1, "k": 1, "l": 1, "points": [[0]]}
          415 | image/png        | picture
          422 | application/json | {"k": 1, "l": 2, "points": [[0], [1]]}
          422 | application/json | {"k": 1.5, "l": 1, "points": [[0], [1]]}
          422 | application/json | {"k": 1, "l": 1, "points": [[0], [null]]}
          422 | application/json | {"k": 1, "l": 1, "points": [{"id": 7, "x": 0, "y": 0}, {"id": "7", "x": 1, "y": 0}]}
          """)
  void badInputIsAProblemOnBothKindsOfRoute(int status, String type, String body) {
    for (String route : new String[] {"/ftm", "/ftm/jobs"}) {
      Reply reply = api.post(route, body, "Content-Type", type);
      assertThat(reply.status()).as(reply::text).isEqualTo(status);
      assertThat(reply.json().get("status").asInt()).isEqualTo(status);
      assertThat(reply.text()).doesNotContain("Exception", "io.holdfast");
    }
  }

  @Test
  void anUnknownFormatIsNotAcceptable() {
    assertThat(api.post("/ftc", REQUEST, "Accept", "image/png").status()).isEqualTo(406);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cost", "undocumented"})
  void theCheckAgainstTheDocumentFindsAWrongMember(String member) {
    var result = (ObjectNode) api.solve("/ftc", REQUEST);
    var wrong =
        SimpleResponse.Builder.ok()
            .withContentType("application/json")
            .withBody(result.put(member, "text").toString());

    assertThat(
            Api.DOCUMENT.validateResponse("/ftc", Request.Method.POST, wrong.build()).getMessages())
        .anyMatch(message -> message.getMessage().contains(member));
  }

  @Test
  void healthAndMetricsAnswer() {
    assertThat(api.get("/actuator/health", "Accept", "application/json").status()).isEqualTo(200);
    assertThat(api.get("/actuator/prometheus").text()).contains("holdfast_");
  }
}
