package io.holdfast.jobs.store;

import io.holdfast.input.Question;
import io.holdfast.jobs.store.database.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads jobs from their table. A job that has expired is not there, even before it is erased. */
final class JobRows {
  /** Named, since a prepared {@code SELECT *} fails once a newer release has added a column. */
  private static final String SELECT =
      """
      SELECT id, caller, serial, question, status, phase, cost, lower_bound, stop_requested,
        attempts, created_at, started_at, finished_at, expires_at, failure, fence, memory_bytes,
        request_format, result_format, result_bytes, fingerprint
      FROM jobs WHERE (expires_at IS NULL OR expires_at > ?) AND\s""";

  private JobRows() {}

  /** The jobs that meet an SQL condition, after which an order and a limit may stand. */
  static List<Job> where(Database database, String condition, List<?> parameters) {
    List<Object> all = new ArrayList<>(parameters);
    all.add(0, System.currentTimeMillis());
    return database.query(SELECT + condition, (row, index) -> job(row), all.toArray());
  }

  private static Job job(ResultSet row) throws SQLException {
    String failure = row.getString("failure");
    return new Job(
        row.getString("id"),
        row.getString("caller"),
        row.getLong("serial"),
        Question.valueOf(row.getString("question")),
        Job.Status.valueOf(row.getString("status")),
        new Standing(row.getString("phase"), number(row, "cost"), number(row, "lower_bound")),
        row.getBoolean("stop_requested"),
        row.getInt("attempts"),
        Instant.ofEpochMilli(row.getLong("created_at")),
        time(row, "started_at"),
        time(row, "finished_at"),
        time(row, "expires_at"),
        failure == null ? null : Failure.fromJson(failure),
        new Job.Storage(
            row.getLong("fence"),
            row.getLong("memory_bytes"),
            row.getInt("request_format"),
            row.getInt("result_format"),
            row.getLong("result_bytes"),
            row.getString("fingerprint")));
  }

  private static @Nullable Double number(ResultSet row, String column) throws SQLException {
    double value = row.getDouble(column);
    return row.wasNull() ? null : value;
  }

  static @Nullable Instant time(ResultSet row, String column) throws SQLException {
    long millis = row.getLong(column);
    return row.wasNull() ? null : Instant.ofEpochMilli(millis);
  }
}
