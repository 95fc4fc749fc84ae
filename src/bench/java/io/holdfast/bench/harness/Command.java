package io.holdfast.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;

/** Runs another program to its end. */
public final class Command {
  private Command() {}

  /** What it printed, or nothing if it is absent or has failed. Its errors are shown. */
  public static Optional<String> output(Path directory, byte[] input, String... command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(directory.toAbsolutePath().toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(input);
      }
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      return process.onExit().join().exitValue() == 0 ? Optional.of(printed) : Optional.empty();
    } catch (IOException e) {
      System.err.println(e.getMessage());
      return Optional.empty();
    }
  }

  public static boolean succeeds(Path directory, String... command) {
    return output(directory, new byte[0], command).isPresent();
  }
}
