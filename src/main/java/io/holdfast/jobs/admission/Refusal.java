package io.holdfast.jobs.admission;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** The service will not do what was asked, for a reason other than the input's content. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Duration USUAL_PAUSE = Duration.ofSeconds(2);

  private final HttpStatus status;
  private final String detail;

  public Refusal(HttpStatus status, String detail) {
    super(detail, null, false, false);
    this.status = status;
    this.detail = detail;
  }

  /** The same request may well succeed later. */
  public static Refusal busy(String cause) {
    return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, cause + " Try again shortly.");
  }

  public static Refusal shuttingDown() {
    return busy("This instance is shutting down.");
  }

  public HttpStatus status() {
    return status;
  }

  public String detail() {
    return detail;
  }

  /** When to try again, or null if that would not help. */
  public @Nullable Duration retryAfter() {
    return status == HttpStatus.SERVICE_UNAVAILABLE || status == HttpStatus.TOO_MANY_REQUESTS
        ? USUAL_PAUSE
        : null;
  }
}
