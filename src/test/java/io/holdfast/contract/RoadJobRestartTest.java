package io.holdfast.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.SampleRequests;
import io.holdfast.TestServer;
import io.holdfast.input.roads.Extracts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs on roads wait behind another job while the service is restarted. */
class RoadJobRestartTest {
  private static final String CORNERS = "id,lon,lat\ntwo,20.01,0\nthree,20.01,0.01";

  @Test
  void aQueuedJobOnAnUploadOrANamedMapSurvivesARestart(@TempDir Path data) throws IOException {
    String[] settings = {
      "holdfast.workers=1",
      "holdfast.data-dir=" + data,
      "holdfast.maps.town=" + Files.writeString(data.resolve("town.osm"), Extracts.TOWN)
    };
    String blocker;
    List<String> jobs;
    try (var before = TestServer.start(settings)) {
      blocker = before.submit("/ftm/jobs", SampleRequests.ENDLESS);
      before.awaitSearch(blocker);
      jobs =
          Stream.of(new Form().file("roads", Extracts.TOWN), new Form().field("map", "town"))
              .map(form -> form.file("points", CORNERS).postTo(before, "/ftc/jobs?k=1&l=1"))
              .map(reply -> reply.header("Location"))
              .toList();
      assertThat(jobs)
          .map(job -> before.get(job).json().get("status").asString())
          .containsOnly("queued");
    }
    try (var after = TestServer.start(settings)) {
      after.delete(blocker);
      for (String job : jobs) {
        assertThat(after.awaitEnd(job).get("status").asString()).isEqualTo("succeeded");
        assertThat(after.get(job + "/result").json().get("cost").asDouble())
            .isCloseTo(133, within(1.0));
      }
    }
  }
}
