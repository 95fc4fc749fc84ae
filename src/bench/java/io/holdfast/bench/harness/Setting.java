package io.holdfast.bench.harness;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a benchmark is told from outside. */
public final class Setting {
  private Setting() {}

  /** The system property {@code a.b}, or else the environment's {@code A_B}. */
  public static Optional<String> named(String name) {
    return Optional.ofNullable(System.getProperty(name, System.getenv(variable(name))));
  }

  /** Every n-th row from the first on, if {@code holdfast.bench.every} gives an n; else all. */
  public static <T> List<T> sample(List<T> rows) {
    int every = named("holdfast.bench.every").map(Integer::parseInt).orElse(1);
    return IntStream.range(0, rows.size()).filter(i -> i % every == 0).mapToObj(rows::get).toList();
  }

  public static String variable(String name) {
    return name.toUpperCase(Locale.ROOT).replace('.', '_');
  }
}
