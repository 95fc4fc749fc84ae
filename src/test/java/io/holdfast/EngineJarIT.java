package io.holdfast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine's jar is all that a program needs. */
class EngineJarIT {
  private static final Path JAR = Path.of("target", "holdfast-engine.jar").toAbsolutePath();

  @Test
  void theManualsProgramRunsOnTheJarAlone(@TempDir Path away) throws Exception {
    String manual = Files.readString(Path.of("docs", "library.md"));
    Path program = Files.writeString(away.resolve("Depots.java"), block(manual, "java"));
    Process run =
        new ProcessBuilder(JarProcess.JAVA, "-cp", JAR.toString(), program.toString())
            .directory(away.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
        .isEqualToNormalizingNewlines(block(manual, "text"));
    assertThat(run.waitFor()).isZero();
  }

  @Test
  void itHoldsTheEngineAndAPomWithoutSpring() throws IOException {
    assertThat(files("")).allMatch(name -> name.matches("io/holdfast/engine/.*|META-INF/.*"));
    assertThat(files("-sources")).contains("io/holdfast/engine/Engine.java");
    assertThat(files("-javadoc")).anyMatch(name -> name.endsWith("engine/Engine.html"));
    try (var jar = new ZipFile(JAR.toFile())) {
      ZipEntry pom = jar.getEntry("META-INF/maven/io.holdfast/holdfast-engine/pom.xml");
      assertThat(new String(jar.getInputStream(pom).readAllBytes(), UTF_8))
          .doesNotContain("spring", "<parent>", "@");
    }
  }

  private static List<String> files(String kind) throws IOException {
    try (var jar = new ZipFile(JAR.resolveSibling("holdfast-engine" + kind + ".jar").toFile())) {
      return jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  private static String block(String markdown, String language) {
    Pattern fenced = Pattern.compile("(?s)```" + language + "\n(.*?)```");
    return fenced.matcher(markdown).results().findFirst().orElseThrow().group(1);
  }
}
