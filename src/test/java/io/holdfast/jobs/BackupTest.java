package io.holdfast.jobs;

import static io.holdfast.SampleRequests.ENDLESS;
import static io.holdfast.SampleRequests.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.Postgres;
import io.holdfast.Programs;
import io.holdfast.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's own commands: a backup while a job runs, and then the restore. */
class BackupTest {
  @TempDir Path directory;

  @Test
  void sqlite() throws IOException {
    Programs.assume(Programs.find("sqlite3").isPresent(), "sqlite3");
    String data = "holdfast.data-dir=" + directory.resolve("data");
    backUpAndRestore(
        "SQLite", data, data, script -> Programs.run(directory, List.of("sh", "-ec", script)));
  }

  @Test
  void postgresql() throws IOException {
    Postgres postgres = Postgres.shared();
    postgres.runClients("createdb holdfast");
    backUpAndRestore(
        "PostgreSQL",
        "spring.datasource.url=" + postgres.url("holdfast"),
        "spring.datasource.url=" + postgres.url("holdfast_restored"),
        postgres::runClients);
  }

  private static void backUpAndRestore(
      String section, String before, String after, Consumer<String> shell) throws IOException {
    List<String> scripts = scriptsUnder(section);
    String ended;
    String result;
    String running;
    try (var server = TestServer.start(before)) {
      ended = server.submit("/ftc/jobs", TINY);
      server.awaitEnd(ended);
      result = server.get(ended + "/result").text();
      running = server.submit("/ftm/jobs", ENDLESS);
      server.awaitSearch(running);
      shell.accept(scripts.get(0));
      List.of(ended, running).forEach(server::delete);
    }
    shell.accept(scripts.get(1));
    try (var server = TestServer.start(after, "holdfast.jobs.heartbeat=200ms")) {
      assertThat(server.get(ended + "/result").text()).isEqualTo(result);
      server.post(running + "/stop", "");
      assertThat(server.awaitEnd(running).get("status").asString()).isEqualTo("succeeded");
    }
  }

  private static List<String> scriptsUnder(String heading) throws IOException {
    String manual = Files.readString(Path.of("docs/upgrades.md"));
    return Pattern.compile("(?s)```sh\n(.*?)```")
        .matcher(manual.substring(manual.indexOf("### " + heading)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
