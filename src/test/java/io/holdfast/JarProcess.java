package io.holdfast;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The packaged service in a process of its own, which runs outside the checkout. */
public final class JarProcess extends HttpTarget implements AutoCloseable {
  public static final Path JAR =
      Path.of(System.getProperty("holdfast.jar", "target/holdfast.jar")).toAbsolutePath();

  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");

  private final Path scratch = TestServer.newDirectory();
  private final Process process;
  private int port;

  private JarProcess(Path jar, List<String> jvmOptions, String... settings) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(JAVA);
    // A killed process leaves Tomcat's empty directories behind.
    command.add("-Djava.io.tmpdir=" + scratch);
    command.addAll(jvmOptions);
    command.addAll(List.of("-jar", jar.toString()));
    command.add("--logging.level.org.springframework.boot.tomcat=info");
    command.addAll(List.of(TestServer.arguments(scratch, settings)));
    process =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("log").toFile())
            .start();
  }

  /** Starts {@link #JAR} with settings such as {@code "holdfast.workers=1"}. */
  public static JarProcess start(String... settings) {
    return start(JAR, List.of(), settings);
  }

  /** Starts a jar. It returns at once; the first request waits until the service listens. */
  public static JarProcess start(Path jar, List<String> jvmOptions, String... settings) {
    try {
      return new JarProcess(jar, jvmOptions, settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Unpacks {@link #JAR} into a folder of this directory, as the image does, and returns that. */
  public static Path extract(Path directory) {
    Programs.run(
        directory,
        List.of(
            JAVA, "-Djarmode=tools", "-jar", JAR.toString(), "extract", "--destination", "app"));
    return directory.resolve("app");
  }

  @Override
  public synchronized int port() {
    if (port == 0) {
      await().atMost(PATIENCE).until(() -> STARTED.matcher(log()).find() || !process.isAlive());
      Matcher started = STARTED.matcher(log());
      if (!started.find()) {
        throw new IllegalStateException("The service did not start:\n" + log());
      }
      port = Integer.parseInt(started.group(1));
    }
    return port;
  }

  /** All that the process has printed. */
  public String log() {
    try {
      return new String(Files.readAllBytes(scratch.resolve("log")), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files that the process has in its temporary directory, beside its log. */
  public List<Path> temporaryFiles() {
    try (Stream<Path> all = Files.walk(scratch)) {
      return all.filter(Files::isRegularFile).filter(file -> !file.endsWith("log")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the process as {@code kill -9} does. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Asks the process to end, as {@code kill} does, and waits until it has. */
  public void stop() {
    process.destroy();
    await().atMost(PATIENCE).until(() -> !process.isAlive());
  }

  @Override
  public void close() {
    kill();
    FileSystemUtils.deleteRecursively(scratch.toFile());
  }
}
