package io.holdfast.engine.natives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.init.OrToolsVersion;
import io.holdfast.JarProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A library loads once in a JVM, so each test has its own, which ends as in a crash. */
class OrToolsLibraryTest {
  @TempDir Path temp;

  /** The other JVM. */
  static final class LoadAndCrash {
    private LoadAndCrash() {}

    public static void main(String[] arguments) {
      OrToolsLibrary.load();
      System.out.println("Loaded version " + OrToolsVersion.getMajorNumber());
      Runtime.getRuntime().halt(1);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCrashLeavesNoFileBehind() throws IOException {
    assertThat(loadIn(temp)).contains("Loaded version");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aFailureIsLoggedWithItsCause() throws IOException {
    assertThat(loadIn(temp.resolve("absent"))).containsPattern("could not be loaded.*absent");
  }

  private static String loadIn(Path directory) throws IOException {
    Process process =
        new ProcessBuilder(
                JarProcess.JAVA,
                "-Djava.io.tmpdir=" + directory,
                "-cp",
                System.getProperty("java.class.path"),
                LoadAndCrash.class.getName())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
