package io.holdfast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.function.Predicate;
import org.awaitility.core.ConditionFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running service on this machine. Headers are given as name, value, name, value. */
public abstract class HttpTarget {
  /** How long a test waits for anything, which is generous because machines are shared. */
  public static final Duration PATIENCE = Duration.ofMinutes(2);

  public static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public abstract int port();

  public URI uri(String path) {
    return URI.create("http://127.0.0.1:" + port() + path);
  }

  public Reply get(String path, String... headers) {
    return send(request(path, headers));
  }

  public Reply delete(String path, String... headers) {
    return send(request(path, headers).DELETE());
  }

  /** Posts JSON, unless the headers name another Content-Type. */
  public Reply post(String path, String body, String... headers) {
    return post(path, body.getBytes(UTF_8), headers);
  }

  /** Posts JSON, unless the headers name another Content-Type. */
  public Reply post(String path, byte[] body, String... headers) {
    var request = request(path, "Content-Type", "application/json");
    return send(withHeaders(request, headers).POST(BodyPublishers.ofByteArray(body)));
  }

  public HttpRequest.Builder request(String path, String... headers) {
    return withHeaders(HttpRequest.newBuilder(uri(path)).timeout(PATIENCE), headers);
  }

  public Reply send(HttpRequest.Builder request) {
    try {
      var response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Submits a job, and gives its path. */
  public String submit(String path, String body, String... headers) {
    Reply reply = post(path, body, headers);
    assertThat(reply.status()).as(reply.text()).isEqualTo(202);
    return reply.header("Location");
  }

  /** Waits until the job at this path has succeeded or failed, and gives it. */
  public JsonNode awaitEnd(String jobPath, String... headers) {
    return awaitJob(jobPath, job -> job.has("finishedAt"), headers);
  }

  /** Waits until the job at this path is running and has a placement, and gives it. */
  public JsonNode awaitSearch(String jobPath, String... headers) {
    return awaitJob(
        jobPath, job -> !job.has("finishedAt") && job.at("/progress/cost").isNumber(), headers);
  }

  /** Waits until a metric, named as in {@code holdfast_queue_depth{lane="job"}}, has this value. */
  public void awaitMetric(String name, double value, String... headers) {
    patiently()
        .untilAsserted(
            () ->
                assertThat(
                        get("/actuator/prometheus", headers)
                            .text()
                            .lines()
                            .filter(line -> line.startsWith(name + " ")))
                    .containsExactly(name + " " + value));
  }

  /** Awaitility, set to look often and to wait long. */
  public static ConditionFactory patiently() {
    return await().atMost(PATIENCE).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(50));
  }

  private JsonNode awaitJob(String jobPath, Predicate<JsonNode> condition, String... headers) {
    return patiently().until(() -> get(jobPath, headers).json(), condition);
  }

  private static HttpRequest.Builder withHeaders(HttpRequest.Builder request, String... headers) {
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return request;
  }

  /** A whole response. */
  public record Reply(int status, HttpHeaders headers, byte[] body) {
    public String text() {
      return new String(body, UTF_8);
    }

    public JsonNode json() {
      return JsonMapper.shared().readTree(body);
    }

    /** Asserts that this is a problem of this status, whose detail has these texts in it. */
    public Reply assertProblem(int expected, String... mentions) {
      assertThat(status).as(text()).isEqualTo(expected);
      assertThat(header("Content-Type")).startsWith("application/problem+json");
      assertThat(json().path("status").asInt()).isEqualTo(expected);
      assertThat(json().path("code").asString()).matches("[a-z]+(-[a-z]+)*");
      String detail = json().path("detail").asString();
      assertThat(detail).isNotBlank();
      assertThat(mentions).allSatisfy(mention -> assertThat(detail).contains(mention));
      assertThat(header("Retry-After") != null).isEqualTo(expected == 429 || expected == 503);
      return this;
    }

    /** The code of this problem. */
    public String code() {
      return json().path("code").asString();
    }

    /** The header's first value, or null. */
    public String header(String name) {
      return headers.firstValue(name).orElse(null);
    }
  }
}
