package io.holdfast.jobs;

import io.holdfast.input.InvalidInputException;
import io.holdfast.jobs.Metrics.JobEvent;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Lane;
import io.holdfast.jobs.admission.Limits;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.admission.Ticket;
import io.holdfast.jobs.admission.Uploads;
import io.holdfast.jobs.admission.WorkerPool;
import io.holdfast.jobs.store.Backlog;
import io.holdfast.jobs.store.Claim;
import io.holdfast.jobs.store.Failure;
import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.JobQueue;
import io.holdfast.jobs.store.JobQueue.Next;
import io.holdfast.jobs.store.JobStore;
import io.holdfast.jobs.store.database.Database;
import io.holdfast.jobs.store.format.Answer;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.stereotype.Component;

/**
 * Takes a job from its pick to its end. The scheduler's thread only waits, watches and stores; the
 * solving is done on the pool.
 */
@Component
final class JobRunner implements JobQueue.Runner {
  private static final Logger log = LoggerFactory.getLogger(JobRunner.class);
  private static final Duration EXCHANGE = Duration.ofMillis(250);
  private static final long WAIT_MILLIS = 50;

  private final Database database;
  private final JobStore store;
  private final WorkerPool pool;
  private final MemoryBudget memory;
  private final Uploads uploads;
  private final Limits limits;
  private final Solver solver;
  private final Metrics metrics;
  private final Settings.JobSettings settings;
  private final Map<String, JobRun> runs = new ConcurrentHashMap<>();

  /** Last attempts take turns, so a job that kills the process takes no neighbour with it. */
  private final Semaphore lastAttempt = new Semaphore(1);

  private volatile boolean handingBack;

  JobRunner(
      Database database,
      WorkerPool pool,
      MemoryBudget memory,
      Uploads uploads,
      Limits limits,
      Solver solver,
      Metrics metrics,
      Settings settings) {
    this.database = database;
    this.store = new JobStore(database);
    this.pool = pool;
    this.memory = memory;
    this.uploads = uploads;
    this.limits = limits;
    this.solver = solver;
    this.metrics = metrics;
    this.settings = settings.jobs();
  }

  /** The job's run, if this instance has one. */
  Optional<JobRun> runOf(String id) {
    return Optional.ofNullable(runs.get(id));
  }

  /** The same, if it is the run that the job now has. */
  Optional<JobRun> heldRunOf(Job job) {
    return runOf(job.id())
        .filter(run -> job.status() == Job.Status.RUNNING && run.isTaken() && !run.isCancelled());
  }

  /** Cancels all runs, now and from now on. Their jobs are queued again. */
  void handBack() {
    handingBack = true;
    runs.values().forEach(JobRun::cancel);
  }

  /** Tells the pool how many jobs are queued, if the database can say. */
  void countQueued() {
    try {
      pool.setQueuedJobs(Backlog.of(database).queuedByCaller());
    } catch (Refusal databaseDown) {
      pool.setQueuedJobs(Map.of());
    }
  }

  @Override
  public boolean isRunning(String id) {
    return runs.containsKey(id);
  }

  @Override
  public void recovered(String id) {
    metrics.count(JobEvent.RECOVERED);
    log.warn("Job {} lost its instance, and is queued again", id);
  }

  @Override
  public Next run(String id, long fence) {
    var run = new JobRun(solver, memory, new Claim(database, id, fence, settings.retention()));
    if (runs.putIfAbsent(id, run) != null) {
      // It was taken for dead, but is alive here.
      return Next.LATER;
    }
    MDC.put("jobId", id);
    try {
      Optional<Job> job = store.find(id).filter(found -> !found.hasEnded());
      if (job.isEmpty()) {
        return Next.REMOVE;
      }
      if (handingBack) {
        return Next.AGAIN;
      }
      return Claim.canRead(job.get()) ? attempt(job.get(), run) : Next.LATER;
    } catch (Refusal databaseDown) {
      return Next.LATER;
    } catch (InterruptedException e) {
      run.cancel();
      Thread.currentThread().interrupt();
      return Next.AGAIN;
    } finally {
      runs.remove(id);
      MDC.remove("jobId");
    }
  }

