package io.holdfast.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.holdfast.HttpTarget.Reply;
import io.holdfast.TestServer;
import io.holdfast.contract.Api;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

class KeyedAccessTest {
  private static final String REQUEST = "{\"k\": 1, \"l\": 1, \"points\": [[0], [1]]}";
  private static final String SECRET = "-0123456789abcdef";

  private static TestServer server;
  private static Api api;

  @BeforeAll
  static void start() {
    server =
        TestServer.start(
            "server.address=127.0.0.1",
            "holdfast.api-keys.alice=alice" + SECRET,
            "holdfast.api-keys.bob=bob" + SECRET,
            "holdfast.api-keys.hasty=hasty" + SECRET,
            "holdfast.rate-limit.period=1h",
            "holdfast.rate-limit.callers.hasty=2");
    api = new Api(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String[] as(String caller) {
    return new String[] {"Authorization", "Bearer " + caller + SECRET};
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "/index.html",
        "/page-config.json",
        "/webjars/leaflet/dist/leaflet.js",
        "/actuator/health",
        "/actuator/health/readiness",
        "/v3/api-docs",
        "/v3/api-docs.yaml",
        "/v3/api-docs/swagger-config",
        "/swagger-ui/index.html"
      })
  void healthDocumentsAndThePageArePublic(String path) {
    assertThat(server.get(path).status()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/jobs", "/jobs/1/events", "/actuator", "/actuator/prometheus", "/login"})
  void allElseNeedsAKey(String path) {
    Reply reply = server.get(path);
    assertThat(reply.status()).isEqualTo(401);
    assertThat(reply.header("WWW-Authenticate")).startsWith("Bearer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bearer", "Bearer alice", "Basic alice" + SECRET, "alice" + SECRET})
  void aWrongKeyIsRefused(String authorization) {
    assertThat(api.post("/ftc", REQUEST, "Authorization", authorization).status()).isEqualTo(401);
  }

  @Test
  void aKeyLetsItsCallerInWithoutASession() {
    Reply reply = api.post("/ftc", REQUEST, "Authorization", "bearer alice" + SECRET);
    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.header("Set-Cookie")).isNull();
    assertThat(reply.header("Cache-Control")).contains("no-store");
  }

  @Test
  void aPathThatOnlyLooksPublicIsRefused() {
    Reply reply = server.get("/assets/../jobs");
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
  }

  @Test
  void aJobIsVisibleToItsCallerAlone() {
    String job = api.submit("/ftc/jobs", REQUEST, as("alice"));

    for (String part : List.of("", "/result", "/events")) {
      assertThat(api.get(job + part, as("bob")).status()).isEqualTo(404);
    }
    assertThat(api.post(job + "/stop", "", as("bob")).status()).isEqualTo(404);
    assertThat(api.delete(job, as("bob")).status()).isEqualTo(404);
    assertThat(api.get("/jobs", as("bob")).json().get("jobs")).isEmpty();
    assertThat(api.get(job + "/events", as("alice")).text()).contains("succeeded");
  }

  @Test
  void aCallerPastItsRateWaitsAndOthersDoNot() {
    assertThat(api.get("/jobs", as("hasty")).status()).isEqualTo(200);
    assertThat(api.get("/jobs", as("hasty")).status()).isEqualTo(200);
    Reply refused = api.get("/jobs", as("hasty"));

    assertThat(refused.status()).isEqualTo(429);
    assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1500, 1801);
    assertThat(refused.text()).contains("holdfast.rate-limit.callers.hasty");
    assertThat(api.get("/jobs", as("alice")).status()).isEqualTo(200);
    assertThat(server.get("/actuator/health", as("hasty")).status()).isEqualTo(200);
  }

  @Test
  void noKeyReachesTheLogOrAReply() {
    var lines = new ListAppender<ILoggingEvent>();
    lines.start();
    List<Logger> loggers =
        List.of(logger("io.holdfast.web"), logger("org.springframework.security"));
    loggers.forEach(logger -> capture(logger, lines));
    try {
      assertThat(api.post("/ftc", REQUEST, as("alice")).text()).doesNotContain(SECRET);
      assertThat(api.post("/ftc", REQUEST, as("nobody")).text()).doesNotContain(SECRET);
      assertThat(server.get("//jobs", as("alice")).text()).doesNotContain(SECRET);
    } finally {
      loggers.forEach(logger -> release(logger, lines));
    }
    synchronized (lines) {
      assertThat(lines.list).isNotEmpty().noneMatch(line -> line.toString().contains(SECRET));
    }
  }

  private static Logger logger(String name) {
    return (Logger) LoggerFactory.getLogger(name);
  }

  private static void capture(Logger logger, ListAppender<ILoggingEvent> lines) {
    logger.setAdditive(false);
    logger.setLevel(Level.TRACE);
    logger.addAppender(lines);
  }

  private static void release(Logger logger, ListAppender<ILoggingEvent> lines) {
    logger.detachAppender(lines);
    logger.setLevel(null);
    logger.setAdditive(true);
  }
}
