package io.holdfast.web.callback;

import io.holdfast.jobs.store.Job;
import io.holdfast.web.job.JobJson;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.net.ssl.SSLException;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.json.JsonMapper;

/** Makes one attempt at a callback. It holds no thread while it waits, and follows no redirect. */
final class CallbackClient {
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NEVER)
          .build();
  private final WebhookSigner signer;
  private final Duration timeout;

  /**
   * How an attempt ended, in words that quote nothing of the receiver's.
   *
   * @param status that of the reply, or 0 if there was none
   */
  record Attempt(int status, String story) {
    boolean isDelivered() {
      return status / 100 == 2;
    }

    /** By Standard Webhooks, 410 asks for no more. */
    boolean isUnwanted() {
      return status == HttpStatus.GONE.value();
    }
  }

  CallbackClient(WebhookSigner signer, Duration timeout) {
    this.signer = signer;
    this.timeout = timeout;
  }

  CompletableFuture<Attempt> send(Job job, URI address) {
    byte[] body = JsonMapper.shared().writeValueAsBytes(JobJson.of(job));
    var request =
        HttpRequest.newBuilder(address)
            .timeout(timeout)
            .header("Content-Type", "application/json")
            .header("User-Agent", "Holdfast")
            .POST(HttpRequest.BodyPublishers.ofByteArray(body));
    signer.headers(job.id(), Instant.now(), body).forEach(request::header);
    return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
        .thenApply(CallbackClient::answered)
        .exceptionally(CallbackClient::unanswered);
  }

  private static Attempt answered(HttpResponse<InputStream> reply) {
    try {
      // The body may have no end.
      reply.body().close();
    } catch (IOException irrelevant) {
      // The status has arrived.
    }
    return new Attempt(reply.statusCode(), "The receiver answered " + reply.statusCode() + ".");
  }

  private static Attempt unanswered(Throwable thrown) {
    Throwable cause = thrown instanceof CompletionException ? thrown.getCause() : thrown;
    if (cause instanceof HttpTimeoutException) {
      return new Attempt(0, "The receiver did not answer in time (holdfast.callbacks.timeout).");
    }
    if (cause instanceof SSLException) {
      return new Attempt(0, "TLS failed: the receiver's certificate may not be trusted.");
    }
    return new Attempt(
        0,
        cause instanceof ConnectException
            ? "No connection to the receiver could be made."
            : "The connection to the receiver broke off.");
  }
}
