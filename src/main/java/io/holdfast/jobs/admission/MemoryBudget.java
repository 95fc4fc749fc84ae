package io.holdfast.jobs.admission;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.MemoryMeter;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * The heap that requests share. Each tells its {@link Lease} of memory before it takes it, so their
 * sum stays within the budget. A tenth is kept for small requests.
 */
public final class MemoryBudget {
  private static final double MEGABYTE = 1 << 20;

  private final Limit capacity;
  private final long keptForSmall;
  private final Duration patience;
  private long reserved;
  private boolean someoneWaits;

  /** When memory is short, one request at a time waits for it this long; others are refused. */
  public MemoryBudget(Limit capacity, Duration patience) {
    this.capacity = capacity;
    this.patience = patience;
    keptForSmall = capacity.value() / 10;
  }

  public Lease lease() {
    return new Lease();
  }

  public synchronized long reserved() {
    return reserved;
  }

  public long capacity() {
    return capacity.value();
  }

  /** Refuses a request of this many bytes if it would not fit even alone. */
  public void checkFits(long bytes) {
    long largest = capacity.value() - keptForSmall;
    if (bytes > largest) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          ("The request needs %.0f MB of memory or more, and the limit for one request is %.0f MB."
                  + " Send less, or start the service with a larger heap (-Xmx), from which the"
                  + " setting %s follows.")
              .formatted(Math.ceil(bytes / MEGABYTE), largest / MEGABYTE, capacity.setting()));
    }
  }

  private synchronized boolean tryGrow(Lease lease, long total) {
    checkFits(total);
    long more = Math.max(0, total - lease.held);
    long room = capacity.value() - (total <= keptForSmall / 2 ? 0 : keptForSmall);
    if (more > 0 && reserved + more > room) {
      return false;
    }
    reserved += more;
    lease.held += more;
    return true;
  }

  private synchronized void grow(Lease lease, long total) {
    // If all who are short waited, they would wait for each other; if none did, all might give up.
    if (!tryGrow(lease, total) && (someoneWaits || !awaitGrowth(lease, total))) {
      throw Refusal.busy(
          "Other requests hold the memory that this one needs (%s).".formatted(capacity.setting()));
    }
  }

  private synchronized boolean awaitGrowth(Lease lease, long total) {
    someoneWaits = true;
    try {
      long deadline = System.nanoTime() + patience.toNanos();
      for (long left = patience.toNanos(); left > 0; left = deadline - System.nanoTime()) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
        if (tryGrow(lease, total)) {
          return true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      someoneWaits = false;
    }
    return false;
  }

  private synchronized void shrink(Lease lease, long total) {
    long less = Math.max(0, lease.held - total);
    reserved -= less;
    lease.held -= less;
    notifyAll();
  }

  /** One request's share. One thread at a time may use it. */
  public final class Lease implements MemoryMeter, AutoCloseable {
    private long held;
    private long used;

    private Lease() {}

    /** Adds to the request's total, or throws a {@link Refusal}. */
    @Override
    public void reserve(long bytes) {
      long total = used + Math.min(bytes, Long.MAX_VALUE / 2);
      grow(this, total);
      used = total;
    }

    /** Sets aside this many bytes for later reservations, if they are free now. */
    public boolean tryHold(long bytes) {
      return tryGrow(this, bytes);
    }

    /** The sum of the reservations. */
    public long used() {
      return used;
    }

    /** Gives back all but this many bytes. */
    public void keepOnly(long bytes) {
      used = Math.min(used, bytes);
      shrink(this, bytes);
    }

    @Override
    public void close() {
      keepOnly(0);
    }
  }
}
