package io.holdfast.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

class ApiKeysTest {
  private static final String KEY = "0123456789abcdef";

  @Test
  void onlyTheWholeKeyNamesItsCaller() {
    var keys = new ApiKeys(Map.of("alice", KEY, "bob", KEY + "0"));
    assertThat(keys.callerOf(KEY)).contains("alice");
    assertThat(keys.callerOf(KEY + "0")).contains("bob");
    assertThat(keys.callerOf(KEY.substring(0, 15))).isEmpty();
    assertThat(keys.callerOf("")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "two words", "${UNSET_VARIABLE}"})
  void anUnusableKeyStopsTheStart(String key) {
    assertThatExceptionOfType(FailureAnalyzedException.class)
        .isThrownBy(() -> new ApiKeys(Map.of("alice", key)))
        .withMessageContaining("holdfast.api-keys.alice");
  }

  @Test
  void aSharedKeyIsRefusedWithoutBeingShown() {
    assertThatExceptionOfType(FailureAnalyzedException.class)
        .isThrownBy(() -> new ApiKeys(Map.of("alice", KEY, "bob", KEY)))
        .withMessageContainingAll("alice", "bob")
        .withMessageNotContaining(KEY);
  }

  @Test
  void theSettingsPrintNoKey() {
    assertThat(new AccessSettings(Map.of("alice", KEY), false).toString()).doesNotContain(KEY);
  }
}
