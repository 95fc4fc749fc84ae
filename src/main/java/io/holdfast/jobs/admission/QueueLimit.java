package io.holdfast.jobs.admission;

/**
 * The bound on waiting work. So that one caller cannot shut out the others by filling the queue, a
 * caller who has less than a tenth of it may still join a full one, up to twice its capacity.
 */
public record QueueLimit(int capacity) {
  /** Refuses one more, if this many wait in all and this many of them are the caller's. */
  public void check(long waiting, long ofCaller) {
    boolean hasShare = ofCaller >= Math.max(1, capacity / 10);
    if (waiting >= (hasShare ? capacity : 2L * capacity)) {
      throw Refusal.busy(
          "All workers are busy and the queue of %d is full (holdfast.queue-capacity)."
              .formatted(capacity));
    }
  }
}
