package io.holdfast.web.transport;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;

/** Says who sent a request. */
public final class Callers {
  private Callers() {}

  public static String of(HttpServletRequest request) {
    Principal principal = request.getUserPrincipal();
    return principal == null ? "anonymous" : principal.getName();
  }
}
