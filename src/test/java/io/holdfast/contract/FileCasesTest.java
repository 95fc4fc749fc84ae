package io.holdfast.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import io.holdfast.HttpTarget.Reply;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Small files as other tools write them, each of a kind that is easily misread. */
class FileCasesTest {
  static Stream<Named<JsonNode>> cases() throws IOException {
    return Stream.concat(casesIn("files/cases.jsonl"), casesIn("files/workbooks/cases.jsonl"));
  }

  private static Stream<Named<JsonNode>> casesIn(String file) throws IOException {
    return new ClassPathResource(file)
        .getContentAsString(UTF_8)
        .lines()
        .map(line -> JsonMapper.shared().readTree(line))
        .map(line -> named(line.get("name").asString(), line));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReadRightOrRefusedWithItsCause(JsonNode line) throws IOException {
    Reply reply = formOf(line).postTo(Api.shared(), line.get("route").asString());

    boolean answerable = Stream.of("cost", "sum", "centers", "warningMentions").anyMatch(line::has);
    if (line.has("orRefusalMentions") && (reply.status() != 200 || !answerable)) {
      assertThat(reply.status()).as(reply::text).isBetween(400, 499);
      assertThat(reply.text())
          .containsAnyOf(texts(line.get("orRefusalMentions")).toArray(String[]::new));
      return;
    }
    assertThat(reply.status()).as(reply::text).isEqualTo(200);
    JsonNode result = reply.json();
    if (line.has("cost")) {
      assertClose(result.required("cost"), line.get("cost"));
    }
    if (line.has("sum")) {
      assertClose(result.required("sum"), line.get("sum"));
    }
    if (line.has("centers")) {
      assertThat(Api.idsOf(result.get("centers"))).isEqualTo(texts(line.get("centers")));
    }
    if (line.has("warningMentions")) {
      assertThat(result.path("warnings").toString())
          .contains(line.get("warningMentions").asString());
    }
  }

  private static Form formOf(JsonNode line) throws IOException {
    var form = new Form();
    line.get("fields").forEachEntry((name, value) -> form.field(name, value.asString()));
    line.path("files").forEachEntry((name, text) -> form.file(name, text.asString()));
    for (Map.Entry<String, JsonNode> path : line.path("paths").properties()) {
      var workbook = new ClassPathResource("files/workbooks/" + path.getValue().asString());
      form.file(path.getKey(), workbook.getContentAsByteArray());
    }
    return form;
  }

  private static void assertClose(JsonNode actual, JsonNode expected) {
    assertThat(actual.asDouble()).isCloseTo(expected.asDouble(), withinPercentage(1e-4));
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asString).toList();
  }
}
