package io.holdfast.jobs;

import static io.holdfast.SampleRequests.ENDLESS;
import static io.holdfast.SampleRequests.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.JarProcess;
import io.holdfast.Postgres;
import io.holdfast.TestServer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** An upgrade from the jar of version 1.0, which keeps running beside the new one. */
@EnabledIfSystemProperty(
    named = "holdfast.released",
    matches = ".+",
    disabledReason = "It needs -Dholdfast.released=<the jar of version 1.0>")
class ReleasedJarIT {
  private static final String NOVEL = "{\"failureReport\":true," + TINY.substring(1);
  private static final String ONE_WAY = "from,to,length,oneway\na,b,1,yes\nb,c,1,yes\nc,a,10,yes\n";

  private final String store = "spring.datasource.url=" + Postgres.shared().newDatabase();

  @Test
  void bothServeOneDatabaseAndEachJobKeepsItsMeaning() {
    try (JarProcess old = startOld()) {
      String ended = old.submit("/ftc/jobs", TINY, "Idempotency-Key", "\"k1\"");
      old.awaitEnd(ended);
      String blocking = old.submit("/ftm/jobs", ENDLESS);
      old.awaitSearch(blocking);
      String queued = old.submit("/ftc/jobs?k=1&l=1", ONE_WAY, "Content-Type", "text/csv");
      String left;
      try (var fresh = TestServer.start(store, "holdfast.workers=1")) {
        assertThat(fresh.awaitEnd(queued).at("/progress/cost").asDouble()).isEqualTo(1);
        assertThat(fresh.submit("/ftc/jobs", TINY, "Idempotency-Key", "k1")).isEqualTo(ended);
        assertThat(fresh.get(ended + "/result").json().properties())
            .containsAll(old.get(ended + "/result").json().properties());
        fresh.post(blocking + "/stop", "");
        old.awaitEnd(blocking);

        String failed = fresh.submit("/ftc/jobs", "{\"k\":2,\"l\":2,\"matrix\":[[1,2],[1,null]]}");
        assertThat(old.awaitEnd(failed).at("/error/detail").asString()).contains("proven");
        String novel = fresh.submit("/ftc/jobs", NOVEL);
        assertThat(old.awaitEnd(novel).get("status").asString()).isEqualTo("succeeded");
        assertThat(old.get(novel + "/result").status()).isEqualTo(503);

        left = fresh.submit("/ftm/jobs", ENDLESS);
        fresh.awaitSearch(left);
      }
      assertThat(old.awaitEnd(old.submit("/ftc/jobs", TINY)).has("error")).isFalse();
      assertThat(old.get(left).json().get("status").asString()).isEqualTo("queued");
      assertThat(old.log()).doesNotContain("ERROR");
    }
    try (JarProcess restarted = startOld()) {
      assertThat(restarted.get("/jobs").json().get("jobs")).hasSize(7);
    }
  }

  private JarProcess startOld() {
    return JarProcess.start(
        Path.of(System.getProperty("holdfast.released")).toAbsolutePath(),
        List.of("-XX:TieredStopAtLevel=1"),
        store,
        "holdfast.workers=1");
  }
}
