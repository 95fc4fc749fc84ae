package io.holdfast.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Limits the wrong keys from each address. Past the limit a right key that is short enough to guess
 * is refused too, or the guessing could go on. A long one is let in, so that nobody can lock out
 * the callers who share their address.
 */
final class FailedKeyFilter extends OncePerRequestFilter {
  private final ApiKeys keys;
  private final RequestMatcher exempt;
  private final TokenBuckets<String> failures;

  FailedKeyFilter(ApiKeys keys, RateLimitSettings settings, RequestMatcher exempt) {
    this.keys = keys;
    this.exempt = exempt;
    failures = new TokenBuckets<>(address -> settings.failedKeys(), settings.period());
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return exempt.matches(request);
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    long seconds =
        CallerFilter.bearerKey(request)
            .map(key -> pauseFor(key, request.getRemoteAddr()))
            .orElse(0L);
    if (seconds == 0) {
      chain.doFilter(request, response);
    } else {
      TokenBuckets.refuse(
          request,
          response,
          seconds,
          "Too many wrong API keys came from your address (holdfast.rate-limit.failed-keys).");
    }
  }

  private long pauseFor(String key, String address) {
    if (keys.callerOf(key).isEmpty()) {
      return failures.take(address);
    }
    return ApiKeys.isGuessable(key) ? failures.peek(address) : 0;
  }
}
