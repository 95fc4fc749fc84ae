package io.holdfast.jobs.store;

import io.holdfast.input.InvalidInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A key may be sent bare, or quoted as a structured field's string (RFC 8941), and both are one
 * key. It is stored as it was sent, which is how version 1.0 stored it and looks for it.
 */
public final class IdempotencyKeys {
  private static final Pattern PRINTABLE = Pattern.compile("[ -~]{1,255}");
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]|\\\\[\"\\\\]){1,255})\"");

  private IdempotencyKeys() {}

  /** Refuses a header that is no key. */
  public static void check(String sent) {
    if (!PRINTABLE.matcher(unquoted(sent)).matches()) {
      throw InvalidInputException.malformed(
          "", "The Idempotency-Key must be 1 to 255 printable ASCII characters, such as a UUID.");
    }
  }

  /** The same key with its quotes if it came without, and the other way round. */
  static String otherSpelling(String sent) {
    String bare = unquoted(sent);
    if (bare.equals(sent)) {
      return '"' + sent.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    // A key that is itself in quotes has no bare spelling.
    return unquoted(bare).equals(bare) ? bare : sent;
  }

  private static String unquoted(String sent) {
    Matcher quoted = QUOTED.matcher(sent);
    return quoted.matches() ? quoted.group(1).replaceAll("\\\\(.)", "$1") : sent;
  }
}
