package io.holdfast.bench.operation;

import io.holdfast.Postgres;
import io.holdfast.bench.harness.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;

/**
 * Kills and restarts instances under load, on SQLite and on PostgreSQL side by side, and counts the
 * jobs and the callbacks that are lost. {@code -Dcrashes.kills} sets the kills for each database.
 */
public final class Crashes {
  private static final int KILLS = Integer.getInteger("crashes.kills", 100);

  private Crashes() {}

  public static void run(Report report) {
    try (var service = new QuickStart()) {
      try (var rehearsal = new CrashTrial(service, postgres(), 1)) {
        rehearsal.rehearse();
      }
      String sqlite = "holdfast.data-dir=" + service.directory().resolve("data");
      var alone =
          CompletableFuture.supplyAsync(
              () -> trial(service, sqlite, 1, report), task -> new Thread(task).start());
      try {
        print("two instances on PostgreSQL", trial(service, postgres(), 2, report), report);
      } finally {
        print("one instance on SQLite", alone.join(), report);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String postgres() {
    return "spring.datasource.url=" + Postgres.shared().newDatabase();
  }

  private static CrashTrial.Tally trial(
      QuickStart service, String store, int instances, Report report) {
    try (var trial = new CrashTrial(service, store, instances)) {
      for (int kill = 1; kill <= KILLS; kill++) {
        trial.killAndRestart(kill % instances);
        if (kill % 10 == 0 || KILLS < 10) {
          report.progress(Report.text("%d kills among %d", kill, instances));
        }
      }
      return trial.finish();
    }
  }

  private static void print(String setup, CrashTrial.Tally tally, Report report) {
    report.figure(
        Report.text("%d kills under load, %s", KILLS, setup),
        Report.text(
            "Of %,d jobs, %d lost, %d doubled and %d without their callback; %d ran more than once, and %d callbacks came twice",
            tally.jobs(),
            tally.lost(),
            tally.doubled(),
            tally.uncalled(),
            tally.rerun(),
            tally.calledTwice()),
        "no job and no callback lost",
        tally.lost() + tally.doubled() + tally.uncalled() == 0);
  }
}
