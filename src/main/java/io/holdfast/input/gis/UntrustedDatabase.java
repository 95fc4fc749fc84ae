package io.holdfast.input.gis;

import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Part;
import io.holdfast.input.file.Archive;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;

/**
 * An uploaded SQLite file, which stays data: it is read from memory, nothing can be written, its
 * schema may call no function, and all queries end by a deadline.
 */
final class UntrustedDatabase implements AutoCloseable {
  private static final Duration LONGEST = Duration.ofSeconds(20);
  private static final int STEPS_BETWEEN_LOOKS = 100_000;

  /** The bytes that say "write-ahead log", which a database in memory cannot have. */
  private static final int JOURNAL_MODE = 18;

  private final SQLiteConnection connection;

  private UntrustedDatabase(SQLiteConnection connection) {
    this.connection = connection;
  }

  static UntrustedDatabase open(Part part, MemoryMeter meter) throws SQLException {
    byte[] file = Archive.load(part, meter);
    if (file.length > JOURNAL_MODE + 1) {
      file[JOURNAL_MODE] = 1;
      file[JOURNAL_MODE + 1] = 1;
    }
    var database =
        new UntrustedDatabase(
            (SQLiteConnection) new SQLiteConfig().createConnection("jdbc:sqlite::memory:"));
    try {
      database.load(file, meter);
      return database;
    } catch (SQLException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  static boolean ranOutOfTime(SQLException e) {
    return e.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code;
  }

  private void load(byte[] file, MemoryMeter meter) throws SQLException {
    connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, Math.max(1 << 16, file.length));
    ProgressHandler.setHandler(connection, STEPS_BETWEEN_LOOKS, new Deadline(meter));
    try (Statement settings = connection.createStatement()) {
      settings.execute("PRAGMA trusted_schema = OFF");
      settings.execute("PRAGMA cell_size_check = ON");
      connection.deserialize("main", file);
      settings.execute("PRAGMA query_only = ON");
    }
  }

  /** A table's columns that are stored, and not computed. None for a view or a virtual table. */
  List<String> storedColumns(String table) throws SQLException {
    List<String> names = new ArrayList<>();
    try (PreparedStatement kind =
            prepare(
                "SELECT 1 FROM sqlite_schema WHERE name = ? COLLATE NOCASE AND type = 'table' AND rootpage > 0 AND sql LIKE 'CREATE TABLE%'");
        PreparedStatement columns =
            prepare("SELECT name FROM pragma_table_xinfo(?) WHERE hidden <> 2")) {
      kind.setString(1, table);
      columns.setString(1, table);
      try (ResultSet isTable = kind.executeQuery()) {
        if (!isTable.next()) {
          return names;
        }
      }
      try (ResultSet rows = columns.executeQuery()) {
        while (rows.next()) {
          names.add(rows.getString(1));
        }
      }
    }
    return names;
  }

  PreparedStatement prepare(String sql) throws SQLException {
    return connection.prepareStatement(sql);
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }

  /** Interrupts a query when the time is up, or the meter refuses because the request is over. */
  private static final class Deadline extends ProgressHandler {
    private final long end = System.nanoTime() + LONGEST.toNanos();
    private final MemoryMeter meter;

    Deadline(MemoryMeter meter) {
      this.meter = meter;
    }

    @Override
    protected int progress() {
      try {
        meter.reserve(0);
      } catch (RuntimeException e) {
        return 1;
      }
      return System.nanoTime() - end > 0 ? 1 : 0;
    }
  }
}
