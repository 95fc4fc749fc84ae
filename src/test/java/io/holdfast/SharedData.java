package io.holdfast;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The public data sets in {@code ../shared}, which are not part of the repository. */
public final class SharedData {
  private static final Path ROOT = Path.of(System.getProperty("holdfast.shared", "../shared"));

  private SharedData() {}

  /** The file at this path below {@code ../shared}. Without it, the calling test is skipped. */
  public static Path path(String relative) {
    Path file = ROOT.resolve(relative);
    if (!Files.exists(file)) {
      String reason = "SKIPPED: this needs " + file + ", which is not there.";
      System.err.println(reason);
      Assumptions.abort(reason);
    }
    return file;
  }
}
