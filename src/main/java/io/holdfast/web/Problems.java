package io.holdfast.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** Writes errors as {@code application/problem+json} (RFC 9457). */
public final class Problems {
  private Problems() {}

  /** Answers with this problem. Headers that are already set, such as Retry-After, are kept. */
  public static void write(
      HttpServletRequest request, HttpServletResponse response, HttpStatus status, String detail)
      throws IOException {
    var problem = JsonMapper.shared().createObjectNode();
    problem.put("type", "about:blank").put("title", status.getReasonPhrase());
    problem.put("status", status.value()).put("detail", detail).putArray("errors");
    response.setStatus(status.value());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(problem));
  }
}
