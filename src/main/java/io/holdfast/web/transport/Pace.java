package io.holdfast.web.transport;

import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Refusal;
import java.time.Duration;

/** Ends a transfer that only trickles, which Tomcat's timeout for a silent client never would. */
final class Pace {
  private static final long SLOWEST_BYTES_PER_SECOND = 8 * 1024;

  private final long start = System.nanoTime();
  private final Duration grace;
  private long bytes;

  /** A transfer that starts now, and may take this long beyond what its bytes take. */
  Pace(Duration grace) {
    this.grace = grace;
  }

  void moved(int count) {
    bytes += count;
    long allowedMillis = grace.toMillis() + bytes * 1000 / SLOWEST_BYTES_PER_SECOND;
    if ((System.nanoTime() - start) / 1_000_000 > allowedMillis) {
      throw tooSlow();
    }
  }

  static Refusal tooSlow() {
    return new Refusal(
        ErrorCode.TOO_SLOW,
        "The body arrived too slowly. Send at least %d bytes a second, without long pauses."
            .formatted(SLOWEST_BYTES_PER_SECOND));
  }
}
