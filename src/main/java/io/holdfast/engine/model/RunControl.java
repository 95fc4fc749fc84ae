package io.holdfast.engine.model;

import io.holdfast.engine.parallel.Parallel;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** The caller's hold on one run: its threads, its progress, and the means to end it early. */
public final class RunControl {
  private final Parallel parallel;
  private final Consumer<Progress> listener;
  private final Signals signals;

  /** The listener is called often, on solving threads, and must return at once. */
  public RunControl(Parallel parallel, Consumer<Progress> listener) {
    signals = new Signals();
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

  private RunControl(RunControl run) {
    signals = run.signals;
    parallel = run.parallel;
    listener = progress -> {};
  }

  /** The hold on the same run, for a step whose progress is not to be reported. */
  RunControl muted() {
    return new RunControl(this);
  }

  /** A run on the calling thread alone, which nobody watches. */
  public static RunControl serial() {
    return new RunControl(Parallel.SERIAL, progress -> {});
  }

  /** Ends the search soon; the run returns its best placement. Any thread may call it. */
  public void stop() {
    signals.stopped = true;
  }

  /** Ends the run soon with a {@link CancellationException}. Any thread may call it. */
  public void cancel() {
    signals.cancelled = true;
    signals.stopped = true;
  }

  /** Asks the search to end early by the time that the caller spends around the run. */
  public void allowFor(Duration time) {
    signals.overhead = time;
  }

  public Duration overhead() {
    return signals.overhead;
  }

  public boolean isStopped() {
    return signals.stopped;
  }

  /** For loops that must run to their end after a stop, but not after a cancellation. */
  public void throwIfCancelled() {
    if (signals.cancelled) {
      throw new CancellationException("The run was cancelled.");
    }
  }

  public Parallel parallel() {
    return parallel;
  }

  public void report(Progress progress) {
    listener.accept(progress);
  }

  private static final class Signals {
    volatile boolean stopped;
    volatile boolean cancelled;
    volatile Duration overhead = Duration.ZERO;
  }
}
