package io.holdfast.jobs.store.database;

import io.holdfast.engine.natives.UnpackingDirectory;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite's native library, whose own loader leaves its file behind in a crash. */
public final class SqliteLibrary {
  private static final Logger log = LoggerFactory.getLogger(SqliteLibrary.class);
  private static final String DIRECTORY = "org.sqlite.tmpdir";
  private static boolean tried;

  private SqliteLibrary() {}

  /** Call it before the first connection, whether to the store or to a GeoPackage. */
  public static synchronized void load() {
    if (tried) {
      return;
    }
    tried = true;
    String parent = System.getProperty(DIRECTORY, System.getProperty("java.io.tmpdir"));
    try (var directory = UnpackingDirectory.in(Path.of(parent))) {
      System.setProperty(DIRECTORY, directory.path().toString());
      SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError e) {
      log.error(
          "SQLite could not be loaded. It needs a supported platform, and a java.io.tmpdir that has"
              + " room and allows execution: {}",
          e.toString());
    } finally {
      System.setProperty(DIRECTORY, parent);
    }
  }
}
