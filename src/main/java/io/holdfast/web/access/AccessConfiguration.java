package io.holdfast.web.access;

import io.holdfast.jobs.admission.ErrorCode;
import io.holdfast.web.errors.Problems;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.CacheControlHeadersWriter;
import org.springframework.security.web.header.writers.DelegatingRequestMatcherHeaderWriter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.NegatedRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Puts the checks in order: where a request comes from, whose it is, and how often they ask. */
@Configuration(proxyBeanMethods = false)
class AccessConfiguration {
  private static final RequestMatcher PUBLIC =
      new OrRequestMatcher(
          Stream.of(
                  "/actuator/health/**",
                  "/v3/api-docs/**",
                  "/v3/api-docs.yaml",
                  "/swagger-ui.html",
                  "/swagger-ui/**",
                  "/",
                  "/index.html",
                  "/assets/**",
                  "/webjars/**",
                  "/page-config.json")
              .<RequestMatcher>map(PathPatternRequestMatcher::pathPattern)
              .toList());

  @Bean
  SecurityFilterChain accessChecks(
      HttpSecurity http, AccessSettings access, RateLimitSettings rateLimit) {
    var keys = new ApiKeys(access.apiKeys());
    if (keys.isEmpty()) {
      http.addFilterAfter(new KeylessGuard(access.loopbackOnly()), HeaderWriterFilter.class);
    } else {
      http.addFilterAfter(new FailedKeyFilter(keys, rateLimit, PUBLIC), HeaderWriterFilter.class);
    }
    // There are no cookies, so a forged request can do harm only where KeylessGuard stands.
    return http.csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .headers(AccessConfiguration::securityHeaders)
        .addFilterBefore(new CallerFilter(keys), AnonymousAuthenticationFilter.class)
        .authorizeHttpRequests(
            requests ->
                requests
                    // These only continue a request that has been checked.
                    .dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR)
                    .permitAll()
                    .requestMatchers(PUBLIC)
                    .permitAll()
                    .anyRequest()
                    .authenticated())
        .exceptionHandling(
            errors ->
                errors.authenticationEntryPoint(
                    (request, response, cause) -> askForKey(request, response)))
        .addFilterAfter(
            new RateLimitFilter(rateLimit, keys.isEmpty(), PUBLIC), AuthorizationFilter.class)
        .build();
  }

  @Bean
  RequestRejectedHandler rejectedRequests() {
    return (request, response, cause) ->
        Problems.write(
            request,
            response,
            ErrorCode.BAD_REQUEST,
            "The request's method, path or headers are not allowed. Look for a doubled slash, a"
                + " semicolon, '..' or a control character.");
  }

  private static void securityHeaders(HeadersConfigurer<HttpSecurity> headers) {
    headers
        .cacheControl(cache -> cache.disable())
        .addHeaderWriter(
            new DelegatingRequestMatcherHeaderWriter(
                new NegatedRequestMatcher(PUBLIC), new CacheControlHeadersWriter()))
        .addObjectPostProcessor(
            new ObjectPostProcessor<HeaderWriterFilter>() {
              @Override
              public <F extends HeaderWriterFilter> F postProcess(F filter) {
                // Written late, they would race with a reply that another thread streams.
                filter.setShouldWriteHeadersEagerly(true);
                return filter;
              }
            });
  }

  private static void askForKey(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    boolean offered = CallerFilter.bearerKey(request).isPresent();
    response.setHeader(
        HttpHeaders.WWW_AUTHENTICATE,
        "Bearer realm=\"holdfast\"" + (offered ? ", error=\"invalid_token\"" : ""));
    Problems.write(
        request,
        response,
        ErrorCode.UNAUTHORIZED,
        offered
            ? "The API key is not known. Check it, or ask the service's operator for one."
            : "This route needs an API key. Send it as the header 'Authorization: Bearer <key>'.");
  }
}
