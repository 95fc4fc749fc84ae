package io.holdfast.web.access;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.holdfast.web.errors.Problems;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.web.filter.OncePerRequestFilter;

/** Gives each caller a token bucket. Without keys, callers are told apart by their address. */
final class RateLimitFilter extends OncePerRequestFilter {
  private static final int MOST_BUCKETS = 10_000;

  private record Holder(String caller, String address) {}

  private final RateLimitSettings settings;
  private final boolean byAddress;
  private final RequestMatcher exempt;
  private final ConcurrentLruCache<Holder, Bucket> buckets;

  RateLimitFilter(RateLimitSettings settings, boolean byAddress, RequestMatcher exempt) {
    this.settings = settings;
    this.byAddress = byAddress;
    this.exempt = exempt;
    buckets = new ConcurrentLruCache<>(MOST_BUCKETS, this::newBucket);
  }

  private Bucket newBucket(Holder holder) {
    long requests = settings.requestsOf(holder.caller());
    return Bucket.builder()
        .addLimit(limit -> limit.capacity(requests).refillGreedy(requests, settings.period()))
        .withNanosecondPrecision()
        .build();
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
    ConsumptionProbe probe = buckets.get(holder).tryConsumeAndReturnRemaining(1);
    if (probe.isConsumed()) {
      chain.doFilter(request, response);
      return;
    }
    long seconds = TimeUnit.NANOSECONDS.toSeconds(probe.getNanosToWaitForRefill()) + 1;
    response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
    Problems.write(
        request,
        response,
        HttpStatus.TOO_MANY_REQUESTS,
        "You are past your rate limit of %d requests in %s s (%s). Try again in %d s."
            .formatted(
                settings.requestsOf(caller),
                settings.period().toMillis() / 1000.0,
                settings.settingOf(caller),
                seconds));
  }
}
