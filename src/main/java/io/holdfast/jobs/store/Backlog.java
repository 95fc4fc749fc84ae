package io.holdfast.jobs.store;

import io.holdfast.jobs.admission.QueueLimit;
import io.holdfast.jobs.store.database.Database;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.RowMapper;

/** The jobs that have not ended, on all instances, summed up for each caller. */
public final class Backlog {
  private final List<Share> shares;

  private record Share(String caller, int queued, int running, long firstTurn, long lastTurn) {}

  private Backlog(List<Share> shares) {
    this.shares = shares;
  }

  public static Backlog of(Database database) {
    String sql =
        """
        SELECT caller, COUNT(*) FILTER (WHERE status = 'QUEUED'),
          COUNT(*) FILTER (WHERE status = 'RUNNING'), MIN(turn), MAX(turn)
        FROM jobs WHERE expires_at IS NULL GROUP BY caller""";
    RowMapper<Share> share =
        (row, index) ->
            new Share(
                row.getString(1), row.getInt(2), row.getInt(3), row.getLong(4), row.getLong(5));
    return new Backlog(database.query(sql, share));
  }

  public Map<String, Integer> queuedByCaller() {
    return shares.stream().collect(Collectors.toMap(Share::caller, Share::queued));
  }

  /** Refuses another job if the queue is full. Jobs that a free worker will take do not count. */
  void checkRoom(String caller, QueueLimit limit, int workers) {
    int free = Math.max(0, workers - shares.stream().mapToInt(Share::running).sum());
    int waiting = shares.stream().mapToInt(Share::queued).sum() - free;
    limit.check(waiting, queuedByCaller().getOrDefault(caller, 0));
  }

  /**
   * The turn of the caller's next job: after the caller's own last one, or else the turn that is
   * being served. So callers alternate, however many jobs each has queued.
   */
  long nextTurn(String caller) {
    return shares.stream()
        .filter(share -> share.caller().equals(caller))
        .mapToLong(share -> share.lastTurn() + 1)
        .findFirst()
        .orElseGet(() -> shares.stream().mapToLong(Share::firstTurn).min().orElse(0));
  }
}
