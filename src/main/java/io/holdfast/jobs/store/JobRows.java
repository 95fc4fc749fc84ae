package io.holdfast.jobs.store;

import io.holdfast.input.Question;
import io.holdfast.jobs.store.database.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Reads jobs from their table. A job that has expired is not there, even before it is erased. */
final class JobRows {
  private JobRows() {}

  /** The jobs that meet an SQL condition, after which an order and a limit may stand. */
  static List<Job> where(Database database, String condition, List<?> parameters) {
    List<Object> all = new ArrayList<>(parameters);
    all.add(0, System.currentTimeMillis());
    return database.call(
        jdbc ->
            jdbc.sql(
                    "SELECT * FROM jobs WHERE (expires_at IS NULL OR expires_at > ?) AND "
                        + condition)
                .params(all)
                .query((row, index) -> job(row))
                .list());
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
        failure == null ? null : JsonMapper.shared().readValue(failure, Failure.class),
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

  private static @Nullable Instant time(ResultSet row, String column) throws SQLException {
    long millis = row.getLong(column);
    return row.wasNull() ? null : Instant.ofEpochMilli(millis);
  }
}
