package io.holdfast.jobs;

import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.store.Job;
import io.holdfast.jobs.store.JobStore;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** What callers can do with their stored jobs, whichever instance runs them. */
@Service
public final class Jobs {
  private static final Logger log = LoggerFactory.getLogger(Jobs.class);
  private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");

  private final JobStore store;
  private final JobRunner runner;

  Jobs(JobStore store, JobRunner runner) {
    this.store = store;
    this.runner = runner;
  }

  /** The caller's job. Another caller's is refused exactly as one that does not exist. */
  public Job get(String caller, String id) {
    if (!ID.matcher(id).matches()) {
      throw notFound();
    }
    return store
        .find(id)
        .filter(job -> job.caller().equals(caller))
        .map(this::freshest)
        .orElseThrow(Jobs::notFound);
  }

  /**
   * The jobs as they are now, for whoever has got them before. Those that are gone are left out.
   */
  public List<Job> refresh(Collection<String> ids) {
    return store.findAll(ids).stream().map(this::freshest).toList();
  }

  /** The caller's jobs whose serial is below the given one, newest first. */
  public List<Job> list(String caller, Job.@Nullable Status status, long below, int most) {
    return store.list(caller, status, below, most).stream().map(this::freshest).toList();
  }

  /** Ends the search. A job that is still queued will give its first placement. */
  public Job stop(Job job) {
    store.requestStop(job.id());
    runner.runOf(job.id()).ifPresent(JobRun::stop);
    return get(job.caller(), job.id());
  }

  public void delete(Job job) {
    if (!store.delete(job.id())) {
      throw notFound();
    }
    runner.runOf(job.id()).ifPresent(JobRun::cancel);
    runner.countQueued();
    log.info("Job {} is deleted", job.id());
  }

  /** The stored progress of a job that runs here may lag behind its run's. */
  private Job freshest(Job job) {
    return runner.heldRunOf(job).map(run -> job.with(run.standing())).orElse(job);
  }

  static Refusal notFound() {
    return new Refusal(
        ErrorCode.NOT_FOUND,
        "You have no job with this id. It may have been deleted or have expired; GET /jobs lists"
            + " yours.");
  }
}
