package io.holdfast.jobs.store.database;

import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Set;
import org.sqlite.SQLiteException;

/** What a failed statement says about the database. */
enum SqlFault {
  /** It cannot be reached or written to, so no statement would fare better. */
  OUTAGE,
  /** It works, but had no connection or no lock to spare. */
  CONTENTION,
  /** It works, and will refuse this statement every time. */
  REFUSED_STATEMENT;

  /**
   * PostgreSQL's states, or their classes: connection, login, unknown database, resources,
   * shutdown, system, read-only standby, and a session that was ended for idling.
   */
  private static final List<String> OUTAGE_STATES =
      List.of("08", "28", "3D", "53", "57P", "58", "25006", "25P03");

  /** Deadlock or serialization, a lock's timeout, and a statement's. */
  private static final List<String> CONTENTION_STATES = List.of("40", "55P03", "57014");

  /** SQLite's NOMEM, READONLY, IOERR, CORRUPT, FULL, CANTOPEN and NOTADB. */
  private static final Set<Integer> OUTAGE_CODES = Set.of(7, 8, 10, 11, 13, 14, 26);

  /** Its BUSY and LOCKED. */
  private static final Set<Integer> CONTENTION_CODES = Set.of(5, 6);

  static SqlFault of(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql) {
        return ofDriver(sql);
      }
    }
    return thrown instanceof IOException ? OUTAGE : REFUSED_STATEMENT;
  }

  private static SqlFault ofDriver(SQLException thrown) {
    if (thrown instanceof SQLTransientConnectionException) {
      // The pool's timeout. It has a cause only if connecting has failed.
      return thrown.getCause() == null ? CONTENTION : OUTAGE;
    }
    if (thrown instanceof SQLiteException) {
      int code = thrown.getErrorCode();
      return OUTAGE_CODES.contains(code)
          ? OUTAGE
          : CONTENTION_CODES.contains(code) ? CONTENTION : REFUSED_STATEMENT;
    }
    String state = thrown.getSQLState();
    if (state == null || OUTAGE_STATES.stream().anyMatch(state::startsWith)) {
      return OUTAGE;
    }
    return CONTENTION_STATES.stream().anyMatch(state::startsWith) ? CONTENTION : REFUSED_STATEMENT;
  }
}
