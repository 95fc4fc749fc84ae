package io.holdfast.jobs.store;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.InvalidInputException.Code;
import io.holdfast.input.InvalidInputException.Fault;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Why a request has no result, with the HTTP status and the stable word that say so. */
public record Failure(int status, String code, String detail, List<Fault> errors) {
  /** As it is stored. Version 1.0 stored no code, and skips members that it does not know. */
  private record Stored(int status, @Nullable String code, String detail, List<Fault> errors) {}

  public Failure(ErrorCode code, String detail) {
    this(code.status(), code.word(), detail, List.of());
  }

  public static Failure of(InvalidInputException cause) {
    return new Failure(
        cause.kind().status(),
        cause.code().word(),
        String.valueOf(cause.getMessage()),
        cause.errors());
  }

  public static Failure of(Refusal cause) {
    return new Failure(cause.code(), cause.detail());
  }

  /** A fault of the service, whose cause is in the log under this id. */
  public static Failure internal(String logId) {
    return new Failure(
        ErrorCode.INTERNAL,
        "The service failed, through no fault of the request. Its log has the cause under the id %s."
            .formatted(logId));
  }

  /** In ASCII, which a database of any encoding can hold. */
  String toJson() {
    return JsonMapper.shared()
        .writer()
        .with(JsonWriteFeature.ESCAPE_NON_ASCII)
        .writeValueAsString(this);
  }

  static Failure fromJson(String json) {
    Stored stored = JsonMapper.shared().readValue(json, Stored.class);
    String code = stored.code() == null ? codeByWording(stored) : stored.code();
    return new Failure(stored.status(), code, stored.detail(), stored.errors());
  }

  /** The texts are those of version 1.0, whatever later releases say. */
  private static String codeByWording(Stored failure) {
    String cause = failure.errors().isEmpty() ? failure.detail() : failure.errors().get(0).detail();
    if (cause.startsWith("No feasible placement exists")) {
      return Code.INFEASIBLE.word();
    }
    if (cause.startsWith("No feasible placement was found")) {
      return Code.NONE_FOUND.word();
    }
    if (cause.startsWith("The job lost its worker")) {
      return ErrorCode.WORKER_LOST.word();
    }
    return failure.status() == 400 || failure.status() == 422
        ? Code.INVALID_INPUT.word()
        : ErrorCode.usualFor(failure.status()).word();
  }
}
