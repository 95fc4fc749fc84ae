package io.holdfast.bench.operation;

import io.holdfast.JarProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/**
 * The packaged service, made ready to start many times: unpacked, with an archive of its classes,
 * and with the quick compiler only.
 */
final class QuickStart implements AutoCloseable {
  private static final List<String> OPTIONS =
      List.of("-Xms256m", "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

  private final Path directory;
  private final Path jar;
  private final Path archive;

  QuickStart() throws IOException {
    directory = Files.createTempDirectory("holdfast-bench");
    jar = JarProcess.extract(directory).resolve("holdfast.jar");
    archive = directory.resolve("classes.jsa");
  }

  /** The first instance, once it is stopped, writes the archive of the classes that it has used. */
  JarProcess start(List<String> settings) {
    List<String> options = new ArrayList<>(OPTIONS);
    options.add(
        (Files.exists(archive) ? "-XX:SharedArchiveFile=" : "-XX:ArchiveClassesAtExit=") + archive);
    return JarProcess.start(jar, options, settings.toArray(String[]::new));
  }

  Path directory() {
    return directory;
  }

  @Override
  public void close() {
    FileSystemUtils.deleteRecursively(directory.toFile());
  }
}
