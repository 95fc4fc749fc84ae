package io.holdfast.web.callback;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.Assert;

/**
 * Where finished jobs may be sent, and how.
 *
 * @param allowed the addresses under which a callback must be; none turns callbacks off
 * @param secret each signs every callback, so that one can be replaced without a gap
 * @param timeout how long a receiver may take to answer
 * @param firstPause the pause after the first failure; it doubles with each
 */
@ConfigurationProperties(prefix = "holdfast.callbacks", ignoreUnknownFields = false)
record CallbackSettings(
    @DefaultValue List<String> allowed,
    @DefaultValue List<String> secret,
    @DefaultValue("15") @DurationUnit(ChronoUnit.SECONDS) Duration timeout,
    @DefaultValue("1") @DurationUnit(ChronoUnit.SECONDS) Duration firstPause,
    @DefaultValue("84") int maxAttempts) {

  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  /** Callbacks that failed together then do not return together. */
  private static final double JITTER = 0.1;

  CallbackSettings {
    Assert.isTrue(timeout.toMillis() > 0, "holdfast.callbacks.timeout must be positive.");
    Assert.isTrue(firstPause.toMillis() > 0, "holdfast.callbacks.first-pause must be positive.");
    Assert.isTrue(maxAttempts >= 1, "holdfast.callbacks.max-attempts must be at least 1.");
  }

  /** The pause after this many attempts have failed, or null if there is no other. */
  @Nullable Duration pauseAfter(int attempts) {
    if (attempts >= maxAttempts) {
      return null;
    }
    double millis =
        Math.min(
            firstPause.toMillis() * Math.pow(2, attempts - 1), (double) LONGEST_PAUSE.toMillis());
    return Duration.ofMillis(
        (long) (millis * ThreadLocalRandom.current().nextDouble(1, 1 + JITTER)));
  }

  /** Leaves the secrets out. */
  @Override
  public String toString() {
    return "allowed " + allowed;
  }
}
