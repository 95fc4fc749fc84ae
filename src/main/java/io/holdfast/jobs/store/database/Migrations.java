package io.holdfast.jobs.store.database;

import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Brings the tables up to date, in a schema that other programs may use too. */
final class Migrations {
  private static final String USUAL_HISTORY = "flyway_schema_history";
  private static final String OWN_HISTORY = "holdfast_schema_history";
  private static final String FIRST_SCRIPT = "V1__jobs.sql";

  private Migrations() {}

  static void run(DataSource connections) {
    Flyway.configure()
        .dataSource(connections)
        .table(historyTable(JdbcClient.create(connections)))
        // Otherwise any table that is not Holdfast's stops the first migration.
        .baselineOnMigrate(true)
        .baselineVersion("0")
        .load()
        .migrate();
  }

  /** Flyway's usual table, unless another program keeps its history there. */
  private static String historyTable(JdbcClient jdbc) {
    List<String> usual = scripts(jdbc, USUAL_HISTORY);
    if (usual.contains(FIRST_SCRIPT)) {
      return USUAL_HISTORY;
    }
    return usual.isEmpty() && scripts(jdbc, OWN_HISTORY).isEmpty() ? USUAL_HISTORY : OWN_HISTORY;
  }

  private static List<String> scripts(JdbcClient jdbc, String history) {
    try {
      return jdbc.sql("SELECT script FROM " + history + " WHERE version <> '0'")
          .query((row, index) -> row.getString(1))
          .list();
    } catch (DataAccessException e) {
      if (SqlFault.of(e) == SqlFault.REFUSED_STATEMENT) {
        // There is no such table.
        return List.of();
      }
      throw e;
    }
  }
}
