package io.holdfast.web.errors;

import io.holdfast.input.InvalidInputException.Fault;
import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.jobs.store.Failure;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes errors as {@code application/problem+json} (RFC 9457). */
public final class Problems {
  /** A path that can stand as a URI reference; that of a malformed request may not. */
  private static final Pattern PLAIN_PATH = Pattern.compile("/[\\w/.~-]{0,200}");

  private Problems() {}

  /** Answers with this problem. Headers that are already set, such as Retry-After, are kept. */
  public static void write(
      HttpServletRequest request, HttpServletResponse response, ErrorCode code, String detail)
      throws IOException {
    write(request, response, new Failure(code, detail));
  }

  public static void write(
      HttpServletRequest request, HttpServletResponse response, Failure failure)
      throws IOException {
    byte[] body = JsonMapper.shared().writeValueAsBytes(describe(request, response, failure));
    response.setStatus(failure.status());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }

  /** The problem as it answers this request. */
  static ObjectNode describe(
      HttpServletRequest request, HttpServletResponse response, Failure failure) {
    ObjectNode problem = JsonMapper.shared().createObjectNode().put("type", "about:blank");
    problem.setAll(describe(failure));
    String path = request.getRequestURI();
    if (path != null && PLAIN_PATH.matcher(path).matches()) {
      problem.put("instance", path);
    }
    return problem.put("requestId", RequestIds.assign(request, response));
  }

  /** The members of a problem that do not depend on a request. */
  public static ObjectNode describe(Failure failure) {
    HttpStatus status = HttpStatus.resolve(failure.status());
    ObjectNode problem = JsonMapper.shared().createObjectNode();
    problem.put("title", status == null ? "Error" : status.getReasonPhrase());
    problem
        .put("status", failure.status())
        .put("code", failure.code())
        .put("detail", failure.detail());
    ArrayNode errors = problem.putArray("errors");
    for (Fault fault : failure.errors()) {
      errors.addObject().put("pointer", fault.pointer()).put("detail", fault.detail());
    }
    return problem;
  }
}
