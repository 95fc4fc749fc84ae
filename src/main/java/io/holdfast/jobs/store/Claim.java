package io.holdfast.jobs.store;

import io.holdfast.jobs.admission.Upload;
import io.holdfast.jobs.admission.Uploads;
import io.holdfast.jobs.store.database.Chunks;
import io.holdfast.jobs.store.database.Database;
import io.holdfast.jobs.store.format.Answer;
import io.holdfast.jobs.store.format.AnswerFormat;
import io.holdfast.jobs.store.format.RequestFormat;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One run's hold on a job. Each run has a higher fence than those before it, and every write names
 * its fence. So a run that was taken for dead changes nothing once its successor has started, and a
 * job that has ended never changes.
 */
public final class Claim {
  private static final String HELD = " WHERE id = ? AND fence = ? AND finished_at IS NULL";

  private final Database database;
  private final String id;
  private final long fence;
  private final Duration retention;

  /** Once the job ends, it is kept for the time of retention. */
  public Claim(Database database, String id, long fence, Duration retention) {
    this.database = database;
    this.id = id;
    this.fence = fence;
    this.retention = retention;
  }

  /** Whether this release knows the format of the job's request. */
  public static boolean canRead(Job job) {
    return job.storage().requestFormat() <= RequestFormat.VERSION;
  }

  public String jobId() {
    return id;
  }

  /** Takes the job as a new attempt. False if it is gone, has ended, or a later run has it. */
  public boolean take() {
    return database.update(
            """
            UPDATE jobs SET fence = ?, attempts = attempts + 1, status = 'RUNNING', phase = 'read',
              cost = NULL, lower_bound = NULL, started_at = ?
            WHERE id = ? AND fence < ? AND finished_at IS NULL""",
            fence,
            System.currentTimeMillis(),
            id,
            fence)
        > 0;
  }

  /** The job, if this run still holds it. */
  public Optional<Job> job() {
    return new JobStore(database).find(id).filter(job -> job.isHeldBy(fence));
  }

  /** The stored request. The caller closes it. */
  public Upload request(Uploads uploads) throws IOException {
    int version =
        job().orElseThrow(() -> new EOFException("The job is gone.")).storage().requestFormat();
    return RequestFormat.read(version, new Chunks(database).read(id, Chunks.REQUEST), uploads);
  }

  public void report(Standing standing) {
    database.update(
        "UPDATE jobs SET status = 'RUNNING', phase = ?, cost = ?, lower_bound = ?" + HELD,
        standing.phase(),
        standing.cost(),
        standing.lowerBound(),
        id,
        fence);
  }

  /** What other instances have asked of the best placement, if any can have. */
  public Optional<Snapshots.State> snapshotAsked() {
    return database.isEmbedded() ? Optional.empty() : new Snapshots(database).state(id);
  }

  /** Gives those who asked the best placement so far, or null for none yet. */
  public void share(Snapshots.State asked, @Nullable Answer best) {
    new Snapshots(database).answer(id, fence, asked, best);
  }

  /** Queues the job again. An attempt that was given up for no fault of the job does not count. */
  public void release(boolean counts) {
    database.update(
        "UPDATE jobs SET " + JobQueue.QUEUED_AGAIN + ", attempts = attempts - ?" + HELD,
        counts ? 0 : 1,
        id,
        fence);
  }

  /** Ends the job with its result. False if this run no longer holds it. It may be tried again. */
  public boolean succeed(Answer answer) {
    try {
      dropUnusedResult();
      if (job().isEmpty()) {
        return false;
      }
      Chunks.Writer result = new Chunks(database).write(id, fence);
      AnswerFormat.write(answer, result);
      return database.inTransaction(
          () -> end(Standing.of(answer.outcome()), null, result.finish()));
    } finally {
      dropUnusedResult();
    }
  }

  /** Ends the job without a result. False if this run no longer holds it. */
  public boolean fail(Failure failure) {
    return database.inTransaction(() -> end(Standing.DONE, failure, 0));
  }

  /** Ends a job that this run has not taken and will not take, unless a later run has it. */
  public boolean refuse(Failure failure) {
    return database.inTransaction(
        () -> {
          database.update(
              "UPDATE jobs SET fence = ? WHERE id = ? AND fence < ? AND finished_at IS NULL",
              fence,
              id,
              fence);
          return end(Standing.DONE, failure, 0);
        });
  }

  private boolean end(Standing standing, @Nullable Failure failure, long resultBytes) {
    long now = System.currentTimeMillis();
    int ended =
        database.update(
            """
            UPDATE jobs SET status = ?, phase = ?, cost = ?, lower_bound = ?, failure = ?,
              result_format = ?, result_bytes = ?, finished_at = ?, expires_at = ?"""
                + HELD,
            (failure == null ? Job.Status.SUCCEEDED : Job.Status.FAILED).name(),
            standing.phase(),
            standing.cost(),
            standing.lowerBound(),
            failure == null ? null : failure.toJson(),
            AnswerFormat.VERSION,
            resultBytes,
            now,
            now + retention.toMillis(),
            id,
            fence);
    if (ended > 0) {
      database.update("DELETE FROM chunks WHERE job_id = ? AND slot <> ?", id, fence);
      new Snapshots(database).forget(id);
      new CallbackQueue(database).makeDue(id);
    }
    return ended > 0;
  }

  private void dropUnusedResult() {
    database.update(
        """
        DELETE FROM chunks WHERE job_id = ? AND slot = ? AND NOT EXISTS
          (SELECT 1 FROM jobs WHERE id = ? AND fence = ? AND status = 'SUCCEEDED')""",
        id,
        fence,
        id,
        fence);
  }
}
