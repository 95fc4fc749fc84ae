package io.holdfast.web.errors;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Counts the requests that were turned away for who sent them, for their size, or for load. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class RefusalCounter extends OncePerRequestFilter {
  private final Map<Integer, Counter> counters = new HashMap<>();

  RefusalCounter(MeterRegistry registry) {
    for (int status : List.of(401, 403, 408, 413, 429, 503)) {
      counters.put(status, registry.counter("holdfast.refusals", "status", String.valueOf(status)));
    }
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    chain.doFilter(request, response);
    if (!request.isAsyncStarted() && !request.getRequestURI().contains("/actuator/health")) {
      Counter counter = counters.get(response.getStatus());
      if (counter != null) {
        counter.increment();
      }
    }
  }
}
