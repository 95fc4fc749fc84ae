package io.holdfast.jobs.store.database;

import com.zaxxer.hikari.HikariDataSource;

/** Sets up the pool and its driver for each kind of database. */
final class ConnectionPools {
  static final String SQLITE = "jdbc:sqlite:";

  private static final String POSTGRESQL = "jdbc:postgresql:";

  private ConnectionPools() {}

  /** A pool that has not connected yet. */
  static HikariDataSource to(String url) {
    var connections = new HikariDataSource();
    connections.setJdbcUrl(url);
    connections.setPoolName("holdfast");
    connections.setInitializationFailTimeout(-1);
    if (url.startsWith(SQLITE)) {
      setUpSqlite(connections);
    } else if (url.startsWith(POSTGRESQL)) {
      setUpPostgresql(connections);
    } else {
      throw new IllegalArgumentException(
          "spring.datasource.url must start with " + POSTGRESQL + ", or be left out for SQLite.");
    }
    return connections;
  }

  private static void setUpSqlite(HikariDataSource connections) {
    // SQLite has one writer. Threads queue for one connection more fairly than for its file lock.
    connections.setMaximumPoolSize(1);
    connections.addDataSourceProperty("journal_mode", "WAL");
    // Anything less can lose a committed job when the power fails.
    connections.addDataSourceProperty("synchronous", "FULL");
    connections.addDataSourceProperty("busy_timeout", "20000");
    connections.addDataSourceProperty("journal_size_limit", "16777216");
  }

  private static void setUpPostgresql(HikariDataSource connections) {
    connections.setMaximumPoolSize(10);
    connections.setMinimumIdle(2);
    connections.setConnectionTimeout(3000);
    connections.setValidationTimeout(1000);
    connections.addDataSourceProperty("connectTimeout", "5");
    connections.addDataSourceProperty("socketTimeout", "30");
    // A frozen instance must not keep the lock on submissions.
    connections.setConnectionInitSql("SET idle_in_transaction_session_timeout = '15s'");
    // The detail of an error may quote a request.
    connections.addDataSourceProperty("logServerErrorDetail", "false");
  }
}
