package io.holdfast.jobs;

import io.holdfast.input.Question;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.store.Failure;
import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.JobStore;
import io.holdfast.jobs.store.Snapshots;
import io.holdfast.jobs.store.database.Database;
import io.holdfast.jobs.store.format.Answer;
import java.time.Duration;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** A job's result, and before that its best placement so far, whichever instance runs it. */
@Service
public final class JobResults {
  /** A run looks for such questions four times a second. */
  private static final Duration ANSWER_WAIT = Duration.ofSeconds(10);

  private static final long POLL_MILLIS = 50;

  private final Jobs jobs;
  private final JobStore store;
  private final Snapshots snapshots;
  private final JobRunner runner;
  private final MemoryBudget memory;

  JobResults(Jobs jobs, Database database, JobRunner runner, MemoryBudget memory) {
    this.jobs = jobs;
    this.runner = runner;
    this.memory = memory;
    store = new JobStore(database);
    snapshots = new Snapshots(database);
  }

  /** The job's result, or a {@link Refusal} if it has none. The caller closes it. */
  public Leased<Answer> result(Job job) throws InterruptedException {
    return Leased.of(memory, lease -> result(job, lease));
  }

  /** The same, but while the job runs it is the best placement so far. */
  public Leased<Answer> best(Job job) throws InterruptedException {
    return Leased.of(memory, lease -> job.hasEnded() ? result(job, lease) : soFar(job, lease));
  }

  private Answer result(Job job, Lease lease) {
    Failure failure = job.failure();
    if (failure != null) {
      throw new Refusal(
          ErrorCode.JOB_FAILED, "The job has failed, and will have no result. " + failure.detail());
    }
    if (!job.hasEnded()) {
      throw new Refusal(
          ErrorCode.NOT_READY,
          "The job has no result yet. Follow /jobs/%s/events, or ask again when its status is 'succeeded'."
              .formatted(job.id()));
    }
    lease.reserve(job.storage().resultBytes());
    return store.answer(job).orElseThrow(Jobs::notFound);
  }

  private Answer soFar(Job job, Lease lease) throws InterruptedException {
    if (job.question().isCurve() || job.question() == Question.EVALUATE) {
      throw new Refusal(
          ErrorCode.NOT_READY,
          "A curve or an evaluation has no best placement before its end. Wait for its result.");
    }
    if (job.status() == Job.Status.QUEUED) {
      throw noPlacementYet();
    }
    Optional<JobRun> here = runner.heldRunOf(job);
    if (here.isPresent()) {
      return here.get().best(lease).orElseThrow(JobResults::noPlacementYet);
    }
    return fromItsInstance(job, lease);
  }

  private Answer fromItsInstance(Job job, Lease lease) throws InterruptedException {
    long asked = snapshots.ask(job.id());
    long deadline = System.nanoTime() + ANSWER_WAIT.toNanos();
    for (boolean late = false; !late; ) {
      Thread.sleep(POLL_MILLIS);
      late = System.nanoTime() - deadline > 0;
      Job now = jobs.get(job.caller(), job.id());
      if (now.hasEnded() || now.storage().fence() != job.storage().fence()) {
        return now.hasEnded() ? result(now, lease) : soFar(now, lease);
      }
      Snapshots.State state = snapshots.state(job.id()).orElse(null);
      boolean answered = state != null && state.answered() >= asked;
      if (state != null && state.hasPlacement() && (answered || late)) {
        lease.keepOnly(0);
        lease.reserve(state.bytes());
        Optional<Answer> stored = snapshots.read(job.id(), state);
        if (stored.isPresent()) {
          return stored.get();
        }
      } else if (answered || now.status() == Job.Status.QUEUED) {
        throw noPlacementYet();
      }
    }
    throw Refusal.busy(
        "The instance that runs the job did not give its placement. It may have died, or be of version 1.0.");
  }

  private static Refusal noPlacementYet() {
    return new Refusal(
        ErrorCode.NOT_READY,
        "The job has no placement yet. Ask again when its progress has a cost.");
  }
}
