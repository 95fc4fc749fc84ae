package io.holdfast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs curl commands as a user would paste them. */
public final class Shell {
  private Shell() {}

  /**
   * Runs the script in bash, which must succeed. Whatever host it names, curl connects only to the
   * target.
   *
   * @param curlOptions added to each call of curl
   * @return what it printed
   */
  public static String run(String script, Path directory, HttpTarget target, String curlOptions)
      throws IOException, InterruptedException {
    String curl =
        "curl() { command curl -q -sS --noproxy '*' --connect-to ::127.0.0.1:%d %s \"$@\"; }\n"
            .formatted(target.port(), curlOptions);
    Path output = Files.createTempFile(directory, "output", ".txt");
    Path errors = Files.createTempFile(directory, "errors", ".txt");
    Process bash =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", curl + script)
            .directory(directory.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      bash.getOutputStream().close();
      assertThat(bash.waitFor(HttpTarget.PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as("ends in time:%n%s", script)
          .isTrue();
    } finally {
      bash.descendants().forEach(ProcessHandle::destroyForcibly);
      bash.destroyForcibly();
    }
    String printed = Files.readString(output);
    assertThat(bash.exitValue())
        .as("exit status of:%n%s%n%s%s", script, Files.readString(errors), printed)
        .isZero();
    return printed;
  }
}
