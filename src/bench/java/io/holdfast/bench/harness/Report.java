package io.holdfast.bench.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Shows progress as it happens, and collects the figures for one table at the end. */
public final class Report {
  private final List<String> rows = new ArrayList<>();
  private final long began = System.nanoTime();

  public static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  public void progress(String line) {
    System.out.println(text("[%5.0f s] %s", (System.nanoTime() - began) / 1e9, line));
  }

  /** A figure that has a target. */
  public void figure(String work, String measured, String target, boolean met) {
    add(text("| %s | %s | %s | %s |", work, measured, target, met ? "met" : "MISSED"));
  }

  /** A figure that is only recorded. */
  public void figure(String work, String measured) {
    add(text("| %s | %s | | |", work, measured));
  }

  private void add(String row) {
    rows.add(row);
    progress(row);
  }

  public void printTable() {
    System.out.println();
    System.out.println(
        text(
            "%d cores, %s, Java %s",
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.arch"),
            Runtime.version()));
    System.out.println("| Work | Measured | Target | |\n| --- | --- | --- | --- |");
    rows.forEach(System.out::println);
  }
}
