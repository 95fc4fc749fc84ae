package io.holdfast.jobs.store;

import io.holdfast.jobs.store.database.Chunks;
import io.holdfast.jobs.store.database.Database;
import io.holdfast.jobs.store.format.Answer;
import io.holdfast.jobs.store.format.AnswerFormat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Finds, stops and erases stored jobs. */
public final class JobStore {
  /** Pieces that no job has claimed for this long are left from a submission that broke off. */
  private static final Duration ORPHAN_AGE = Duration.ofHours(6);

  private static final int ERASED_AT_ONCE = 1000;

  private final Database database;

  public JobStore(Database database) {
    this.database = database;
  }

  public Optional<Job> find(String id) {
    return findAll(List.of(id)).stream().findFirst();
  }

  public List<Job> findAll(Collection<String> ids) {
    String marks = String.join(", ", Collections.nCopies(ids.size(), "?"));
    return JobRows.where(database, "id IN (" + marks + ")", List.copyOf(ids));
  }

  /** The caller's jobs whose serial is below the given one, newest first. */
  public List<Job> list(String caller, Job.@Nullable Status status, long below, int most) {
    List<Object> parameters = new ArrayList<>(List.of(caller, below));
    String condition = "caller = ? AND serial < ?";
    if (status != null) {
      condition += " AND status = ?";
      parameters.add(status.name());
    }
    parameters.add(most);
    return JobRows.where(database, condition + " ORDER BY serial DESC LIMIT ?", parameters);
  }

  /** The result of a job that has succeeded, or empty if the job was deleted meanwhile. */
  public Optional<Answer> answer(Job job) {

    try {
      return Optional.of(
          AnswerFormat.read(
              job.storage().resultFormat(),
              new Chunks(database).read(job.id(), job.storage().fence())));
    } catch (JacksonException e) {
      if (find(job.id()).isEmpty()) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Marks a job that has not ended, so that whichever instance runs it ends its search. */
  public void requestStop(String id) {
    database.update(
        "UPDATE jobs SET stop_requested = TRUE WHERE id = ? AND finished_at IS NULL", id);
  }

  /** Erases the job with its request and its result, and tells whether it was there. */
  public boolean delete(String id) {
    return database.inTransaction(
        () -> {
          boolean existed = database.update("DELETE FROM jobs WHERE id = ?", id) > 0;
          database.update("DELETE FROM chunks WHERE job_id = ?", id);
          JobQueue.withdraw(database, id);
          new Snapshots(database).forget(id);
          new CallbackQueue(database).forget(id);
          return existed;
        });
  }

  /** Erases jobs that have expired, and whatever belongs to no job. */
  public void sweep() {
    long now = System.currentTimeMillis();
    List<String> expired;
    do {
      expired =
          database.query(
              "SELECT id FROM jobs WHERE expires_at <= ? LIMIT ?",
              (row, index) -> row.getString(1),
              now,
              ERASED_AT_ONCE);
      expired.forEach(this::delete);
    } while (expired.size() == ERASED_AT_ONCE);
    database.update(
        """
        DELETE FROM chunks WHERE created_at < ?
        AND NOT EXISTS (SELECT 1 FROM jobs WHERE jobs.id = chunks.job_id)""",
        now - ORPHAN_AGE.toMillis());
    for (String table : List.of("job_callbacks", "job_snapshots")) {
      database.update(
          "DELETE FROM " + table + " WHERE NOT EXISTS (SELECT 1 FROM jobs WHERE jobs.id = job_id)");
    }
  }
}
