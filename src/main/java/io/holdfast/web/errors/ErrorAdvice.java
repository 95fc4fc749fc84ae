package io.holdfast.web.errors;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.roads.MapNotReadyException;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.jobs.store.Failure;
import io.holdfast.web.transport.Connection;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.apache.catalina.connector.ClientAbortException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns whatever a route throws into a problem. */
@ControllerAdvice
final class ErrorAdvice {
  private static final Logger log = LoggerFactory.getLogger(ErrorAdvice.class);

  @ExceptionHandler
  void answer(Exception thrown, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    // Either a reply has begun, or a read failed and Tomcat has taken over the answer.
    if (response.isCommitted()) {
      if (!(thrown instanceof Refusal || thrown instanceof InvalidInputException)
          && !DisconnectedClientHelper.isClientDisconnectedException(thrown)) {
        log.error("A reply broke off", thrown);
      }
      Connection.of(request).abortReply();
      return;
    }
    if (response.containsHeader(HttpHeaders.CONTENT_ENCODING)) {
      response.reset();
    }
    response.resetBuffer();
    Problems.write(request, response, explain(thrown, request, response));
  }

  private static Failure explain(
      Exception thrown, HttpServletRequest request, HttpServletResponse response) {
    if (thrown instanceof InvalidInputException invalid) {
      return Failure.of(invalid);
    }
    if (thrown instanceof Refusal refusal) {
      return refuse(refusal, response);
    }
    if (thrown instanceof MapNotReadyException importing) {
      return refuse(
          new Refusal(ErrorCode.MAP_NOT_READY, String.valueOf(importing.getMessage())), response);
    }
    if (thrown instanceof ErrorResponse known && known.getStatusCode().is4xxClientError()) {
      known.getHeaders().forEach((name, all) -> response.setHeader(name, String.join(", ", all)));
      return ProblemValve.explain(known.getStatusCode().value(), known.getBody().getDetail());
    }
    if (thrown instanceof CancellationException || thrown instanceof ClientAbortException) {
      log.info("The client went away, and its request was dropped");
      return new Failure(
          ErrorCode.BAD_REQUEST, "The connection was closed before the answer was ready.");
    }
    if (thrown instanceof InterruptedException) {
      return refuse(Refusal.shuttingDown(), response);
    }
    log.error("A request failed", thrown);
    if (NestedExceptionUtils.getMostSpecificCause(thrown) instanceof OutOfMemoryError) {
      return refuse(Refusal.busy("The service ran out of memory."), response);
    }
    return Failure.internal(RequestIds.assign(request, response));
  }

  private static Failure refuse(Refusal refusal, HttpServletResponse response) {
    Duration pause = refusal.retryAfter();
    if (pause != null) {
      response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(pause.toSeconds()));
    }
    return Failure.of(refusal);
  }
}
