package io.holdfast.engine.natives;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A temporary directory in which native libraries stay only until they are loaded, so that a crash
 * leaves none behind. If a process dies sooner, or its system will not erase a loaded library, the
 * next one erases the directory: it is in use only while its lock is held.
 */
public final class UnpackingDirectory implements AutoCloseable {
  private static final String PREFIX = "holdfast-natives";
  private static final String LOCK = "lock";

  /** Closing any channel to a file drops the process's lock on it, so its own are never tried. */
  private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;

  private UnpackingDirectory(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Makes a new one, and erases those beside it that were abandoned. */
  public static synchronized UnpackingDirectory in(Path parent) throws IOException {
    try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
      others.forEach(UnpackingDirectory::eraseIfAbandoned);
    }
    Path path = Files.createTempDirectory(parent, PREFIX);
    OWN.add(path);
    // The file gets its name once it is locked, or another process could take it for abandoned.
    Path unnamed = path.resolve(LOCK + ".new");
    FileChannel lock = FileChannel.open(unnamed, CREATE_NEW, WRITE);
    lock.lock();
    Files.move(unnamed, path.resolve(LOCK));
    return new UnpackingDirectory(path, lock);
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    lock.close();
    OWN.remove(path);
    eraseIfAbandoned(path);
  }

  private static void eraseIfAbandoned(Path directory) {
    if (OWN.contains(directory) || !Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    Path lockFile = directory.resolve(LOCK);
    try {
      try (FileChannel channel = FileChannel.open(lockFile, WRITE)) {
        if (channel.tryLock() == null) {
          return;
        }
      }
      try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
        for (Path file : files) {
          if (!file.equals(lockFile)) {
            Files.delete(file);
          }
        }
      }
      Files.delete(lockFile);
      Files.delete(directory);
    } catch (IOException notNow) {
      // It is another user's, or is being made or erased, or Windows has a library of it loaded.
    }
  }
}
