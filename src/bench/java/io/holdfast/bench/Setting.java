package io.holdfast.bench;

import java.util.Locale;
import java.util.Optional;

/** What a benchmark is told from outside. */
final class Setting {
  private Setting() {}

  /** The system property {@code a.b}, or else the environment's {@code A_B}. */
  static Optional<String> named(String name) {
    return Optional.ofNullable(System.getProperty(name, System.getenv(variable(name))));
  }

  static String variable(String name) {
    return name.toUpperCase(Locale.ROOT).replace('.', '_');
  }
}
