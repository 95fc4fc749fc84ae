package io.holdfast.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.HttpTarget;
import io.holdfast.TestServer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FailedKeysTest {
  @Test
  void pastTheLimitOnlyAKeyThatCannotBeGuessedGetsIn() {
    try (var server =
        TestServer.start(
            "server.address=127.0.0.1",
            "holdfast.api-keys.weak=short",
            "holdfast.api-keys.strong=0123456789abcdef",
            "holdfast.rate-limit.period=1h",
            "holdfast.rate-limit.failed-keys=2")) {
      Function<String, HttpTarget.Reply> with =
          key -> server.get("/jobs", "Authorization", "Bearer " + key);
      assertThat(Stream.of("short", "a", "short", "b", "c", "short", "0123456789abcdef"))
          .map(key -> with.apply(key).status())
          .containsExactly(200, 401, 200, 401, 429, 429, 200);
      assertThat(with.apply("d").assertProblem(429, "failed-keys").code())
          .isEqualTo("rate-limited");
      assertThat(server.get("/jobs").assertProblem(401).code()).isEqualTo("unauthorized");
      assertThat(server.get("/actuator/health", "Authorization", "Bearer e").status())
          .isEqualTo(200);
    }
  }
}
