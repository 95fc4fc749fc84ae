package io.holdfast.jobs.admission;

import java.util.Arrays;
import java.util.Locale;

/**
 * The service's own kinds of error; faults of the input have {@link
 * io.holdfast.input.InvalidInputException.Code}. Callers rely on the words: no release changes one.
 */
public enum ErrorCode {
  /** The request is not valid HTTP. */
  BAD_REQUEST(400),
  UNAUTHORIZED(401),
  FORBIDDEN(403),
  NOT_FOUND(404),
  METHOD_NOT_ALLOWED(405),
  NOT_ACCEPTABLE(406),
  TOO_SLOW(408),
  /** The job has no result, or no placement, yet. */
  NOT_READY(409),
  JOB_FAILED(409),
  TOO_LARGE(413),
  UNSUPPORTED_FORMAT(415),
  IDEMPOTENCY_KEY_REUSED(422),
  CALLBACK_NOT_ALLOWED(422),
  RATE_LIMITED(429),
  INTERNAL(500),
  /** The job's process died in each of its attempts. */
  WORKER_LOST(500),
  BUSY(503),
  DATABASE_DOWN(503),
  SHUTTING_DOWN(503),
  MAP_NOT_READY(503),
  /** Only a newer release can read what was stored. */
  NEWER_FORMAT(503);

  private final int status;

  ErrorCode(int status) {
    this.status = status;
  }

  /** The first code with this HTTP status, for an error of which nothing more is known. */
  public static ErrorCode usualFor(int status) {
    return Arrays.stream(values())
        .filter(code -> code.status == status)
        .findFirst()
        .orElse(status == 501 || status == 505 || status < 500 ? BAD_REQUEST : INTERNAL);
  }

  public int status() {
    return status;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
