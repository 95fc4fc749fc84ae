package io.holdfast.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.input.roads.map.RoadMapFile;
import io.holdfast.input.roads.osm.OsmImporter;
import io.holdfast.jobs.admission.Refusal;
import io.holdfast.maps.MapStatus.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.DigestUtils;

/** One of the operator's extracts, and its import. One thread at a time may refresh it. */
final class NamedMap {
  private static final Logger log = LoggerFactory.getLogger(NamedMap.class);

  private static final Limit UNLIMITED = new Limit(Long.MAX_VALUE, "none");
  private static final String NO_FILE = "";

  private final String name;
  private final Path extract;
  private final Path directory;
  private final Path scratch;
  private volatile @Nullable Settled settled;

  /** What came of the extract in one version. */
  private record Settled(String version, MapStatus status) {}

  NamedMap(String name, Path extract, Path directory, Path scratch) {
    this.name = name;
    this.extract = extract;
    this.directory = directory;
    this.scratch = scratch;
  }

  /** It looks at the file each time, so that no request takes a changed map for the present one. */
  MapStatus status() {
    Settled last = settled;
    return last != null && last.version.equals(version())
        ? last.status
        : new MapStatus(name, State.IMPORTING, latestMap(), null);
  }

  /** Takes up the import that an earlier start has left, if it is of the present file. */
  void reopen() {
    String version = version();
    if (!version.equals(NO_FILE) && Files.exists(stored(version))) {
      try {
        succeed(version, RoadMapFile.open(stored(version)));
      } catch (IOException e) {
        log.warn("The map {} is imported again: {}", name, e.toString());
      }
    }
  }

  /** Imports the file if it has changed. While memory is short, it leaves that to a later call. */
  void refresh(MemoryMeter meter) {
    String version = version();
    Settled last = settled;
    if (last != null && last.version.equals(version)) {
      return;
    }
    if (version.equals(NO_FILE)) {
      fail(version, "Its file is missing, or cannot be read.", null);
      return;
    }
    try {
      log.info("Importing the map {} from {}", name, extract);
      succeed(version, importAndStore(version, meter));
      deleteOtherVersions(version);
    } catch (InvalidInputException e) {
      fail(version, e.errors().get(0).detail(), null);
    } catch (Refusal e) {
      if (e.retryAfter() == null) {
        fail(version, "Importing it needs more memory than the service has (-Xmx).", null);
      }
    } catch (CancellationException e) {
      log.info("The import of the map {} is left to the next start", name);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      fail(version, "It could not be read or stored; the service's log says why.", e);
    }
  }

  private RoadMap importAndStore(String version, MemoryMeter meter) throws IOException {
    RoadMap map =
        new OsmImporter(scratch, UNLIMITED)
            .read(() -> Files.newInputStream(extract), meter, UNLIMITED);
    Path unfinished = Files.createTempFile(scratch, name, ".roads");
    try {
      RoadMapFile.write(map, unfinished);
      Files.move(unfinished, stored(version), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
    return RoadMapFile.open(stored(version));
  }

  private void succeed(String version, RoadMap map) {
    settled = new Settled(version, new MapStatus(name, State.READY, map, null));
    log.info("The map {} is ready, with {} edges", name, map.edgeCount());
  }

  private void fail(String version, String reason, @Nullable Throwable cause) {
    settled = new Settled(version, new MapStatus(name, State.FAILED, latestMap(), reason));
    log.warn("The map {} ({}) was not imported. {}", name, extract, reason, cause);
  }

  private @Nullable RoadMap latestMap() {
    Settled last = settled;
    return last == null ? null : last.status.map();
  }

  /** Changes with the file's path, size or time. */
  private String version() {
    try {
      var file = Files.readAttributes(extract, BasicFileAttributes.class);
      String facts = extract + "\n" + file.size() + "\n" + file.lastModifiedTime();
      return Files.isReadable(extract)
          ? DigestUtils.md5DigestAsHex(facts.getBytes(UTF_8))
          : NO_FILE;
    } catch (IOException e) {
      return NO_FILE;
    }
  }

  /** Each version has its own file, since requests may still have the last one mapped. */
  private Path stored(String version) {
    return directory.resolve(name + "-" + version + ".roads");
  }

  private void deleteOtherVersions(String version) {
    var ofThisMap = Pattern.compile(Pattern.quote(name) + "-[0-9a-f]{32}\\.roads");
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.toList()) {
        if (ofThisMap.matcher(file.getFileName().toString()).matches()
            && !file.equals(stored(version))) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      log.warn("An earlier import of the map {} stays on disk: {}", name, e.toString());
    }
  }
}
