package io.holdfast.web.transport;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PaceTest {
  /** As for a transfer whose grace ended ten minutes ago. */
  private final Pace late = new Pace(Duration.ofMinutes(-10));

  @Test
  void aTrickleIsEnded() {
    assertThatThrownBy(() -> late.moved(1_000_000)).hasMessageContaining("too slowly");
  }

  @Test
  void aLongTransferGoesOnWhileItsBytesKeepUp() {
    assertThatCode(() -> late.moved(10_000_000)).doesNotThrowAnyException();
  }
}
