package io.holdfast.web.errors;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Gives each request an id, for its reply and its log lines. A caller's own is kept if plain. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class RequestIds extends HttpFilter {
  private static final long serialVersionUID = 1;
  private static final String HEADER = "X-Request-Id";
  private static final String ATTRIBUTE = RequestIds.class.getName();
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9._-]{1,64}");

  /** The request's id, which is made on the first call. It is also set on the response. */
  static String assign(HttpServletRequest request, HttpServletResponse response) {
    String id = (String) request.getAttribute(ATTRIBUTE);
    if (id == null) {
      String given = request.getHeader(HEADER);
      id =
          given != null && PLAIN.matcher(given).matches()
              ? given
              : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
      request.setAttribute(ATTRIBUTE, id);
    }
    response.setHeader(HEADER, id);
    return id;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    MDC.put("requestId", assign(request, response));
    try {
      chain.doFilter(request, response);
    } finally {
      MDC.remove("requestId");
    }
  }
}
