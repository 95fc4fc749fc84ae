package io.holdfast.web.callback;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/**
 * An address in the parts by which it is compared, so that no spelling makes it look like another.
 */
record Endpoint(String scheme, String host, int port, List<String> segments) {
  /** What a server might resolve to another path: dots, and slashes or escapes in an escape. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile("\\.\\.?\\s*(;.*)?|.*[/\\\\%\\p{Cntrl}].*", Pattern.DOTALL);

  /**
   * Takes the address apart.
   *
   * @throws IllegalArgumentException with the end of a sentence that begins with the address
   */
  static Endpoint of(URI address) {
    String scheme = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
    if (!Set.of("http", "https").contains(scheme) || address.getHost() == null) {
      throw new IllegalArgumentException("must begin with http:// or https:// and a host");
    }
    if (address.getRawUserInfo() != null || address.getRawFragment() != null) {
      throw new IllegalArgumentException("must have no user name and no fragment");
    }
    List<String> segments =
        Arrays.stream(address.getRawPath().split("/"))
            .skip(1)
            .map(segment -> StringUtils.uriDecode(segment, UTF_8))
            .toList();
    if (segments.stream().anyMatch(AMBIGUOUS.asMatchPredicate())) {
      throw new IllegalArgumentException(
          "must have no '.' or '..' in its path, and no escaped slash, percent sign or control character");
    }
    int usualPort = scheme.equals("https") ? 443 : 80;
    return new Endpoint(
        scheme,
        address.getHost().toLowerCase(Locale.ROOT),
        address.getPort() < 0 ? usualPort : address.getPort(),
        segments);
  }

  boolean isUnder(Endpoint base) {
    int depth = Math.min(segments.size(), base.segments.size());
    return new Endpoint(scheme, host, port, segments.subList(0, depth)).equals(base);
  }
}
