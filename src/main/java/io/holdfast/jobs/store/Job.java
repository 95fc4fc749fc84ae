package io.holdfast.jobs.store;

import io.holdfast.input.Question;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A job as it stood when it was read.
 *
 * @param serial rises with each submission
 * @param attempts how often a worker has taken it, without the runs that were handed back
 * @param failure why it failed; null unless it did
 */
public record Job(
    String id,
    String caller,
    long serial,
    Question question,
    Status status,
    Standing standing,
    boolean stopRequested,
    int attempts,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable Instant expiresAt,
    @Nullable Failure failure,
    Storage storage) {

  /** Where a job is in its life. The names are stored. */
  public enum Status {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED
  }

  /**
   * What callers do not see.
   *
   * @param fence the number of the latest run, which alone may write to the job
   * @param memoryBytes the heap that a run is estimated to take
   * @param fingerprint of the request, if it came with an idempotency key
   */
  public record Storage(
      long fence,
      long memoryBytes,
      int requestFormat,
      int resultFormat,
      long resultBytes,
      @Nullable String fingerprint) {}

  public boolean hasEnded() {
    return finishedAt != null;
  }

  /** Whether the run with this fence may still write to the job. */
  public boolean isHeldBy(long fence) {
    return !hasEnded() && storage.fence() == fence;
  }

  public Job with(Standing newer) {
    return new Job(
        id,
        caller,
        serial,
        question,
        status,
        newer,
        stopRequested,
        attempts,
        createdAt,
        startedAt,
        finishedAt,
        expiresAt,
        failure,
        storage);
  }
}
