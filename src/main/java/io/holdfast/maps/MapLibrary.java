package io.holdfast.maps;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.roads.MapNotReadyException;
import io.holdfast.input.roads.RoadMaps;
import io.holdfast.input.roads.osm.OsmImporter;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.jobs.admission.MemoryBudget.Lease;
import io.holdfast.maps.MapStatus.State;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/**
 * The operator's maps. One background thread watches their files, and imports one at a time within
 * the memory that requests share.
 */
@Component
public final class MapLibrary implements RoadMaps, AutoCloseable {
  private static final Duration WATCH_INTERVAL = Duration.ofSeconds(1);
  private static final Duration WAIT_INTERVAL = Duration.ofMillis(100);
  private static final Duration SHUTDOWN = Duration.ofSeconds(5);

  /** Newer files may be those of another instance that shares the directory. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  private final Map<String, NamedMap> maps = new TreeMap<>();
  private final MemoryBudget memory;
  private final OsmImporter importer;
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "holdfast-maps"));

  @SuppressWarnings("FutureReturnValueIgnored") // A refresh records its own failure.
  MapLibrary(MapSettings settings, MemoryBudget memory) {
    this.memory = memory;
    Path directory = Path.of(settings.dataDir()).toAbsolutePath().resolve("maps");
    Path scratch = directory.resolve("scratch");
    long largest = settings.roads().largestUpload().toBytes();
    importer = new OsmImporter(scratch, new Limit(largest, OsmImporter.DEFAULT_BYTES.setting()));
    deleteAbandoned(scratch);
    settings
        .maps()
        .forEach(
            (name, file) ->
                maps.put(
                    name, new NamedMap(name, Path.of(file).toAbsolutePath(), directory, scratch)));
    if (!maps.isEmpty()) {
      watcher.execute(() -> maps.values().forEach(NamedMap::reopen));
      watcher.scheduleWithFixedDelay(
          this::refresh, 0, WATCH_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  /** An import that was killed leaves its copy of the extract. */
  private static void deleteAbandoned(Path scratch) {
    long cutoff = Instant.now().minus(ABANDONED).toEpochMilli();
    File[] old = scratch.toFile().listFiles(file -> file.lastModified() < cutoff);
    for (File file : old == null ? new File[0] : old) {
      FileSystemUtils.deleteRecursively(file);
    }
  }

  private void refresh() {
    for (NamedMap map : maps.values()) {
      try (Lease lease = memory.lease()) {
        map.refresh(lease);
      }
    }
  }

  /** All maps, by name. */
  public List<MapStatus> list() {
    return maps.values().stream().map(NamedMap::status).toList();
  }

  public boolean has(String name) {
    return maps.containsKey(name);
  }

  @Override
  public OsmImporter importer() {
    return importer;
  }

  @Override
  public Named named(String name, MemoryMeter meter) {
    return named(name, meter, Duration.ZERO);
  }

  @Override
  public RoadMaps waitingUpTo(Duration patience) {
    return new RoadMaps() {
      @Override
      public OsmImporter importer() {
        return importer;
      }

      @Override
      public Named named(String name, MemoryMeter meter) {
        return MapLibrary.this.named(name, meter, patience);
      }
    };
  }

  /** Gives an earlier import only if the present file has failed, or takes too long. */
  private Named named(String name, MemoryMeter meter, Duration patience) {
    NamedMap map = maps.get(name);
    if (map == null) {
      throw RoadMaps.unknown(name, maps.keySet());
    }
    MapStatus status = await(map, meter, patience);
    if (status.map() != null) {
      return new Named(status.map(), status.state() != State.READY);
    }
    throw status.state() == State.IMPORTING
        ? new MapNotReadyException(name)
        : InvalidInputException.unusable(
            "/map",
            "The map '%s' could not be imported. %s Its operator must mend that; or upload an extract as 'roads'."
                .formatted(name, status.failure()));
  }

  private static MapStatus await(NamedMap map, MemoryMeter meter, Duration patience) {
    long began = System.nanoTime();
    MapStatus status = map.status();
    while (status.state() == State.IMPORTING
        && Duration.ofNanos(System.nanoTime() - began).compareTo(patience) < 0) {
      meter.reserve(0);
      LockSupport.parkNanos(WAIT_INTERVAL.toNanos());
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      status = map.status();
    }
    return status;
  }

  /** Ends an import that is under way, and gives it time to delete its files. */
  @Override
  public void close() {
    watcher.shutdownNow();
    try {
      watcher.awaitTermination(SHUTDOWN.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
