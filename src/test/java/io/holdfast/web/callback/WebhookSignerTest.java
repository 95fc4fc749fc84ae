package io.holdfast.web.callback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookSignerTest {
  /** With the message below, the example that Standard Webhooks' libraries are tested on. */
  private static final String SECRET = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw";

  private static final String SIGNATURE = "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=";

  @Test
  void thePublishedExampleGetsItsSignature() {
    assertThat(headers(SECRET))
        .containsEntry("webhook-signature", SIGNATURE)
        .containsEntry("webhook-timestamp", "1614265330");
  }

  @Test
  void eachSecretSignsAndNoneLeavesItUnsigned() {
    assertThat(headers("A".repeat(32), SECRET).get("webhook-signature"))
        .startsWith("v1,")
        .endsWith(" " + SIGNATURE);
    assertThat(headers()).containsOnlyKeys("webhook-id", "webhook-timestamp");
  }

  @ParameterizedTest
  @ValueSource(strings = {"whsec_c2hvcnQ=", "this is long enough, but it is not Base64"})
  void aWeakSecretStopsTheStartUnquoted(String secret) {
    assertThatThrownBy(() -> headers(secret))
        .hasMessageContaining("holdfast.callbacks.secret")
        .hasMessageNotContaining(secret);
  }

  private static Map<String, String> headers(String... secrets) {
    return new WebhookSigner(List.of(secrets))
        .headers(
            "msg_p5jXN8AQM9LWM0D4loKWxJek",
            Instant.ofEpochSecond(1614265330),
            "{\"test\": 2432232314}".getBytes(UTF_8));
  }
}
