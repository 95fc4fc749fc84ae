package io.holdfast.jobs;

import io.holdfast.engine.BestSoFar;
import io.holdfast.engine.Engine;
import io.holdfast.engine.Task;
import io.holdfast.engine.model.Progress;
import io.holdfast.engine.model.RunControl;
import io.holdfast.input.InputLimits;
import io.holdfast.input.Request;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.admission.Uploads;
import io.holdfast.jobs.store.Claim;
import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.Snapshots;
import io.holdfast.jobs.store.Standing;
import io.holdfast.jobs.store.format.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One attempt at a job on this instance: what its worker, its watcher and the routes share. */
final class JobRun {
  private static final Logger log = LoggerFactory.getLogger(JobRun.class);

  private final Solver solver;
  private final MemoryBudget memory;
  private final Claim claim;
  private final RunControl control;
  private final BestSoFar best = new BestSoFar();
  private volatile @Nullable Request request;
  private volatile @Nullable Progress progress;
  private volatile boolean taken;
  private volatile boolean cancelled;
  private Standing reported = Standing.READING;
  private long lastAsk;

  JobRun(Solver solver, MemoryBudget memory, Claim claim) {
    this.memory = memory;
    this.solver = solver;
    this.claim = claim;
    control = solver.control(latest -> progress = latest);
  }

  Claim claim() {
    return claim;
  }

  Standing standing() {
    Progress latest = progress;
    return latest == null ? Standing.READING : Standing.of(latest);
  }

  /** Whether the job has been marked as running by this attempt. */
  boolean isTaken() {
    return taken;
  }

  boolean isCancelled() {
    return cancelled;
  }

  void stop() {
    control.stop();
  }

  void cancel() {
    cancelled = true;
    control.cancel();
  }

  /** On the worker: marks the job as running, or throws a {@link CancellationException}. */
  void take() {
    control.throwIfCancelled();
    if (!claim.take()) {
      throw new CancellationException();
    }
    taken = true;
    obey(claim.job());
  }

  /** On the worker: reads the stored request and solves it. */
  Answer solve(Uploads uploads, InputLimits limits, Lease lease) {
    Request read;
    try (Upload upload = claim.request(uploads)) {
      read = solver.read(upload, limits, ChronoUnit.FOREVER.getDuration(), lease, control);
    } catch (IOException e) {
      // Deleting the job, or a later run's end, takes the request away.
      obey(claim.job());
      control.throwIfCancelled();
      throw new UncheckedIOException(e);
    }
    request = read;
    return solver.solve(read, lease, control, best);
  }

  /** The best placement so far. It is scored on the calling thread, for one caller at a time. */
  Optional<Answer> best(Lease lease) {
    Request read = request;
    if (read == null) {
      return Optional.empty();
    }
    synchronized (best) {
      var scoring = new Task.Evaluate(read.task().problem(), new int[0], new int[0]);
      lease.reserve(Engine.memoryEstimate(scoring));
      return best.solution().map(solution -> new Answer(read.labels(), solution));
    }
  }

  /** On the watcher: stores the progress, and does what other instances were asked to do. */
  void exchange() {
    if (!taken) {
      return;
    }
    try {
      obey(claim.job());
      Standing now = standing();
      if (!now.equals(reported)) {
        claim.report(now);
        reported = now;
      }
      claim.snapshotAsked().filter(asked -> asked.asked() > lastAsk).ifPresent(this::share);
    } catch (Refusal databaseDown) {
      // The search goes on; the next exchange makes up for this one.
    } catch (RuntimeException e) {
      // The worker must not be left running unwatched.
      log.warn("The job's progress could not be stored: {}", e.toString());
    }
  }

  private void share(Snapshots.State asked) {
    lastAsk = asked.asked();
    try (Lease lease = memory.lease()) {
      claim.share(asked, best(lease).orElse(null));
    }
  }

  private void obey(Optional<Job> held) {
    if (held.isEmpty()) {
      cancel();
    } else if (held.get().stopRequested()) {
      stop();
    }
  }
}
