package io.holdfast.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import io.holdfast.HttpTarget.Reply;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Small requests of kinds that break other tools. */
class CasesTest {
  static Stream<Named<JsonNode>> cases() throws IOException {
    return Stream.concat(casesIn("cases.jsonl"), casesIn("planning-cases.jsonl"));
  }

  private static Stream<Named<JsonNode>> casesIn(String file) throws IOException {
    return new ClassPathResource("contract/" + file)
        .getContentAsString(UTF_8)
        .lines()
        .map(line -> JsonMapper.shared().readTree(line))
        .map(
            line -> named(line.get("route").asString() + ": " + line.get("name").asString(), line));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheProvenOptimumOrNamesTheFault(JsonNode line) {
    Reply reply = Api.shared().post(line.get("route").asString(), line.get("body").toString());

    assertThat(reply.status()).as(reply::text).isEqualTo(line.get("status").asInt());
    if (line.has("k")) {
      assertThat(reply.json().get("k").asInt()).isEqualTo(line.get("k").asInt());
    }
    if (line.has("cost")) {
      double optimum = line.get("cost").asDouble();
      assertThat(reply.json().get("cost").asDouble()).isCloseTo(optimum, within(optimum * 1e-12));
      assertThat(reply.json().get("optimal").asBoolean()).isTrue();
    } else {
      assertThat(reply.text()).contains(line.get("mentions").asString());
    }
  }
}
