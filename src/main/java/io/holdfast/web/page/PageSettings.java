package io.holdfast.web.page;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The map page's settings. Every visitor can read them.
 *
 * @param tileUrl a Leaflet template for map tiles, which then replace the bundled outline
 * @param tileAttribution the credit that the tiles' provider asks for, as plain text
 */
@ConfigurationProperties("holdfast.page")
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record PageSettings(@Nullable String tileUrl, @Nullable String tileAttribution) {
  /** An address on another host, or a path on this one. Only the first label may vary. */
  private static final Pattern TEMPLATE =
      Pattern.compile(
          "(?:(?<origin>https?://(?:\\{s}\\.)?[A-Za-z0-9.-]+(?::\\d+)?)/|/(?![/\\\\]))\\S*");

  PageSettings {
    tileUrl = tileUrl == null || tileUrl.isBlank() ? null : tileUrl.strip();
    if (tileUrl != null && !isTemplate(tileUrl)) {
      throw new IllegalArgumentException(
          "holdfast.page.tile-url must start with https://, http:// or /, and hold {z}, {x} and"
              + " {y}, as in https://tiles.example.org/{z}/{x}/{y}.png.");
    }
  }

  /** The tiles' host as a Content-Security-Policy names it, if it is not the service's own. */
  Optional<String> tileSource() {
    return Optional.ofNullable(tileUrl)
        .map(TEMPLATE::matcher)
        .filter(Matcher::matches)
        .map(match -> match.group("origin"))
        .map(origin -> origin.replace("{s}", "*"));
  }

  private static boolean isTemplate(String url) {
    return TEMPLATE.matcher(url).matches()
        && Stream.of("{z}", "{x}", "{y}").allMatch(url.replace("{-y}", "{y}")::contains);
  }
}
