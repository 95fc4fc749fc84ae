package io.holdfast.jobs.store.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.Postgres;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** In a PostgreSQL schema that another program has used first. */
class MigrationsTest {
  private final String url = Postgres.shared().newDatabase();
  private final JdbcClient other = JdbcClient.create(new DriverManagerDataSource(url));

  @Test
  void anUnrelatedTableIsLeftAsItIs() {
    other.sql("CREATE TABLE invoices AS SELECT 7 AS amount").update();
    startsTwice();
    assertThat(other.sql("SELECT amount FROM invoices").query(int.class).single()).isEqualTo(7);
  }

  @Test
  void soIsAnotherProgramsHistoryOfMigrations() {
    Flyway.configure().dataSource(url, null, null).baselineVersion("5").load().baseline();
    startsTwice();
    assertThat(other.sql("SELECT version FROM flyway_schema_history").query(String.class).list())
        .containsExactly("5");
  }

  @Test
  void aTableOfTheSameNameIsBlamedAndCanBeMovedAway() {
    other.sql("CREATE TABLE jobs (title TEXT)").update();
    try (Database database = open()) {
      assertThatThrownBy(database::checkWritable).hasMessageContaining("tables cannot be made");
      other.sql("ALTER TABLE jobs RENAME TO vacancies").update();
      database.probe();
      assertThat(database.isWritable()).isTrue();
    }
  }

  @Test
  void theTablesThatVersionOneReadsWholeKeepTheirColumns() {
    Flyway.configure().dataSource(url, null, null).target("1").load().migrate();
    var columns =
        other.sql(
            """
                SELECT table_name, column_name, data_type FROM information_schema.columns
                WHERE table_name IN ('jobs', 'scheduled_tasks', 'chunks') ORDER BY 1, 2""");
    List<Map<String, Object>> released = columns.query().listOfRows();
    startsTwice();
    assertThat(columns.query().listOfRows()).isNotEmpty().isEqualTo(released);
  }

  private void startsTwice() {
    for (int start = 0; start < 2; start++) {
      try (Database database = open()) {
        assertThat(database.isWritable()).isTrue();
      }
    }
  }

  private Database open() {
    return new Database(url, Path.of("unused"), connections -> {});
  }
}
