package io.holdfast.web.access;

import java.util.regex.Pattern;

/**
 * Knows this machine's own names and addresses. It never asks DNS, which a stranger may control.
 */
final class Loopback {
  private static final Pattern NAMES =
      Pattern.compile(
          "([a-z0-9-]+\\.)*localhost\\.?|127(\\.\\d{1,3}){3}|\\[?(::1|(0:){7}1)]?",
          Pattern.CASE_INSENSITIVE);
  private static final int LONGEST_HOST = 253;

  private Loopback() {}

  /** Whether this host name or address, without a port, can only mean this machine. */
  static boolean includes(String host) {
    return host.length() <= LONGEST_HOST && NAMES.matcher(host).matches();
  }
}
