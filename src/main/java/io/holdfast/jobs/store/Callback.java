package io.holdfast.jobs.store;

import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A job's callback as it stood when it was read.
 *
 * @param attempts how many have begun
 * @param dueAt when the next begins; null unless it is pending
 * @param lastError why the latest attempt that ended failed, in ASCII
 */
public record Callback(
    String jobId,
    URI address,
    Status status,
    int attempts,
    @Nullable Instant dueAt,
    @Nullable String lastError) {

  /** The names are stored. */
  public enum Status {
    /** Its job has not ended. */
    WAITING,
    PENDING,
    DELIVERED,
    /** No more attempts will be made. */
    FAILED
  }
}
