package io.holdfast.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.holdfast.JarProcess;
import io.holdfast.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Runs each {@link Example} of the manual against a copy of the jar, away from the checkout. */
class DocsExamplesIT {
  private static final Path README = Path.of("README.md");

  @TempDir static Path away;
  private static JarProcess service;

  @BeforeAll
  static void start() throws IOException {
    service = JarProcess.start(Files.copy(JarProcess.JAR, away.resolve("holdfast.jar")), List.of());
    for (String folder : List.of("api", "docs/examples")) {
      FileSystemUtils.copyRecursively(Path.of(folder), away.resolve(folder));
    }
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  @Test
  void readmeShowsAnExampleWithItsAnswer() throws IOException {
    assertThat(Example.allIn(Files.readString(README))).anyMatch(e -> e.answer() != null);
  }

  @Test
  void jarHoldsThePageAndAllThatItOpensWith() {
    for (String path :
        List.of(
            "/",
            "/assets/map/outline.json",
            "/assets/examples/europe-cities.csv",
            "/webjars/leaflet/dist/leaflet.js")) {
      assertThat(service.get(path).status()).as(path).isEqualTo(200);
    }
  }

  @TestFactory
  List<DynamicTest> examplesAnswerAsShown() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      Stream<Path> pages = docs.filter(path -> path.toString().endsWith(".md")).sorted();
      for (Path page : Stream.concat(Stream.of(README), pages).toList()) {
        for (Example example : Example.allIn(Files.readString(page))) {
          String where = page + ":" + example.line();
          tests.add(dynamicTest(where, () -> run(where, example)));
        }
      }
    }
    return tests;
  }

  private static void run(String where, Example example) throws IOException, InterruptedException {
    String script = example.script().replace("localhost:8080", "localhost:" + service.port());
    if (example.answer() == null) {
      Shell.run(script, away, service, "--fail");
      return;
    }
    String output = Shell.run(script, away, service, "");
    try {
      example.answer().check(output);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          "%s shows another answer. %s%nThe service said: %.2000s"
              .formatted(where, e.getMessage(), output),
          e);
    }
  }
}
