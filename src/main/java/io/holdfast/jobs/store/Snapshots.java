package io.holdfast.jobs.store;

import io.holdfast.jobs.store.database.Chunks;
import io.holdfast.jobs.store.database.Database;
import io.holdfast.jobs.store.format.Answer;
import io.holdfast.jobs.store.format.AnswerFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * Passes the best placement of a running job to the other instances. It is stored only when one of
 * them asks, since it may be large and improve many times a second.
 */
public final class Snapshots {
  private final Database database;

  /**
   * How the asking stands for one job.
   *
   * @param slot that of the latest placement among the job's chunks, or 0 if there is none
   */
  public record State(long asked, long answered, long slot, int format, long bytes) {
    public boolean hasPlacement() {
      return slot != 0;
    }
  }

  public Snapshots(Database database) {
    this.database = database;
  }

  /** Asks the job's run, and gives the count that {@link State#answered} will reach. */
  public long ask(String jobId) {
    return database
        .query(
            """
            INSERT INTO job_snapshots (job_id, asked) VALUES (?, 1)
            ON CONFLICT (job_id) DO UPDATE SET asked = job_snapshots.asked + 1 RETURNING asked""",
            (row, index) -> row.getLong(1),
            jobId)
        .get(0);
  }

  /** Empty if nobody has asked, or the job has ended. */
  public Optional<State> state(String jobId) {
    return database
        .query(
            "SELECT asked, answered, slot, result_format, result_bytes FROM job_snapshots WHERE job_id = ?",
            (row, index) ->
                new State(
                    row.getLong(1), row.getLong(2), row.getLong(3), row.getInt(4), row.getLong(5)),
            jobId)
        .stream()
        .findFirst();
  }

  /** The stored placement, or empty if later ones or the job's end have erased it meanwhile. */
  public Optional<Answer> read(String jobId, State state) {
    try {
      return Optional.of(
          AnswerFormat.read(state.format(), new Chunks(database).read(jobId, state.slot())));
    } catch (JacksonException e) {
      if (state(jobId).filter(now -> now.slot() == state.slot()).isPresent()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** Answers those who had asked by then, unless a later run has the job. Null is no placement. */
  void answer(String jobId, long fence, State seen, @Nullable Answer best) {
    State next = best == null ? seen : store(jobId, fence, seen, best);
    int held =
        database.update(
            """
            UPDATE job_snapshots SET answered = ?, slot = ?, result_format = ?, result_bytes = ?
            WHERE job_id = ? AND EXISTS (SELECT 1 FROM jobs WHERE id = job_id AND fence = ?)""",
            seen.asked(),
            next.slot(),
            next.format(),
            next.bytes(),
            jobId,
            fence);
    if (held > 0) {
      // Someone may still be reading the one before.
      database.update(
          "DELETE FROM chunks WHERE job_id = ? AND slot < 0 AND slot > ?",
          jobId,
          seen.hasPlacement() ? seen.slot() : next.slot());
    } else if (best != null) {
      database.update("DELETE FROM chunks WHERE job_id = ? AND slot = ?", jobId, next.slot());
    }
  }

  void forget(String jobId) {
    database.update("DELETE FROM job_snapshots WHERE job_id = ?", jobId);
  }

  private State store(String jobId, long fence, State seen, Answer best) {
    // Each is lower than those before it, of this run or an earlier one.
    long slot = -((fence << Integer.SIZE) + seen.asked());
    Chunks.Writer out = new Chunks(database).write(jobId, slot);
    AnswerFormat.write(best, out);
    return new State(seen.asked(), seen.asked(), slot, AnswerFormat.VERSION, out.finish());
  }
}
