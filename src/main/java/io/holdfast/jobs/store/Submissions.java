package io.holdfast.jobs.store;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.QueueLimit;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.store.database.Chunks;
import io.holdfast.jobs.store.database.Database;
import io.holdfast.jobs.store.format.RequestFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Stores new jobs. A job, its request, its callback and its place in the queue are committed
 * together.
 */
public final class Submissions {
  private final Database database;
  private final QueueLimit limit;
  private final int workers;
  private final SchedulerClient scheduler;

  /**
   * Submissions take turns in the database. They queue here first, where they hold no connection.
   */
  private final ReentrantLock storing = new ReentrantLock(true);

  /** A stored job, and whether this submission made it or only repeated an earlier one. */
  public record Receipt(Job job, boolean isNew) {}

  private record Draft(String id, Submission given, @Nullable String fingerprint) {}

  public Submissions(Database database, QueueLimit limit, int workers) {
    this.database = database;
    this.limit = limit;
    this.workers = workers;
    scheduler = JobQueue.client(database);
  }

  /** Throws the {@link Refusal} that a new job of this caller would meet now. */
  public void checkRoom(String caller) {
    database.checkWritable();
    Backlog.of(database).checkRoom(caller, limit, workers);
  }

  /**
   * Stores the job, unless the caller has used the idempotency key before.
   *
   * @param check checks the request and gives its memory estimate; it is not asked about a repeat
   */
  public Receipt submit(Submission given, LongSupplier check) {
    String fingerprint = given.key() == null ? null : RequestFormat.fingerprint(given.upload());
    var draft = new Draft(UUID.randomUUID().toString(), given, fingerprint);
    return repeated(draft)
        .orElseGet(
            () -> {
              checkRoom(given.caller());
              return store(draft, check.getAsLong());
            });
  }

  private Receipt store(Draft draft, long memoryBytes) {
    boolean stored = false;
    try {
      Chunks.Writer request = new Chunks(database).write(draft.id(), Chunks.REQUEST);
      RequestFormat.write(draft.given().upload(), request);
      Receipt receipt = commitInTurn(draft, request, memoryBytes);
      stored = receipt.isNew();
      return receipt;
    } finally {
      if (!stored) {
        // A commit that seemed to fail may have gone through.
        database.update(
            "DELETE FROM chunks WHERE job_id = ? AND NOT EXISTS (SELECT 1 FROM jobs WHERE id = ?)",
            draft.id(),
            draft.id());
      }
    }
  }

  private Receipt commitInTurn(Draft draft, Chunks.Writer request, long memoryBytes) {
    storing.lock();
    try {
      database.checkWritable();
      return database.inTransaction(
          () -> {
            long serial = lockAndCount();
            return repeated(draft).orElseGet(() -> insert(draft, request, serial, memoryBytes));
          });
    } finally {
      storing.unlock();
    }
  }

  /** Serials follow the clock, so that a caller's cursors do not tell how many jobs others have. */
  private long lockAndCount() {
    long micros = 1000 * System.currentTimeMillis();
    return database
        .query(
            """
            UPDATE last_submission SET serial = CASE WHEN serial < ? THEN ? ELSE serial + 1 END
            RETURNING serial""",
            (row, index) -> row.getLong(1),
            micros,
            micros)
        .get(0);
  }

  private Receipt insert(Draft draft, Chunks.Writer request, long serial, long memoryBytes) {
    Submission given = draft.given();
    Backlog backlog = Backlog.of(database);
    backlog.checkRoom(given.caller(), limit, workers);
    long turn = backlog.nextTurn(given.caller());
    request.finish();
    if (given.key() != null) {
      // A job that has expired may still hold the key.
      database.update(
          "UPDATE jobs SET idempotency_key = NULL WHERE caller = ? AND idempotency_key = ?",
          given.caller(),
          given.key());
    }
    database.update(
        """
        INSERT INTO jobs (id, caller, serial, question, status, phase, turn, memory_bytes,
          request_format, idempotency_key, fingerprint, created_at)
        VALUES (?, ?, ?, ?, 'QUEUED', 'queued', ?, ?, ?, ?, ?, ?)""",
        draft.id(),
        given.caller(),
        serial,
        given.upload().question().name(),
        turn,
        memoryBytes,
        RequestFormat.VERSION,
        given.key(),
        draft.fingerprint(),
        System.currentTimeMillis());
    JobQueue.add(scheduler, draft.id(), turn);
    if (given.callback() != null) {
      new CallbackQueue(database).add(draft.id(), given.callback());
    }
    return new Receipt(new JobStore(database).find(draft.id()).orElseThrow(), true);
  }

  private Optional<Receipt> repeated(Draft draft) {
    Submission given = draft.given();
    if (given.key() == null) {
      return Optional.empty();
    }
    List<Job> earlier =
        JobRows.where(
            database,
            "caller = ? AND idempotency_key IN (?, ?)",
            List.of(given.caller(), given.key(), IdempotencyKeys.otherSpelling(given.key())));
    for (Job job : earlier) {
      if (Objects.equals(job.storage().fingerprint(), draft.fingerprint())) {
        return Optional.of(new Receipt(job, false));
      }
    }
    if (earlier.isEmpty()) {
      return Optional.empty();
    }
    throw new Refusal(
        ErrorCode.IDEMPOTENCY_KEY_REUSED,
        ("This Idempotency-Key was used for another request, which is job %s. Repeat that request"
                + " exactly, or send a new key.")
            .formatted(earlier.get(0).id()));
  }
}
