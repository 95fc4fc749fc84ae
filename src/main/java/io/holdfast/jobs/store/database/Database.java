package io.holdfast.jobs.store.database;

import com.github.kagkarlsson.shaded.jdbc.SQLRuntimeException;
import com.zaxxer.hikari.HikariDataSource;
import io.holdfast.jobs.admission.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The connections, and whether they work. The database may be away at any time, even at the start:
 * calls then throw a {@link Refusal}, and {@link #probe} finds out when it is back.
 */
public final class Database implements AutoCloseable {
  private static final Logger log = LoggerFactory.getLogger(Database.class);
  private static final String SQLITE = "jdbc:sqlite:";
  private static final String POSTGRESQL = "jdbc:postgresql:";
  private static final long LEAST_FREE_DISK = 1 << 20;
  private static final int PROBE_BYTES = 64 * 1024;

  private final HikariDataSource connections = new HikariDataSource();
  private final JdbcClient jdbc = JdbcClient.create(connections);
  private final TransactionTemplate transactions =
      new TransactionTemplate(new DataSourceTransactionManager(connections));
  private final @Nullable Path directory;
  private final AtomicBoolean failing = new AtomicBoolean();
  private volatile boolean migrated;

  /**
   * Connects, and brings the schema up to date if it can.
   *
   * @param url null for SQLite in the data directory
   * @param settings may set the user, the password and the pool's properties
   */
  public Database(@Nullable String url, Path dataDirectory, Consumer<HikariDataSource> settings) {
    directory = url == null ? dataDirectory : null;
    connections.setJdbcUrl(url == null ? SQLITE + dataDirectory.resolve("holdfast.db") : url);
    connections.setPoolName("holdfast");
    connections.setInitializationFailTimeout(-1);
    if (isEmbedded()) {
      setUpSqlite();
    } else if (connections.getJdbcUrl().startsWith(POSTGRESQL)) {
      setUpPostgresql();
    } else {
      throw new IllegalArgumentException(
          "spring.datasource.url must start with " + POSTGRESQL + ", or be left out for SQLite.");
    }
    settings.accept(connections);
    probe();
  }

  private void setUpSqlite() {
    // SQLite has one writer. Threads queue for one connection more fairly than for its file lock.
    connections.setMaximumPoolSize(1);
    connections.addDataSourceProperty("journal_mode", "WAL");
    // Anything less can lose a committed job when the power fails.
    connections.addDataSourceProperty("synchronous", "FULL");
    connections.addDataSourceProperty("busy_timeout", "20000");
    connections.addDataSourceProperty("journal_size_limit", "16777216");
  }

  private void setUpPostgresql() {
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

  /** Whether jobs could be stored when that was last tried. It never blocks. */
  public boolean isWritable() {
    return migrated && !failing.get();
  }

  public void checkWritable() {
    if (!isWritable()) {
      throw unavailable();
    }
  }

  /** Looks whether the database works. After a failure, only a real write counts as proof. */
  public void probe() {
    try {
      checkDisk();
      if (!migrated) {
        Flyway.configure().dataSource(connections).load().migrate();
        migrated = true;
      }
      if (failing.get()) {
        writeAndErase();
        failing.set(false);
        log.info("The database works again");
      } else {
        jdbc.sql("SELECT serial FROM last_submission").query(Long.class).single();
      }
    } catch (IOException | RuntimeException e) {
      noteFailure(e);
    }
  }

  @Override
  public void close() {
    connections.close();
  }

  public boolean isEmbedded() {
    return connections.getJdbcUrl().startsWith(SQLITE);
  }

  /** For db-scheduler, whose statements then join a transaction that is open on their thread. */
  public DataSource dataSource() {
    return new TransactionAwareDataSourceProxy(connections);
  }

  public <T> T call(Function<JdbcClient, T> work) {
    if (!migrated) {
      throw unavailable();
    }
    try {
      return work.apply(jdbc);
    } catch (DataAccessException | TransactionException | SQLRuntimeException e) {
      noteFailure(e);
      throw unavailable();
    }
  }

  /** Runs one statement, and gives the number of rows that it changed. */
  public int update(String sql, @Nullable Object... parameters) {
    return call(client -> client.sql(sql).params(parameters).update());
  }

  public <T> T inTransaction(Supplier<T> work) {
    return call(client -> Objects.requireNonNull(transactions.execute(status -> work.get())));
  }

  private void checkDisk() throws IOException {
    if (directory != null) {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      if (directory.toFile().getUsableSpace() < LEAST_FREE_DISK) {
        throw new IOException("The disk of " + directory + " is full.");
      }
    }
  }

  private void writeAndErase() {
    String id = UUID.randomUUID().toString();
    byte[] incompressible = new byte[PROBE_BYTES];
    ThreadLocalRandom.current().nextBytes(incompressible);
    jdbc.sql("INSERT INTO chunks VALUES (?, 0, 0, 0, ?)").params(id, incompressible).update();
    jdbc.sql("DELETE FROM chunks WHERE job_id = ?").param(id).update();
  }

  private void noteFailure(Exception cause) {
    if (!failing.getAndSet(true)) {
      log.error(
          "Jobs are refused until the database works: {}",
          NestedExceptionUtils.getMostSpecificCause(cause).toString());
    }
  }

  private static Refusal unavailable() {
    return Refusal.busy(
        "The database of jobs is down, or its disk is full. The synchronous routes still work.");
  }
}
