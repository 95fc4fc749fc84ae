package io.holdfast.web;

import static io.holdfast.SampleRequests.TINY;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.HttpTarget.Reply;
import io.holdfast.SampleRequests;
import io.holdfast.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CheckRoutesTest {
  private final TestServer server = TestServer.shared();

  @ParameterizedTest
  @ValueSource(strings = {"/ftc", "/ftm"})
  void aCheckTellsWhatTheRouteWouldRead(String route) {
    String towns = "name,lat,lon,capacity\na,48.2,16.4,3\nb,50.9,7,2\nc,52.5,13.4,1\n";
    JsonNode check =
        server.post(route + "/check?k=2&l=1", towns, "Content-Type", "text/csv").json();
    JsonNode result = server.post(route + "?k=2&l=1", towns, "Content-Type", "text/csv").json();
    assertThat(check.get("pointCount").asInt()).isEqualTo(3);
    assertThat(check.get("siteCount").asInt()).isEqualTo(3);
    assertThat(check.get("columns")).isNotEmpty().isEqualTo(result.get("columns"));
    assertThat(result.get("warnings")).containsAll(check.get("warnings"));
  }

  @Test
  void thePlacesMayBeAskedForAsGeoJson() {
    Reply layer = server.post("/ftc/check", TINY, "Accept", "application/geo+json");
    assertThat(layer.header("Content-Type")).startsWith("application/geo+json");
    assertThat(layer.json().get("features")).hasSize(5);
  }

  @Test
  void itDoesNotSearch() {
    String infeasible = "{\"k\":2,\"l\":1,\"points\":[[0],[1]],\"minSeparation\":5}";
    assertThat(server.post("/ftc", infeasible).assertProblem(422).code()).isEqualTo("infeasible");
    assertThat(server.post("/ftc/check", infeasible).status()).isEqualTo(200);
    String large = SampleRequests.uniform(30_000, "\"k\":60,\"l\":2,\"timeLimit\":120");
    assertThat(server.post("/ftm/check", large).json().get("pointCount").asInt()).isEqualTo(30_000);
    server.awaitMetric("holdfast_memory_reserved_bytes", 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "{\"k\":1,\"l\":2,\"points\":[[0],[1]]}",
        "{\"k\":1,\"l\":1,\"timeLimit\":121,\"points\":[[0]]}"
      })
  void aRefusalIsTheRoutesOwn(String body) {
    Reply plain = server.post("/ftm", body);
    Reply check = server.post("/ftm/check", body).assertProblem(plain.status());
    assertThat(check.code()).isEqualTo("invalid-input");
    assertThat(check.json().get("errors")).isEqualTo(plain.json().get("errors"));
  }

  @Test
  void aJobIsCheckedUnderAJobsLimits() {
    assertThat(
            server
                .post("/ftm/check", SampleRequests.lasting(600), "Prefer", "respond-async")
                .status())
        .isEqualTo(200);
  }
}
