package io.holdfast.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.TestServer;
import org.junit.jupiter.api.Test;

class OperationRoutesTest {
  private final TestServer server = TestServer.shared();

  @Test
  void healthIsUp() {
    assertThat(server.get("/actuator/health").json().path("status").asString()).isEqualTo("UP");
  }
}
