package io.holdfast.jobs.store;

import static io.holdfast.HttpTarget.patiently;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.Postgres;
import io.holdfast.jobs.store.database.Database;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PostgresStoreTest extends StoreSuite {
  @Override
  String newDatabase() {
    return Postgres.shared().newDatabase();
  }

  @Test
  void submissionsThatWaitForTheLockLeaveThePoolToOthers() throws SQLException {
    String url = newDatabase();
    use(new Database(url, directory, pool -> pool.setMaximumPoolSize(4)));
    var callers = new AtomicInteger();
    CompletableFuture<List<String>> accepted;
    try (var rival = DriverManager.getConnection(url);
        var statement = rival.createStatement()) {
      rival.setAutoCommit(false);
      statement.execute("UPDATE last_submission SET serial = serial");
      accepted =
          CompletableFuture.supplyAsync(
              () -> atOnce(10, () -> submit("caller" + callers.incrementAndGet())));
      patiently().until(() -> callers.get() == 10 && count("pg_locks WHERE NOT granted") > 0);
      database.probe();
      assertThat(database.isWritable()).isTrue();
      assertThat(count("pg_locks WHERE NOT granted")).isEqualTo(1);
      rival.commit();
    }
    assertThat(accepted.join()).doesNotHaveDuplicates().hasSize(10);
  }

  @Test
  void aPoolWithNoConnectionToSpareIsBusyAndNotDown() throws SQLException {
    use(
        new Database(
            newDatabase(),
            directory,
            pool -> {
              pool.setMaximumPoolSize(2);
              pool.setConnectionTimeout(1000);
            }));
    try (var first = database.dataSource().getConnection();
        var second = database.dataSource().getConnection()) {
      assertThat(first.isValid(0) && second.isValid(0)).isTrue();
      assertThatThrownBy(() -> submit("a")).hasMessageContaining("too busy");
      database.probe();
      assertThat(database.isWritable()).isTrue();
    }
  }
}
