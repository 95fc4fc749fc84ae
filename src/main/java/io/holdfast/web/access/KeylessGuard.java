package io.holdfast.web.access;

import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.web.errors.Problems;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps other sites' pages from using a visitor's browser to reach a service that has no keys: by a
 * form or a script that posts across sites, or by a name of theirs that resolves to this machine.
 */
final class KeylessGuard extends OncePerRequestFilter {
  private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  private final boolean loopbackOnly;

  KeylessGuard(boolean loopbackOnly) {
    this.loopbackOnly = loopbackOnly;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (loopbackOnly && !isLocal(request)) {
      Problems.write(
          request,
          response,
          ErrorCode.FORBIDDEN,
          "This service has no API keys, so it answers only its own machine, and only under the"
              + " Host localhost, 127.0.0.1 or [::1]. To serve others, set"
              + " holdfast.api-keys.<caller> or holdfast.allow-anonymous.");
    } else if (!READING_METHODS.contains(request.getMethod()) && isCrossSite(request)) {
      Problems.write(
          request,
          response,
          ErrorCode.FORBIDDEN,
          "This service has no API keys, so it refuses what a page of another site sends. Use its"
              + " own page at /, or call it from a program.");
    } else {
      chain.doFilter(request, response);
    }
  }

  private static boolean isLocal(HttpServletRequest request) {
    // The peer's address counts too: a separate management port is not bound to loopback.
    return Loopback.includes(request.getServerName()) && Loopback.includes(request.getRemoteAddr());
  }

  /** Browsers set these two headers and pages cannot. A request with neither is a program's. */
  private static boolean isCrossSite(HttpServletRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    String host = request.getHeader(HttpHeaders.HOST);
    return origin != null
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host);
  }
}
