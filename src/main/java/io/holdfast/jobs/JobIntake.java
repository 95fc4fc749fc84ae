package io.holdfast.jobs;

import io.holdfast.input.RequestReader;
import io.holdfast.jobs.Metrics.JobEvent;
import io.holdfast.jobs.admission.Limits;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.JobQueue;
import io.holdfast.jobs.store.Submissions;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Accepts jobs. A request is checked in full first, so that bad input is refused at once. */
@Service
public final class JobIntake {
  private static final Logger log = LoggerFactory.getLogger(JobIntake.class);

  private final Submissions submissions;
  private final JobQueue queue;
  private final JobRunner runner;
  private final Solver solver;
  private final MemoryBudget memory;
  private final RequestReader reader;
  private final Metrics metrics;
  private final Duration queueTimeout;

  /** Large bodies are checked and stored a few at a time, while the others wait on disk. */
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
    reader = new RequestReader(limits.forJobs());
    queueTimeout = settings.queueTimeout();
    largeBodies = new Semaphore(settings.workerCount(), true);
  }

  /** Refuses a new job before its body is sent, if it would be refused afterwards. */
  public void checkRoom(String caller) {
    submissions.checkRoom(caller);
  }

  /** Returns once the job is on disk. With a key that the caller has used, it gives that job. */
  public Job submit(String caller, Upload upload, @Nullable String idempotencyKey)
      throws InterruptedException {
    if (upload.isSmall()) {
      return store(caller, upload, idempotencyKey);
    }
    if (!largeBodies.tryAcquire(queueTimeout.toMillis(), TimeUnit.MILLISECONDS)) {
      throw Refusal.busy("Too many large jobs are being submitted at once.");
    }
    try {
      return store(caller, upload, idempotencyKey);
    } finally {
      largeBodies.release();
    }
  }

  private Job store(String caller, Upload upload, @Nullable String idempotencyKey) {
    var receipt = submissions.submit(caller, upload, idempotencyKey, () -> check(upload));
    if (receipt.isNew()) {
      queue.wake();
      runner.countQueued();
      metrics.count(JobEvent.ACCEPTED);
      log.info("Job {} of {} is accepted: {} bytes", receipt.job().id(), caller, upload.size());
    }
    return receipt.job();
  }

  /** Gives the bytes of heap that a run will take. */
  private long check(Upload upload) {
    try (Lease lease = memory.lease()) {
      return solver.memoryToSolve(reader.read(upload.raw(), lease), lease);
    }
  }
}
