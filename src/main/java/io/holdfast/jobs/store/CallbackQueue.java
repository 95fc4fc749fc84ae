package io.holdfast.jobs.store;

import io.holdfast.jobs.store.Callback.Status;
import io.holdfast.jobs.store.database.Database;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The stored queue of callbacks. One is stored with its job, and falls due in the transaction that
 * ends the job, so no crash can come between the two.
 */
public final class CallbackQueue {
  private static final String COLUMNS = "job_id, address, status, attempts, due_at, last_error";

  private final Database database;

  public CallbackQueue(Database database) {
    this.database = database;
  }

  public Optional<Callback> find(String jobId) {
    String sql = "SELECT " + COLUMNS + " FROM job_callbacks WHERE job_id = ?";
    return database.query(sql, (row, index) -> callback(row), jobId).stream().findFirst();
  }

  /**
   * Begins an attempt at some that are due. Unless its end is recorded in time, each is due again.
   */
  public List<Callback> takeDue(int most, Duration time) {
    if (!database.isWritable()) {
      return List.of();
    }
    long now = System.currentTimeMillis();
    // The outer condition is looked at again after a wait for another instance's lock.
    String sql =
        """
        UPDATE job_callbacks SET attempts = attempts + 1, due_at = ?
        WHERE due_at <= ? AND job_id IN
          (SELECT job_id FROM job_callbacks WHERE due_at <= ? ORDER BY due_at LIMIT ?)
        RETURNING\s""";
    return database.query(
        sql + COLUMNS, (row, index) -> callback(row), now + time.toMillis(), now, now, most);
  }

  public void delivered(Callback attempt) {
    database.update(
        "UPDATE job_callbacks SET status = ?, due_at = NULL, last_error = NULL WHERE job_id = ?",
        Status.DELIVERED.name(),
        attempt.jobId());
  }

  /** Records a failed attempt, unless a later one has begun. With no pause, it was the last. */
  public void failed(Callback attempt, String error, @Nullable Duration pause) {
    database.update(
        """
        UPDATE job_callbacks SET status = ?, due_at = ?, last_error = ?
        WHERE job_id = ? AND attempts = ? AND due_at IS NOT NULL""",
        (pause == null ? Status.FAILED : Status.PENDING).name(),
        pause == null ? null : System.currentTimeMillis() + pause.toMillis(),
        error,
        attempt.jobId(),
        attempt.attempts());
  }

  public void forget(String jobId) {
    database.update("DELETE FROM job_callbacks WHERE job_id = ?", jobId);
  }

  void add(String jobId, URI address) {
    database.update(
        "INSERT INTO job_callbacks (job_id, address, status) VALUES (?, ?, ?)",
        jobId,
        address.toASCIIString(),
        Status.WAITING.name());
  }

  void makeDue(String jobId) {
    database.update(
        "UPDATE job_callbacks SET status = ?, due_at = ? WHERE job_id = ?",
        Status.PENDING.name(),
        System.currentTimeMillis(),
        jobId);
  }

  private static Callback callback(ResultSet row) throws SQLException {
    return new Callback(
        row.getString("job_id"),
        URI.create(row.getString("address")),
        Status.valueOf(row.getString("status")),
        row.getInt("attempts"),
        JobRows.time(row, "due_at"),
        row.getString("last_error"));
  }
}
