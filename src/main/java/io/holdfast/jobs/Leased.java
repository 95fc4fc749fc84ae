package io.holdfast.jobs;

import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;

/** A value whose memory stays reserved until it is closed. */
public record Leased<T>(T value, Lease lease) implements AutoCloseable {
  /** Makes a value within a lease. */
  interface Maker<T> {
    T make(Lease lease) throws InterruptedException;
  }

  static <T> Leased<T> of(MemoryBudget memory, Maker<T> maker) throws InterruptedException {
    Lease lease = memory.lease();
    boolean made = false;
    try {
      var leased = new Leased<>(maker.make(lease), lease);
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