  private Next attempt(Job job, JobRun run) throws InterruptedException {
    if (job.attempts() >= settings.maxAttempts()) {
      return fail(run, poisoned(job));
    }
    try (Lease lease = memory.lease()) {
      Answer answer = solveInTurn(job, run, lease);
      return end(run, JobEvent.SUCCEEDED, () -> run.claim().succeed(answer));
    } catch (CancellationException e) {
      return release(run, Next.AGAIN);
    } catch (InvalidInputException e) {
      return fail(run, Failure.of(e));
    } catch (Refusal e) {
      return e.retryAfter() == null ? fail(run, Failure.of(e)) : release(run, Next.LATER);
    } catch (OutOfMemoryError e) {
      log.error("The job ran out of memory", e);
      run.claim().release(true);
      return Next.LATER;
    } catch (RuntimeException | Error e) {
      log.error("The job met a fault of the service", e);
      return fail(run, Failure.internal(job.id()));
    }
  }

  private Answer solveInTurn(Job job, JobRun run, Lease lease) throws InterruptedException {
    if (job.attempts() == 0 || job.attempts() < settings.maxAttempts() - 1) {
      return solve(job, run, lease);
    }
    while (!lastAttempt.tryAcquire(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
      if (run.isCancelled()) {
        throw new CancellationException();
      }
    }
    try {
      return solve(job, run, lease);
    } finally {
      lastAttempt.release();
    }
  }

  private Answer solve(Job job, JobRun run, Lease lease) throws InterruptedException {
    long bytes = job.storage().memoryBytes();
    memory.checkFits(bytes);
    Ticket<Answer> ticket =
        pool.submit(
            Lane.JOB,
            job.caller(),
            () -> lease.tryHold(bytes),
            () -> {
              run.take();
              countQueued();
              metrics.waited(Lane.JOB, Duration.between(job.createdAt(), Instant.now()));
              log.info("The job starts its attempt {}", job.attempts() + 1);
              return run.solve(uploads, limits.forJobs(), lease);
            });
    while (!ticket.await(EXCHANGE)) {
      if (run.isCancelled() && pool.withdraw(ticket)) {
        throw new CancellationException();
      }
      pool.dispatch();
      if (database.isWritable()) {
        run.exchange();
      }
    }
    return ticket.result();
  }

  /** If the database refuses to store the reason, the job ends without it. */
  private Next fail(JobRun run, Failure failure) throws InterruptedException {
    try {
      return endWith(run, failure);
    } catch (RuntimeException e) {
      log.error("The job's error could not be stored", e);
      return endWith(run, Failure.internal(run.claim().jobId()));
    }
  }

  private Next endWith(JobRun run, Failure failure) throws InterruptedException {
    Claim claim = run.claim();
    return end(
        run, JobEvent.FAILED, () -> run.isTaken() ? claim.fail(failure) : claim.refuse(failure));
  }

  /** Stores the end. While the database is down it waits, so that the work is not lost. */
  private Next end(JobRun run, JobEvent event, BooleanSupplier write) throws InterruptedException {
    while (!run.isCancelled()) {
      try {
        database.checkWritable();
        if (!write.getAsBoolean()) {
          break;
        }
        metrics.count(event);
        log.info("The job has {}", event == JobEvent.SUCCEEDED ? "succeeded" : "failed");
        return Next.REMOVE;
      } catch (Refusal databaseDown) {
        Thread.sleep(WAIT_MILLIS);
      }
    }
    return release(run, Next.AGAIN);
  }

  /** Gives up the attempt without counting it. If the job is gone, its next pick finds that. */
  private Next release(JobRun run, Next next) {
    if (run.isTaken()) {
      run.claim().release(false);
      if (handingBack) {
        metrics.count(JobEvent.HANDED_BACK);
        log.info("The job is handed back");
      }
    }
    return next;
  }

  private static Failure poisoned(Job job) {
    return new Failure(
        ErrorCode.WORKER_LOST,
        ("The job lost its worker in each of its %d attempts (holdfast.jobs.max-attempts): the"
                + " process crashed, was killed or ran out of memory. Send a smaller request, or"
                + " give the service more memory, and submit it again.")
            .formatted(job.attempts()));
  }
}
