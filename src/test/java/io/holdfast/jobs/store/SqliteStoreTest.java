package io.holdfast.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.jobs.admission.Refusal;
import org.junit.jupiter.api.Test;

class SqliteStoreTest extends StoreSuite {
  @Override
  String newDatabase() {
    return null;
  }

  @Test
  void everyCommitIsSyncedToDisk() {
    assertThat(pragma("journal_mode")).isEqualTo("wal");
    assertThat(pragma("synchronous")).as("FULL").isEqualTo("2");
  }

  @Test
  void aFullDiskRefusesJobsLosesNoneAndHeals() {
    String earlier = submit("a");
    // SQLite then fails as it does on a full disk.
    pragma("max_page_count = " + pragma("page_count"));
    assertThatThrownBy(() -> submit("a", " ".repeat(100_000), null)).isInstanceOf(Refusal.class);
    database.probe();
    assertThat(database.isWritable()).isFalse();
    assertThat(store.find(earlier)).isPresent();

    pragma("max_page_count = 1000000");
    database.probe();
    assertThat(store.find(submit("a"))).isPresent();
    assertThat(count("jobs")).isEqualTo(2);
  }

  private String pragma(String text) {
    return database.query("PRAGMA " + text, (row, index) -> row.getString(1)).get(0);
  }
}
