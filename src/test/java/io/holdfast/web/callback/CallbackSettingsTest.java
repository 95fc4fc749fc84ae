package io.holdfast.web.callback;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallbackSettingsTest {
  @Test
  void pausesDoubleUpToAnHourUntilTheLastAttempt() {
    Duration second = Duration.ofSeconds(1);
    var settings = new CallbackSettings(List.of(), List.of(), second, second, 84);
    assertThat(settings.pauseAfter(1).toMillis()).isBetween(1000L, 1100L);
    assertThat(settings.pauseAfter(4).toMillis()).isBetween(8000L, 8800L);
    assertThat(settings.pauseAfter(83).toMinutes()).isBetween(60L, 66L);
    assertThat(settings.pauseAfter(84)).isNull();
  }
}
