package io.holdfast;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A server of its own on loopback, from the programs of this machine's PostgreSQL. */
final class InstalledPostgres extends Postgres {
  /** Where Debian keeps them, by version and off the PATH. */
  private static final File DEBIAN = new File("/usr/lib/postgresql");

  private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");

  private final Path programs;
  private final Path home = TestServer.newDirectory();

  InstalledPostgres(Path programs) {
    this.programs = programs;
    if (IS_ROOT) {
      Programs.run(home, List.of("chown", "nobody", "."));
    }
    run("initdb -D data --username=postgres --auth=trust --encoding=UTF8 --locale=C --no-sync");
    start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
  }

  static Optional<Path> findPrograms() {
    return Programs.find("initdb")
        .map(Path::getParent)
        .or(
            () ->
                Stream.ofNullable(DEBIAN.listFiles())
                    .flatMap(Arrays::stream)
                    .map(version -> version.toPath().resolve("bin"))
                    .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
                    .max(Comparator.naturalOrder()));
  }

  @Override
  public void runClients(String script) {
    run("export PGHOST=%s PGPORT=%d PGUSER=postgres; %s".formatted(host(), port, script));
  }

  @Override
  void start() {
    run(
        "pg_ctl start -D data -l log -o '-p %d -h %s -c unix_socket_directories='"
            .formatted(port, host()));
  }

  @Override
  void stop() {
    run("pg_ctl stop -D data -m fast");
  }

  private void remove() {
    stop();
    FileSystemUtils.deleteRecursively(home.toFile());
  }

  /** PostgreSQL refuses to run as root. */
  private void run(String script) {
    List<String> command =
        new ArrayList<>(IS_ROOT ? List.of("runuser", "-u", "nobody", "--") : List.of());
    command.addAll(List.of("sh", "-ec", "PATH=\"$0:$PATH\"; " + script, programs.toString()));
    Programs.run(home, command);
  }
}
