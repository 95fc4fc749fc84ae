package io.holdfast.jobs.admission;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The service will not do what was asked, for a reason other than the input's content. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Duration USUAL_PAUSE = Duration.ofSeconds(2);

  private final ErrorCode code;
  private final String detail;

  public Refusal(ErrorCode code, String detail) {
    super(detail, null, false, false);
    this.code = code;
    this.detail = detail;
  }

  /** The same request may well succeed later. */
  public static Refusal busy(String cause) {
    return forNow(ErrorCode.BUSY, cause);
  }

  /** The same, for a cause that has its own code. */
  public static Refusal forNow(ErrorCode code, String cause) {
    return new Refusal(code, cause + " Try again shortly.");
  }

  public static Refusal shuttingDown() {
    return forNow(ErrorCode.SHUTTING_DOWN, "This instance is shutting down.");
  }

  public ErrorCode code() {
    return code;
  }

  public String detail() {
    return detail;
  }

  /** When to try again, or null if that would not help. */
  public @Nullable Duration retryAfter() {
    return code.status() == 503 || code.status() == 429 ? USUAL_PAUSE : null;
  }
}
