package io.holdfast.engine.natives;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads OR-Tools. Its own loader hides why it fails, and keeps 69 MB on disk until a clean exit.
 */
public final class OrToolsLibrary {
  private static final String LIBRARY = "jniortools";
  private static boolean loaded;

  private OrToolsLibrary() {}

  /** Loads the library unless it is loaded. A failure is logged, and thrown. */
  public static synchronized void load() {
    try {
      if (!loaded) {
        unpackAndLoad();
        // OR-Tools' loader can return without having loaded anything. A native call then fails.
        OrToolsVersion.getMajorNumber();
        loaded = true;
      }
    } catch (RuntimeException | LinkageError e) {
      System.getLogger(OrToolsLibrary.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "OR-Tools could not be loaded, so lower bounds may be weaker. It needs a supported"
                  + " platform, and a java.io.tmpdir that has room and allows execution: "
                  + e);
      throw e;
    }
  }

  private static void unpackAndLoad() {
    String folder = "ortools-" + platform() + "/";
    String file = System.mapLibraryName(LIBRARY);
    URL packed = Loader.class.getClassLoader().getResource(folder + file);
    try {
      if (packed != null && packed.openConnection() instanceof JarURLConnection connection) {
        try (var directory = UnpackingDirectory.in(Path.of(System.getProperty("java.io.tmpdir")))) {
          // The JVM shares this jar file, so it stays open.
          unpack(connection.getJarFile(), folder, directory.path());
          System.load(directory.path().resolve(file).toAbsolutePath().toString());
        }
      } else {
        // For Windows, whose libraries must be loaded in an order, and for one that is installed.
        Loader.loadNativeLibraries();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void unpack(JarFile jar, String folder, Path target) throws IOException {
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
        try (InputStream in = jar.getInputStream(entry)) {
          Files.copy(in, target.resolve(entry.getName().substring(folder.length())));
        }
      }
    }
  }

  /** As OR-Tools names Linux and macOS. */
  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return (system.startsWith("mac") ? "darwin" : system)
        + "-"
        + System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x86-64");
  }
}
