package io.holdfast.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

/** Finds the caller that a key belongs to. No message of this class holds a key. */
final class ApiKeys {
  private static final Logger LOG = LoggerFactory.getLogger(ApiKeys.class);
  private static final Pattern SENDABLE = Pattern.compile("[!-~]+");
  private static final int SHORTEST_SAFE_KEY = 16;
  private static final String MAKE_A_KEY = "Make a key with 'openssl rand -hex 32'.";

  private final Map<String, byte[]> digests = new LinkedHashMap<>();

  ApiKeys(Map<String, String> keyOfCaller) {
    keyOfCaller.forEach(this::add);
  }

  private void add(String caller, String key) {
    String setting = "holdfast.api-keys." + caller;
    if (!SENDABLE.matcher(key).matches()) {
      throw new FailureAnalyzedException(
          setting + " is empty, or holds a space or a character outside ASCII.", MAKE_A_KEY);
    }
    // Spring leaves a placeholder that it cannot resolve as it is, and anyone can read that text.
    if (key.contains("${")) {
      throw new FailureAnalyzedException(
          setting + " refers to a variable that is not set.", "Set the variable, or give the key.");
    }
    Optional<String> owner = callerOf(key);
    if (owner.isPresent()) {
      throw new FailureAnalyzedException(
          "%s is also the key of '%s'.".formatted(setting, owner.get()),
          "Give each caller its own.");
    }
    if (isGuessable(key)) {
      LOG.warn("{} is short enough to guess. {}", setting, MAKE_A_KEY);
    }
    digests.put(caller, digest(key));
  }

  static boolean isGuessable(String key) {
    return key.length() < SHORTEST_SAFE_KEY;
  }

  boolean isEmpty() {
    return digests.isEmpty();
  }

  /** Compares digests of one length, and all of them, so that its time tells nothing of any key. */
  Optional<String> callerOf(String key) {
    byte[] offered = digest(key);
    String caller = null;
    for (Map.Entry<String, byte[]> known : digests.entrySet()) {
      if (MessageDigest.isEqual(offered, known.getValue())) {
        caller = known.getKey();
      }
    }
    return Optional.ofNullable(caller);
  }

  private static byte[] digest(String key) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }
}
