package io.holdfast.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/** Gives each caller a token bucket. Without keys, callers are told apart by their address. */
final class RateLimitFilter extends OncePerRequestFilter {

  private record Holder(String caller, String address) {}

  private final RateLimitSettings settings;
  private final boolean byAddress;
  private final RequestMatcher exempt;
  private final TokenBuckets<Holder> buckets;

  RateLimitFilter(RateLimitSettings settings, boolean byAddress, RequestMatcher exempt) {
    this.settings = settings;
    this.byAddress = byAddress;
    this.exempt = exempt;
    buckets = new TokenBuckets<>(holder -> settings.requestsOf(holder.caller()), settings.period());
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return exempt.matches(request);
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String caller = request.getUserPrincipal().getName();
    var holder = new Holder(caller, byAddress ? request.getRemoteAddr() : "");
    long seconds = buckets.take(holder);
    if (seconds == 0) {
      chain.doFilter(request, response);
      return;
    }
    TokenBuckets.refuse(
        request,
        response,
        seconds,
        "You are past your rate limit of %d requests in %s s (%s)."
            .formatted(
                settings.requestsOf(caller),
                settings.period().toMillis() / 1000.0,
                settings.settingOf(caller)));
  }
}
