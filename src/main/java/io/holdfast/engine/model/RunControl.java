package io.holdfast.engine.model;

import io.holdfast.engine.parallel.Parallel;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** The caller's hold on one run: its threads, its progress, and the means to end it early. */
public final class RunControl {
  private final Parallel parallel;
  private final Consumer<Progress> listener;
  private volatile boolean stopped;
  private volatile boolean cancelled;
  private volatile Duration overhead = Duration.ZERO;

  /** The listener is called often, on solving threads, and must return at once. */
  public RunControl(Parallel parallel, Consumer<Progress> listener) {
    this.parallel =
        (tasks, task) ->
            parallel.forEach(
                tasks,
                i -> {
                  throwIfCancelled();
                  task.accept(i);
                });
    this.listener = listener;
  }

  /** A run on the calling thread alone, which nobody watches. */
  public static RunControl serial() {
    return new RunControl(Parallel.SERIAL, progress -> {});
  }

  /** Ends the search soon; the run returns its best placement. Any thread may call it. */
  public void stop() {
    stopped = true;
  }

  /** Ends the run soon with a {@link CancellationException}. Any thread may call it. */
  public void cancel() {
    cancelled = true;
    stopped = true;
  }

  /** Asks the search to end early by the time that the caller spends around the run. */
  public void allowFor(Duration time) {
    overhead = time;
  }

  public Duration overhead() {
    return overhead;
  }

  public boolean isStopped() {
    return stopped;
  }

  /** For loops that must run to their end after a stop, but not after a cancellation. */
  public void throwIfCancelled() {
    if (cancelled) {
      throw new CancellationException("The run was cancelled.");
    }
  }

  public Parallel parallel() {
    return parallel;
  }

  public void report(Progress progress) {
    listener.accept(progress);
  }
}
