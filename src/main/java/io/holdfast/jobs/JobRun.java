package io.holdfast.jobs;

import io.holdfast.engine.model.Progress;
import io.holdfast.engine.model.RunControl;
import io.holdfast.input.InputLimits;
import io.holdfast.input.Request;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Uploads;
import io.holdfast.jobs.store.Claim;
import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.Standing;
import io.holdfast.jobs.store.format.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One attempt at a job on this instance: what its worker, its watcher and the routes share. */
final class JobRun {
  private static final Logger log = LoggerFactory.getLogger(JobRun.class);

  private final Solver solver;
  private final Claim claim;
  private final RunControl control;
  private volatile @Nullable Progress progress;
  private volatile boolean taken;
  private volatile boolean cancelled;
  private Standing reported = Standing.READING;

  JobRun(Solver solver, Claim claim) {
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
    Request request;
    try {
      request = solver.read(claim.request(uploads), limits, lease, control);
    } catch (IOException e) {
      // Deleting the job, or a later run's end, takes the request away.
      obey(claim.job());
      control.throwIfCancelled();
      throw new UncheckedIOException(e);
    }
    return solver.solve(request, lease, control);
  }

  /** On the watcher: stores the progress, and learns what other instances were asked to do. */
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
    } catch (Refusal databaseDown) {
      // The search goes on; the next exchange makes up for this one.
    } catch (RuntimeException e) {
      // The worker must not be left running unwatched.
      log.warn("The job's progress could not be stored: {}", e.toString());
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
