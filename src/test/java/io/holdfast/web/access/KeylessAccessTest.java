package io.holdfast.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.HttpTarget;
import io.holdfast.TestServer;
import io.holdfast.contract.Api;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;

class KeylessAccessTest {
  private static final String TABLE = "x,y\n0,0\n1,1\n";

  private final TestServer server = TestServer.shared();

  @Test
  void listensOnLoopbackOnly() {
    assertThat(server.bean(TomcatServletWebServerFactory.class).getAddress())
        .matches(InetAddress::isLoopbackAddress);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"localhost", "LOCALHOST:8080", "127.0.0.1:1", "[::1]:8080", "a.localhost"})
  void answersUnderItsOwnNames(String host) throws IOException {
    assertThat(getUnderHost(server, host)).startsWith("HTTP/1.1 200");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"other.example", "localhost.example", "127.0.0.1.example", "notlocalhost"})
  void refusesAForeignHost(String host) throws IOException {
    assertThat(getUnderHost(server, host))
        .startsWith("HTTP/1.1 403")
        .contains("application/problem+json", "holdfast.allow-anonymous");
  }

  @ParameterizedTest
  @CsvSource({
    "Origin, https://other.example",
    "Origin, http://127.0.0.1:1",
    "Origin, null",
    "Sec-Fetch-Site, cross-site",
    "Sec-Fetch-Site, same-site"
  })
  void refusesAFormOfAnotherSite(String header, String value) {
    assertThat(postForm(server, header, value)).isEqualTo(403);
  }

  @Test
  void takesAPostFromItsOwnPageAndALinkFromAnywhere() {
    assertThat(postForm(server, "Origin", server.uri("").toString())).isEqualTo(200);
    assertThat(postForm(server, "Sec-Fetch-Site", "same-origin")).isEqualTo(200);
    assertThat(server.get("/", "Sec-Fetch-Site", "cross-site").status()).isEqualTo(200);
  }

  @Test
  void theExplicitSettingTakesAnyHostButStillNoForeignForm() throws IOException {
    try (var open = TestServer.start("holdfast.allow-anonymous=true", "server.address=127.0.0.1")) {
      assertThat(getUnderHost(open, "holdfast.example")).startsWith("HTTP/1.1 200");
      assertThat(postForm(open, "Origin", "https://other.example")).isEqualTo(403);
    }
  }

  private static int postForm(TestServer target, String header, String value) {
    return new Api(target)
        .post("/ftc?k=1&l=1", TABLE, "Content-Type", "text/plain", header, value)
        .status();
  }

  /** Java's HTTP client will not send a Host of one's choice. */
  private static String getUnderHost(HttpTarget target, String host) throws IOException {
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), target.port())) {
      socket.setSoTimeout((int) HttpTarget.PATIENCE.toMillis());
      String request = "GET /jobs HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
