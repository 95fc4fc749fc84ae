package io.holdfast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as it is shipped, and as the image holds it. */
class PackagingIT {
  private static final Pattern NATIVE = Pattern.compile(".*\\.(so|dll|dylib|jnilib)(\\.[0-9.]+)?");

  @TempDir Path directory;

  @Test
  void helpPrintsTheUsageAndStartsNothing() {
    assertThat(
            Programs.run(
                directory, List.of(JarProcess.JAVA, "-jar", JarProcess.JAR.toString(), "--help")))
        .startsWith("Usage:")
        .contains("--server.port");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void theManifestAllowsNativeAccess() throws IOException {
    try (var jar = new JarFile(JarProcess.JAR.toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Enable-Native-Access"))
          .isEqualTo("ALL-UNNAMED");
    }
  }

  @Test
  void theImageHoldsOnlyItsOwnPlatformsLibraries() throws IOException {
    Programs.assume(Programs.find("zip").isPresent(), "zip");
    Path libraries = JarProcess.extract(directory).resolve("lib");
    Programs.run(
        Path.of("."),
        List.of("sh", "src/docker/keep-platform.sh", libraries.toString(), "aarch64"));

    Set<String> folders = new HashSet<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(libraries)) {
      for (Path jar : jars) {
        try (var zip = new ZipFile(jar.toFile())) {
          zip.stream()
              .map(ZipEntry::getName)
              .filter(NATIVE.asMatchPredicate())
              .forEach(name -> folders.add(name.replaceFirst("/[^/]*$", "")));
        }
      }
    }
    assertThat(folders)
        .containsExactlyInAnyOrder(
            "ortools-linux-aarch64",
            "org/sqlite/native/Linux/aarch64",
            "com/sun/jna/linux-aarch64");
  }
}
