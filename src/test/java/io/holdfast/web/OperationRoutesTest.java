package io.holdfast.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.SampleRequests;
import io.holdfast.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperationRoutesTest {
  private final TestServer server = TestServer.shared();

  @ParameterizedTest
  @ValueSource(strings = {"", "/liveness", "/readiness"})
  void healthIsUp(String group) {
    assertThat(server.get("/actuator/health" + group).json().path("status").asString())
        .isEqualTo("UP");
  }

  @Test
  void metricsFollowARequestThroughThePool() {
    server.post("/ftc", SampleRequests.TINY);
    assertThat(server.get("/actuator/prometheus").text())
        .containsPattern("holdfast_queue_wait_seconds_count\\{lane=\"small\"} [1-9]")
        .containsPattern("holdfast_solve_seconds_count\\{problem=\"ftc\"} [1-9]")
        .containsPattern("holdfast_gap_count\\{problem=\"ftc\"} [1-9]")
        .contains("holdfast_queue_depth{", "holdfast_refusals_total{", "holdfast_database_up 1.0");
  }
}
