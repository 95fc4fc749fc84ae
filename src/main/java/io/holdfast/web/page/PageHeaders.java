package io.holdfast.web.page;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Sends the page's files under a strict Content-Security-Policy. */
@Configuration(proxyBeanMethods = false)
class PageHeaders implements WebMvcConfigurer, HandlerInterceptor {
  private final String policy;

  PageHeaders(PageSettings settings) {
    // Leaflet cancels a tile's download by pointing its image at a data: address.
    String tiles =
        (settings.tileUrl() == null ? "" : " data:")
            + settings.tileSource().map(source -> " " + source).orElse("");
    policy =
        String.join(
            "; ",
            "default-src 'none'",
            "script-src 'self'",
            "style-src 'self'",
            "img-src 'self'" + tiles,
            "connect-src 'self'",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'");
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry
        .addInterceptor(this)
        .addPathPatterns("/", "/index.html", "/assets/**", PageConfigController.PATH);
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    response.setHeader("Content-Security-Policy", policy);
    // The files' names carry no version, so an upgrade must not meet old modules in a cache.
    response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
    return true;
  }
}
