package io.holdfast.engine.parallel;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One batch of tasks, which its owner and borrowed workers claim one at a time. */
final class SharedTasks {
  /** A borrowed worker goes back after this long, so that a waiting request gets it soon. */
  private static final long LOAN_NANOS = 20_000_000;

  private final int count;
  private final IntConsumer task;
  private final IdleWorkers workers;
  private final AtomicInteger next = new AtomicInteger();
  private final Semaphore finished = new Semaphore(0);
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  SharedTasks(int count, IntConsumer task, IdleWorkers workers) {
    this.count = count;
    this.task = task;
    this.workers = workers;
  }

  void run() {
    do {
      int wanted = count - next.get() - 1;
      while (wanted > 0 && workers.tryRun(this::help)) {
        wanted--;
      }
    } while (runOne());
    finished.acquireUninterruptibly(count);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help() {
    long start = System.nanoTime();
    boolean more = true;
    while (more && System.nanoTime() - start < LOAN_NANOS) {
      more = runOne();
    }
  }

  private boolean runOne() {
    int claimed = next.getAndIncrement();
    if (claimed >= count) {
      return false;
    }
    try {
      if (failure.get() == null) {
        task.accept(claimed);
      }
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    } finally {
      finished.release();
    }
    return true;
  }
}
