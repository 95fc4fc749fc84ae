package io.holdfast.web;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;

/** Says who sent a request. */
final class Callers {
  private Callers() {}

  static String of(HttpServletRequest request) {
    Principal principal = request.getUserPrincipal();
    return principal == null ? "anonymous" : principal.getName();
  }
}
