package io.holdfast.web.access;

import io.github.bucket4j.Bucket;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.web.errors.Problems;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ConcurrentLruCache;

/** A bucket for each holder, which refills evenly. Those that were unused longest are forgotten. */
final class TokenBuckets<H> {
  private static final int MOST_BUCKETS = 10_000;

  private final ConcurrentLruCache<H, Bucket> buckets;

  TokenBuckets(ToLongFunction<H> capacity, Duration period) {
    buckets =
        new ConcurrentLruCache<>(
            MOST_BUCKETS, holder -> newBucket(capacity.applyAsLong(holder), period));
  }

  /** Takes a token and gives 0, or gives the seconds until there is one. */
  long take(H holder) {
    var probe = buckets.get(holder).tryConsumeAndReturnRemaining(1);
    return probe.isConsumed() ? 0 : seconds(probe.getNanosToWaitForRefill());
  }

  /** The same, but the token stays. */
  long peek(H holder) {
    var probe = buckets.get(holder).estimateAbilityToConsume(1);
    return probe.canBeConsumed() ? 0 : seconds(probe.getNanosToWaitForRefill());
  }

  /** Answers 429 to one who must wait so many seconds. */
  static void refuse(
      HttpServletRequest request, HttpServletResponse response, long seconds, String cause)
      throws IOException {
    response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
    Problems.write(
        request,
        response,
        ErrorCode.RATE_LIMITED,
        "%s Try again in %d s.".formatted(cause, seconds));
  }

  private static Bucket newBucket(long capacity, Duration period) {
    return Bucket.builder()
        .addLimit(limit -> limit.capacity(capacity).refillGreedy(capacity, period))
        .withNanosecondPrecision()
        .build();
  }

  private static long seconds(long nanos) {
    return TimeUnit.NANOSECONDS.toSeconds(nanos) + 1;
  }
}
