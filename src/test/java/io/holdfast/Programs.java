package io.holdfast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;

/** Installed programs that tests use. */
public final class Programs {
  private Programs() {}

  public static Optional<Path> find(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(directory -> Path.of(directory, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Skips the calling test aloud unless it has what it needs. In CI it fails instead. */
  public static void assume(boolean present, String what) {
    if (!present) {
      assertThat(System.getenv("CI")).as("CI needs %s", what).isNull();
      String reason = "SKIPPED: this needs " + what + ".";
      System.err.println(reason);
      Assumptions.abort(reason);
    }
  }

  /** Runs a command, which must succeed in time, and gives what it printed. */
  public static String run(Path directory, List<String> command) {
    try {
      Path output = Files.createTempFile("holdfast-test", ".txt");
      Process process =
          new ProcessBuilder(command)
              .directory(directory.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      try {
        process.onExit().orTimeout(HttpTarget.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        String printed = Files.readString(output);
        assertThat(process.exitValue()).as("%s printed:%n%s", command, printed).isZero();
        return printed;
      } finally {
        process.destroyForcibly();
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
