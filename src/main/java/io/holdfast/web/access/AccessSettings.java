package io.holdfast.web.access;

import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Who is let in.
 *
 * @param apiKeys each caller's key, by the caller's name
 * @param allowAnonymous whether to serve a network although there are no keys
 */
@ConfigurationProperties("holdfast")
record AccessSettings(@DefaultValue Map<String, String> apiKeys, boolean allowAnonymous) {

  boolean loopbackOnly() {
    return apiKeys.isEmpty() && !allowAnonymous;
  }

  /** Leaves the keys out. */
  @Override
  public String toString() {
    return "callers %s, allowAnonymous %s".formatted(apiKeys.keySet(), allowAnonymous);
  }
}
