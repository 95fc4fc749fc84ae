package io.holdfast.web.access;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * How often a caller may ask one instance.
 *
 * @param requests how many in each period; also the largest burst
 * @param failedKeys how many wrong keys one address may send in each period
 * @param callers the number of requests for those callers that have their own
 */
@ConfigurationProperties("holdfast.rate-limit")
record RateLimitSettings(
    long requests,
    long failedKeys,
    @DurationUnit(ChronoUnit.SECONDS) Duration period,
    @DefaultValue Map<String, Long> callers) {

  RateLimitSettings {
    if (period.toMillis() < 1) {
      throw new IllegalArgumentException("holdfast.rate-limit.period must be 1ms or more.");
    }
    check("requests", requests, period);
    check("failed-keys", failedKeys, period);
    callers.forEach((caller, own) -> check("callers." + caller, own, period));
  }

  private static void check(String setting, long requests, Duration period) {
    // Bucket4j refills at most one token in a nanosecond.
    if (requests < 1 || requests > period.toNanos()) {
      throw new IllegalArgumentException(
          "holdfast.rate-limit.%s is %d. Give a number from 1 to %d."
              .formatted(setting, requests, period.toNanos()));
    }
  }

  long requestsOf(String caller) {
    return callers.getOrDefault(caller, requests);
  }

  /** The name of the setting that limits this caller. */
  String settingOf(String caller) {
    return "holdfast.rate-limit."
        + (callers.containsKey(caller) ? "callers." + caller : "requests");
  }
}
