package io.holdfast.jobs.admission;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** A piece of work in the {@link WorkerPool}. It logs under the ids of the thread that made it. */
public final class Ticket<T> {
  final Lane lane;
  final String caller;
  final BooleanSupplier acquire;

  private final long created = System.nanoTime();
  private final @Nullable Map<String, String> logContext = MDC.getCopyOfContextMap();
  private final CountDownLatch ended = new CountDownLatch(1);
  private @Nullable Supplier<T> work;
  private @Nullable T result;
  private @Nullable Throwable failure;

  Ticket(Lane lane, String caller, BooleanSupplier acquire, Supplier<T> work) {
    this.lane = lane;
    this.caller = caller;
    this.acquire = acquire;
    this.work = work;
  }

  /** The time since it was submitted. */
  public Duration age() {
    return Duration.ofNanos(System.nanoTime() - created);
  }

  /** Waits at most this long, and tells whether the work has ended. */
  public boolean await(Duration time) throws InterruptedException {
    return ended.await(time.toNanos(), TimeUnit.NANOSECONDS);
  }

  /** Gives what the ended work gave, or throws what it threw. */
  public T result() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return Objects.requireNonNull(result, "The work has not ended.");
  }

  /** The worker is freed first, so that whoever learns of the end finds it free. */
  void run(Runnable freeWorker) {
    try {
      MDC.setContextMap(logContext == null ? Map.of() : logContext);
      result = Objects.requireNonNull(work).get();
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      work = null;
      MDC.clear();
      try {
        freeWorker.run();
      } finally {
        ended.countDown();
      }
    }
  }

  void fail(RuntimeException cause) {
    failure = cause;
    ended.countDown();
  }
}
