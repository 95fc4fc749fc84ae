package io.holdfast.jobs;

import io.holdfast.engine.model.RunControl;
import io.holdfast.input.InputLimits;
import io.holdfast.input.Request;
import io.holdfast.input.roads.MapNotReadyException;
import io.holdfast.jobs.Metrics.JobEvent;
import io.holdfast.jobs.admission.Limits;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.JobQueue;
import io.holdfast.jobs.store.Submission;
import io.holdfast.jobs.store.Submissions;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Accepts jobs. A request is checked in full first, so that bad input is refused at once. */
@Service
public final class JobIntake {
  private static final Logger log = LoggerFactory.getLogger(JobIntake.class);
  private static final Duration MAP_WAIT = Duration.ofSeconds(5);

  private final Submissions submissions;
  private final JobQueue queue;
  private final JobRunner runner;
  private final Solver solver;
  private final MemoryBudget memory;
  private final InputLimits limits;
  private final Metrics metrics;
  private final Duration queueTimeout;

  /** Large bodies and roads are checked a few at a time, while the others wait on disk. */
  private final Semaphore largeBodies;

  JobIntake(
      Submissions submissions,
      JobQueue queue,
      JobRunner runner,
      Solver solver,
      MemoryBudget memory,
      Limits limits,
      Metrics metrics,
      Settings settings) {
    this.submissions = submissions;
    this.queue = queue;
    this.runner = runner;
    this.solver = solver;
    this.memory = memory;
    this.metrics = metrics;
    this.limits = limits.forJobs();
    queueTimeout = settings.queueTimeout();
    largeBodies = new Semaphore(settings.workerCount(), true);
  }

  /** Refuses a new job before its body is sent, if it would be refused afterwards. */
  public void checkRoom(String caller) {
    submissions.checkRoom(caller);
  }

  /** Returns once the job is on disk. With a key that the caller has used, it gives that job. */
  public Job submit(Submission given) {
    // A large body keeps its permit while it is stored, too.
    var receipt =
        given.upload().isSmall()
            ? submissions.submit(given, () -> checkSmall(given.upload()))
            : inTurn(() -> submissions.submit(given, () -> check(given.upload())));
    if (receipt.isNew()) {
      queue.wake();
      runner.countQueued();
      metrics.count(JobEvent.ACCEPTED);
      log.info(
          "Job {} of {} is accepted: {} bytes",
          receipt.job().id(),
          given.caller(),
          given.upload().size());
    }
    return receipt.job();
  }

  private <T> T inTurn(Supplier<T> work) {
    try {
      if (!largeBodies.tryAcquire(queueTimeout.toMillis(), TimeUnit.MILLISECONDS)) {
        throw Refusal.busy("Too many large jobs are being submitted at once.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.shuttingDown();
    }
    try {
      return work.get();
    } finally {
      largeBodies.release();
    }
  }

  private long checkSmall(Upload upload) {
    try (Lease lease = memory.lease()) {
      return solver
          .readIfQuick(upload, limits, lease, RunControl.serial())
          .map(request -> solver.memoryToSolve(request, lease))
          .orElseGet(() -> inTurn(() -> check(upload)));
    }
  }

  /** Gives the bytes of heap that a run will take. */
  private long check(Upload upload) {
    try (Lease lease = memory.lease()) {
      Request request = solver.read(upload, limits, MAP_WAIT, lease, RunControl.serial());
      return solver.memoryToSolve(request, lease);
    } catch (MapNotReadyException stillImporting) {
      // The job's run waits for the map, and reserves its memory as it reads.
      return upload.size();
    }
  }
}
