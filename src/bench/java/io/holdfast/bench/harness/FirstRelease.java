package io.holdfast.bench.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The jar of the first release, against which speed is measured. */
public final class FirstRelease {
  public static final String COMMIT = "d6860f3";

  /** The setting that names such a jar, which saves building it. */
  public static final String JAR = "holdfast.released.jar";

  private static final Path CLONE = Path.of("target", "first-release").toAbsolutePath();

  private FirstRelease() {}

  /** Nothing if there is no such setting, and this checkout's history cannot be built. */
  public static Optional<Path> jar() {
    return Setting.named(JAR).map(name -> Path.of(name).toAbsolutePath()).or(FirstRelease::build);
  }

  private static Optional<Path> build() {
    Path jar = CLONE.resolve("target/holdfast.jar");
    boolean built =
        Files.exists(jar)
            || ((Files.exists(CLONE)
                    || Command.succeeds(Path.of(""), "git", "clone", "-q", ".", CLONE.toString()))
                && Command.succeeds(
                    CLONE, "git", "--git-dir=.git", "checkout", "-q", "--detach", COMMIT)
                && Command.succeeds(
                    CLONE, CLONE.resolve("mvnw").toString(), "-q", "-Dmaven.test.skip", "package"));
    return built ? Optional.of(jar) : Optional.empty();
  }
}
