package io.holdfast.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;

/** Names the caller: the owner of the bearer key, or "anonymous" if the service has no keys. */
final class CallerFilter extends OncePerRequestFilter {
  private static final String ANONYMOUS = "anonymous";
  private static final String SCHEME = "Bearer ";

  private final ApiKeys keys;

  CallerFilter(ApiKeys keys) {
    this.keys = keys;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    callerOf(request)
        .map(caller -> new PreAuthenticatedAuthenticationToken(caller, "", List.of()))
        .map(SecurityContextImpl::new)
        .ifPresent(SecurityContextHolder::setContext);
    chain.doFilter(request, response);
  }

  private Optional<String> callerOf(HttpServletRequest request) {
    return keys.isEmpty() ? Optional.of(ANONYMOUS) : bearerKey(request).flatMap(keys::callerOf);
  }

  static Optional<String> bearerKey(HttpServletRequest request) {
    return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
        .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
        .map(header -> header.substring(SCHEME.length()).strip());
  }
}
