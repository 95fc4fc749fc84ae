package io.holdfast.maps;

import static io.holdfast.HttpTarget.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.roads.Extracts;
import io.holdfast.input.roads.MapNotReadyException;
import io.holdfast.input.roads.RoadMaps;
import io.holdfast.jobs.admission.MemoryBudget;
import io.holdfast.maps.MapStatus.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.unit.DataSize;

class MapLibraryTest {
  private static final long PLENTY = 100 << 20;

  @TempDir Path directory;
  private Path extract;

  @BeforeEach
  void writeTheTown() throws IOException {
    extract = Files.writeString(directory.resolve("town.osm"), Extracts.TOWN);
  }

  @Test
  void aMapIsImportedOnceSharedAndKeptOverARestart() {
    MemoryBudget memory = memory(PLENTY);
    try (MapLibrary maps = library(memory)) {
      assertThat(town(maps).map()).isSameAs(town(maps).map());
      assertThatThrownBy(() -> maps.named("twon", MemoryMeter.UNLIMITED))
          .hasMessageContainingAll("/map", "'town'");
    }
    assertThat(memory.reserved()).isZero();
    try (MapLibrary withoutMemoryToImport = library(memory(1000))) {
      assertThat(town(withoutMemoryToImport).map().edgeCount()).isEqualTo(9);
    }
  }

  @Test
  void aChangedFileIsImportedAgainAndABrokenOneLeavesTheLastImport() throws IOException {
    try (MapLibrary maps = library(memory(PLENTY))) {
      town(maps);
      Files.writeString(extract, Extracts.grids(3, 20));
      assertThat(town(maps).map().edgeCount()).isEqualTo(12);
      assertThat(town(maps).outdated()).isFalse();
      Files.writeString(extract, Extracts.TOWN.substring(0, 900));
      assertThat(town(maps).outdated()).isTrue();
      assertThat(maps.list().get(0).state()).isEqualTo(State.FAILED);
      assertThat(maps.list().get(0).failure()).contains("cut short");
    }
    assertThat(storedImports()).hasSize(1);
  }

  @Test
  void aDamagedImportIsMadeAgain() throws IOException {
    try (MapLibrary maps = library(memory(PLENTY))) {
      town(maps);
    }
    Files.writeString(storedImports().get(0), "damaged");
    try (MapLibrary maps = library(memory(PLENTY))) {
      assertThat(town(maps).map().edgeCount()).isEqualTo(9);
    }
  }

  @Test
  void anImportWaitsForMemoryAndRequestsWaitForIt() {
    MemoryBudget memory = memory(PLENTY);
    var taken = memory.lease();
    taken.reserve(PLENTY * 89 / 100);
    try (MapLibrary maps = library(memory)) {
      assertThatThrownBy(() -> maps.named("town", MemoryMeter.UNLIMITED))
          .isInstanceOf(MapNotReadyException.class);
      MemoryMeter cancelled =
          bytes -> {
            throw new CancellationException();
          };
      assertThatThrownBy(() -> maps.waitingUpTo(PATIENCE).named("town", cancelled))
          .isInstanceOf(CancellationException.class);
      taken.close();
      assertThat(town(maps).map().edgeCount()).isEqualTo(9);
    }
  }

  @Test
  void aMapThatCannotBeImportedSaysWhyWithoutItsPath() throws IOException {
    try (MapLibrary maps = library(memory(1000))) {
      assertThatThrownBy(() -> town(maps)).hasMessageContaining("more memory");
      Files.delete(extract);
      assertThatThrownBy(() -> town(maps))
          .hasMessageContaining("missing")
          .hasMessageNotContaining(directory.toString());
    }
  }

  private static MemoryBudget memory(long bytes) {
    return new MemoryBudget(new Limit(bytes, "the memory limit"), Duration.ZERO);
  }

  private MapLibrary library(MemoryBudget memory) {
    return new MapLibrary(
        new MapSettings(
            directory.toString(),
            Map.of("town", extract.toString()),
            new MapSettings.RoadSettings(DataSize.ofMegabytes(1))),
        memory);
  }

  private static RoadMaps.Named town(MapLibrary maps) {
    return maps.waitingUpTo(PATIENCE).named("town", MemoryMeter.UNLIMITED);
  }

  private List<Path> storedImports() throws IOException {
    try (Stream<Path> files = Files.list(directory.resolve("maps"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
