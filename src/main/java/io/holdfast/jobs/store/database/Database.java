package io.holdfast.jobs.store.database;

import com.github.kagkarlsson.shaded.jdbc.SQLRuntimeException;
import com.zaxxer.hikari.HikariDataSource;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The connections, and whether they work. The database may be away at any time, even at the start:
 * calls then throw a {@link Refusal}, and {@link #probe} finds out when it is back. A statement
 * that a working database refuses throws the driver's error, and concerns its caller alone.
 */
public final class Database implements AutoCloseable {
  private static final Logger log = LoggerFactory.getLogger(Database.class);
  private static final long LEAST_FREE_DISK = 1 << 20;
  private static final int PROBE_BYTES = 64 * 1024;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

  /** Calls leave these to the probe and to the queue's heartbeats, which must not wait. */
  private static final int SPARE_CONNECTIONS = 2;

  private final HikariDataSource connections;
  private final JdbcClient jdbc;
  private final TransactionTemplate transactions;
  private final @Nullable Path directory;

  /** Calls wait here, in order. The pool's own timeout is short, to find an outage soon. */
  private final Semaphore turns;

  private final AtomicReference<@Nullable Outage> outage = new AtomicReference<>();
  private volatile boolean migrated;

  /** Why jobs are refused: in the log's words, and whether the schema is to blame. */
  private record Outage(String cause, boolean ofSchema) {}

  /**
   * Connects, and brings the schema up to date if it can.
   *
   * @param url null for SQLite in the data directory
   * @param settings may set the user, the password and the pool's properties
   */
  public Database(@Nullable String url, Path dataDirectory, Consumer<HikariDataSource> settings) {
    directory = url == null ? dataDirectory : null;
    connections =
        ConnectionPools.to(
            url == null ? ConnectionPools.SQLITE + dataDirectory.resolve("holdfast.db") : url);
    settings.accept(connections);
    jdbc = JdbcClient.create(connections);
    transactions = new TransactionTemplate(new DataSourceTransactionManager(connections));
    turns = new Semaphore(Math.max(1, connections.getMaximumPoolSize() - SPARE_CONNECTIONS), true);
    probe();
  }

  /** Whether jobs could be stored when that was last tried. It never blocks. */
  public boolean isWritable() {
    return migrated && outage.get() == null;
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
        Migrations.run(connections);
        migrated = true;
      }
      if (outage.get() == null) {
        jdbc.sql("SELECT serial FROM last_submission").query(Long.class).single();
      } else {
        writeAndErase();
        outage.set(null);
        log.info("The database works again");
      }
    } catch (IOException | RuntimeException e) {
      if (!migrated || SqlFault.of(e) != SqlFault.CONTENTION) {
        noteOutage(e);
      }
    }
  }

  @Override
  public void close() {
    connections.close();
  }

  public boolean isEmbedded() {
    return connections.getJdbcUrl().startsWith(ConnectionPools.SQLITE);
  }

  /** For db-scheduler, whose statements then join a transaction that is open on their thread. */
  public DataSource dataSource() {
    return new TransactionAwareDataSourceProxy(connections);
  }

  /** Runs one statement, and gives the number of rows that it changed. */
  public int update(String sql, @Nullable Object... parameters) {
    return call(client -> client.sql(sql).params(parameters).update());
  }

  /** Runs one statement, and gives its rows. */
  public <T> List<T> query(String sql, RowMapper<T> reader, Object... parameters) {
    return call(client -> client.sql(sql).params(parameters).query(reader).list());
  }

  public <T> T inTransaction(Supplier<T> work) {
    return call(client -> Objects.requireNonNull(transactions.execute(status -> work.get())));
  }

  private <T> T call(Function<JdbcClient, T> work) {
    if (!migrated) {
      throw unavailable();
    }
    boolean hasConnection = TransactionSynchronizationManager.isActualTransactionActive();
    if (!hasConnection) {
      awaitTurn();
    }
    try {
      return work.apply(jdbc);
    } catch (DataAccessException | TransactionException | SQLRuntimeException e) {
      throw explain(e);
    } finally {
      if (!hasConnection) {
        turns.release();
      }
    }
  }

  private void awaitTurn() {
    boolean wasWritable = isWritable();
    try {
      if (!turns.tryAcquire(wasWritable ? LONGEST_WAIT.toSeconds() : 1, TimeUnit.SECONDS)) {
        throw isWritable() ? contended() : unavailable();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.shuttingDown();
    }
    if (wasWritable && !isWritable()) {
      // Those who queued would each take a timeout to find the same.
      turns.release();
      throw unavailable();
    }
  }

  private RuntimeException explain(RuntimeException thrown) {
    if (thrown instanceof TransactionSystemException rollback
        && rollback.getApplicationException() instanceof Refusal first) {
      return first;
    }
    return switch (SqlFault.of(thrown)) {
      case REFUSED_STATEMENT -> thrown;
      case CONTENTION -> contended();
      case OUTAGE -> {
        if (isWritable()) {
          noteOutage(thrown);
        }
        yield unavailable();
      }
    };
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
    jdbc.sql("INSERT INTO chunks (job_id, slot, number, created_at, data) VALUES (?, 0, 0, 0, ?)")
        .params(id, incompressible)
        .update();
    jdbc.sql("DELETE FROM chunks WHERE job_id = ?").param(id).update();
  }

  /** Each new cause is logged: the first, such as a server that is starting, may hide another. */
  private void noteOutage(Exception thrown) {
    var now =
        new Outage(
            NestedExceptionUtils.getMostSpecificCause(thrown).toString(),
            SqlFault.of(thrown) == SqlFault.REFUSED_STATEMENT);
    if (!now.equals(outage.getAndSet(now))) {
      log.error("Jobs are refused until the database works: {}", now.cause());
    }
  }

  private Refusal unavailable() {
    Outage now = outage.get();
    String cause =
        now != null && now.ofSchema()
            ? "The database of jobs is up, but its tables cannot be made or used: the log says why."
            : "The database of jobs is down, or its disk is full.";
    return Refusal.forNow(ErrorCode.DATABASE_DOWN, cause + " The synchronous routes still work.");
  }

  private static Refusal contended() {
    return Refusal.busy("The database of jobs is too busy.");
  }
}
