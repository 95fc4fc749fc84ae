package io.holdfast.jobs;

import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.jobs.store.format.Answer;

/** An answer whose memory stays reserved until it is closed. */
public record LeasedAnswer(Answer answer, Lease lease) implements AutoCloseable {
  /** Makes an answer within a lease. */
  interface Maker<E extends Exception> {
    Answer make(Lease lease) throws E;
  }

  static <E extends Exception> LeasedAnswer of(MemoryBudget memory, Maker<E> maker) throws E {
    Lease lease = memory.lease();
    boolean made = false;
    try {
      var leased = new LeasedAnswer(maker.make(lease), lease);
      made = true;
      return leased;
    } finally {
      if (!made) {
        lease.close();
      }
    }
  }

  @Override
  public void close() {
    lease.close();
  }
}
