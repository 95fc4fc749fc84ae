package io.holdfast;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * One real PostgreSQL for all tests: in a container where Docker runs, and else an installed one.
 */
public abstract class Postgres {
  private static final String CREDENTIALS = "?user=postgres&password=postgres";
  private static Postgres shared;

  /** It stays the same when the server is stopped and started. */
  final int port = freePort();

  /** With neither Docker nor an installation the calling test is skipped, but in CI it fails. */
  public static synchronized Postgres shared() {
    if (shared == null) {
      shared = hasDocker() ? new InContainer() : new InstalledPostgres(installation());
    }
    return shared;
  }

  private static Path installation() {
    Optional<Path> programs = InstalledPostgres.findPrograms();
    Programs.assume(programs.isPresent(), "Docker or an installed PostgreSQL");
    return programs.orElseThrow();
  }

  /** Creates an empty database, and gives its JDBC URL. */
  public String newDatabase() {
    return newDatabase("");
  }

  /** The same with options of {@code CREATE DATABASE}. */
  public String newDatabase(String options) {
    String name = "test_" + UUID.randomUUID().toString().replace("-", "");
    try (var connection = DriverManager.getConnection(url("postgres"));
        var statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name + " " + options);
      return url(name);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Stops the server, runs the step, and starts the server again on the same data. */
  public void whileStopped(Runnable step) {
    stop();
    try {
      step.run();
    } finally {
      start();
      await().atMost(HttpTarget.PATIENCE).ignoreExceptions().until(this::answers);
    }
  }

  /** Runs a script that has the server's own client programs, and is connected to it. */
  public abstract void runClients(String script);

  abstract void stop();

  abstract void start();

  String host() {
    return "127.0.0.1";
  }

  private boolean answers() throws SQLException {
    try (var connection = DriverManager.getConnection(url("postgres"))) {
      return connection.isValid(5);
    }
  }

  public String url(String database) {
    return "jdbc:postgresql://" + host() + ":" + port + "/" + database + CREDENTIALS;
  }

  /** Without a sign of Docker, Testcontainers is not asked: its search is slow and noisy. */
  private static boolean hasDocker() {
    boolean sign =
        System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock"));
    return sign && DockerClientFactory.instance().isDockerAvailable();
  }

  private static int freePort() {
    try (var socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class InContainer extends Postgres {
    private final PostgreSQLContainer container =
        new PostgreSQLContainer("postgres:17-alpine")
            .withUsername("postgres")
            .withPassword("postgres");

    InContainer() {
      container.setPortBindings(List.of(port + ":5432"));
      container.start();
    }

    @Override
    String host() {
      return container.getHost();
    }

    @Override
    public void runClients(String script) {
      String inContainer = "export PGUSER=postgres; cd /tmp; " + script;
      Programs.run(
          Path.of("."),
          List.of("docker", "exec", container.getContainerId(), "sh", "-ec", inContainer));
    }

    @Override
    void stop() {
      container.getDockerClient().stopContainerCmd(container.getContainerId()).exec();
    }

    @Override
    void start() {
      container.getDockerClient().startContainerCmd(container.getContainerId()).exec();
    }
  }
}
