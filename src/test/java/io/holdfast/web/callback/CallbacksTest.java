package io.holdfast.web.callback;

import static io.holdfast.HttpTarget.patiently;
import static io.holdfast.SampleRequests.TINY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import io.holdfast.CallbackReceiver;
import io.holdfast.CallbackReceiver.Call;
import io.holdfast.TestServer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** A service with one worker, and a receiver whose paths say how it answers. */
class CallbacksTest {
  private static final byte[] KEY = "twenty-four bytes of key".getBytes(UTF_8);
  private static final CountDownLatch release = new CountDownLatch(1);
  private static final AtomicBoolean mended = new AtomicBoolean();

  @TempDir static Path data;
  private static CallbackReceiver receiver;
  private static CallbackReceiver stranger;
  private static TestServer server;

  @BeforeAll
  static void start() {
    stranger = new CallbackReceiver((exchange, earlier) -> 204);
    receiver = new CallbackReceiver(CallbacksTest::answer);
    server = startService();
  }

  @AfterAll
  static void stop() {
    server.close();
    receiver.close();
    stranger.close();
    assertThat(stranger.isUncalled()).isTrue();
  }

  @Test
  void theFinishedJobIsSentSigned() throws GeneralSecurityException {
    String job = submit("/hooks/ok?token=a%20b", TINY);
    assertThat(awaitCallback(job, "delivered").get("attempts").asInt()).isEqualTo(1);

    Call call = receiver.callsOf(job).get(0);
    assertThat(call.target()).hasToString("/hooks/ok?token=a%20b");
    assertThat(call.job()).isEqualTo(server.get(job).json());
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(KEY, "HmacSHA256"));
    String signed =
        String.join(
            ".",
            call.headers().getFirst("webhook-id"),
            call.headers().getFirst("webhook-timestamp"),
            new String(call.body(), UTF_8));
    assertThat(call.headers().getFirst("webhook-signature"))
        .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
  }

  @Test
  void aFailedJobIsSentTooUntilItIsTaken() {
    String job = submit("/hooks/flaky", "{\"k\":2,\"l\":2,\"matrix\":[[1,2,3],[1,null,null]]}");
    awaitCallback(job, "delivered");
    assertThat(receiver.callsOf(job)).extracting(Call::status).containsExactly(503, 503, 200);
    assertThat(receiver.callsOf(job).get(2).job().at("/error/code").asString())
        .isEqualTo("infeasible");
  }

  @Test
  void aRedirectIsNotFollowedAndGoneEndsTheAttempts() {
    String job = submit("/hooks/moved", TINY);
    assertThat(awaitCallback(job, "failed").get("lastError").asString()).contains("410");
    assertThat(receiver.callsOf(job)).extracting(Call::status).containsExactly(307, 410);
    assertThat(stranger.isUncalled()).isTrue();
  }

  @Test
  void aSilentReceiverHoldsNoWorkerAndNoOtherCallback() {
    String held = submit("/hooks/silent", TINY);
    patiently().until(() -> server.get(held + "/callback").json().get("attempts").asInt() == 1);
    awaitCallback(submit("/hooks/ok", TINY), "delivered");
    assertThat(receiver.callsOf(held)).isEmpty();
    release.countDown();
    awaitCallback(held, "delivered");
  }

  @Test
  void aCallbackSurvivesARestart() {
    String job = submit("/hooks/broken", TINY);
    patiently().until(() -> server.get(job + "/callback").json().has("lastError"));
    server.close();
    mended.set(true);
    server = startService();
    awaitCallback(job, "delivered");
    assertThat(receiver.callsOf(job)).extracting(Call::status).startsWith(500).endsWith(200);
  }

  @Test
  void anAddressThatIsNotAllowedMakesNoJob() {
    JsonNode before = server.get("/jobs").json();
    for (String address :
        List.of(stranger.address("/hooks"), receiver.address("/hooks/../other"))) {
      for (String route : List.of("/ftc/jobs?", "/ftc/check?")) {
        assertThat(
                server
                    .post(route + CallbackReceiver.parameter(address), TINY)
                    .assertProblem(422)
                    .code())
            .isEqualTo("callback-not-allowed");
      }
    }
    assertThat(server.get("/jobs").json().findValues("id")).isEqualTo(before.findValues("id"));
  }

  @Test
  void onlyAJobHasACallbackAndOnlyIfItAsks() {
    String query = CallbackReceiver.parameter(receiver.address("/hooks/ok"));
    server.post("/ftc?" + query, TINY).assertProblem(400, "/ftc/jobs");
    awaitCallback(server.submit("/ftc?" + query, TINY, "Prefer", "respond-async"), "delivered");
    server.get(server.submit("/ftc/jobs", TINY) + "/callback").assertProblem(404, "no callback");
  }

  private static int answer(HttpExchange exchange, int earlier) throws InterruptedException {
    exchange.getResponseHeaders().add("Location", stranger.address("/hooks"));
    return switch (exchange.getRequestURI().getPath()) {
      case "/hooks/flaky" -> earlier < 2 ? 503 : 200;
      case "/hooks/moved" -> earlier < 1 ? 307 : 410;
      case "/hooks/broken" -> mended.get() ? 200 : 500;
      case "/hooks/silent" -> {
        release.await();
        yield 200;
      }
      default -> 204;
    };
  }

  private static TestServer startService() {
    return TestServer.start(
        "holdfast.data-dir=" + data,
        "holdfast.workers=1",
        "holdfast.callbacks.allowed=" + receiver.address("/hooks"),
        "holdfast.callbacks.secret=whsec_" + Base64.getEncoder().encodeToString(KEY),
        "holdfast.callbacks.first-pause=100ms");
  }

  private static String submit(String path, String body) {
    return server.submit("/ftc/jobs?" + CallbackReceiver.parameter(receiver.address(path)), body);
  }

  private static JsonNode awaitCallback(String job, String status) {
    return patiently()
        .until(
            () -> server.get(job + "/callback").json(),
            now -> now.get("status").asString().equals(status));
  }
}
