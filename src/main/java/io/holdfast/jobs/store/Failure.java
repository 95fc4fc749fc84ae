package io.holdfast.jobs.store;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.InvalidInputException.Fault;
import io.holdfast.jobs.admission.Refusal;
import java.util.List;

/** Why a request has no result, with the HTTP status that says so. */
public record Failure(int status, String detail, List<Fault> errors) {
  public Failure(int status, String detail) {
    this(status, detail, List.of());
  }

  public static Failure of(InvalidInputException cause) {
    return new Failure(cause.kind().status(), String.valueOf(cause.getMessage()), cause.errors());
  }

  public static Failure of(Refusal cause) {
    return new Failure(cause.status().value(), cause.detail());
  }

  /** A fault of the service, whose cause is in the log under this id. */
  public static Failure internal(String logId) {
    return new Failure(
        500,
        "The service failed, through no fault of the request. Its log has the cause under the id %s."
            .formatted(logId));
  }
}
