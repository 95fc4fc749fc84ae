package io.holdfast;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;

/** The real application in this JVM, on a free port and with a data directory of its own. */
public final class TestServer extends HttpTarget implements AutoCloseable {
  private static TestServer shared;

  private final Path scratch;
  private final ConfigurableApplicationContext context;

  private TestServer(String... settings) {
    scratch = newDirectory();
    context =
        new SpringApplicationBuilder(HoldfastApplication.class)
            .registerShutdownHook(false)
            .run(arguments(scratch, settings));
  }

  /** One server with the default settings, for all tests that need no others. Do not close it. */
  public static synchronized TestServer shared() {
    if (shared == null) {
      shared = start();
      Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
    }
    return shared;
  }

  /** A new server with settings such as {@code "holdfast.workers=1"}. */
  public static TestServer start(String... settings) {
    return new TestServer(settings);
  }

  @Override
  public int port() {
    return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  @Override
  public void close() {
    context.close();
    FileSystemUtils.deleteRecursively(scratch.toFile());
  }

  static Path newDirectory() {
    try {
      return Files.createTempDirectory("holdfast-test");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Command-line arguments, in which the given settings replace those that tests usually have. */
  static String[] arguments(Path scratch, String... settings) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("server.port", "0");
    values.put("holdfast.data-dir", scratch.resolve("data").toString());
    values.put("logging.level.root", "warn");
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      values.put(pair[0], pair[1]);
    }
    return values.entrySet().stream().map(entry -> "--" + entry).toArray(String[]::new);
  }
}
