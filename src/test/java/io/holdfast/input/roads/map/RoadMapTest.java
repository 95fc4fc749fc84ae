package io.holdfast.input.roads.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.holdfast.input.roads.Extracts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class RoadMapTest {
  private static final Envelope WORLD = new Envelope(-180, 180, -90, 90);
  private static final RoadMap TOWN = Extracts.imported(Extracts.TOWN);

  @Test
  void theIndexFindsWhatAScanFinds() {
    RoadMap map = Extracts.imported(Extracts.grids(14, 20, 20.03));
    var random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double lon = random.nextDouble(19.99, 20.06);
      double lat = random.nextDouble(-0.01, 0.03);
      IntToDoubleFunction toEdge =
          edge ->
              edge % 3 == 0
                  ? Double.POSITIVE_INFINITY
                  : Math.hypot(
                      map.lon(map.lastVertex(edge)) - lon, map.lat(map.lastVertex(edge)) - lat);
      int found = map.index().nearest(new Envelope(lon, lon, lat, lat)::distance, toEdge);
      assertThat(IntStream.range(0, map.edgeCount()).mapToDouble(toEdge).min())
          .hasValue(toEdge.applyAsDouble(found));
    }
  }

  @Test
  void aFileKeepsTheMapAndDamageToItIsNoticed(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("town.roads");
    RoadMapFile.write(TOWN, file);
    RoadMap stored = RoadMapFile.open(file);
    assertThat(stored.nodeCount()).isEqualTo(TOWN.nodeCount());
    assertThat(stored.edges).isEqualTo(TOWN.edges);
    assertThat(stored.vertices).isEqualTo(TOWN.vertices);
    byte[] bytes = Files.readAllBytes(file);
    bytes[40]++;
    for (int length : new int[] {0, 30, bytes.length}) {
      Path damaged = Files.write(directory.resolve("of" + length), Arrays.copyOf(bytes, length));
      assertThatIOException().isThrownBy(() -> RoadMapFile.open(damaged));
    }
  }

  @Test
  void linesThatDoNotFitLoseTheLeastProminentKinds() {
    RoadLines all = RoadLines.of(TOWN, WORLD, 100);
    assertThat(all.complete()).isTrue();
    assertThat(all.lines().get(RoadKind.MAJOR)).containsExactly(new double[] {20.01, 0, 20.03, 0});
    assertThat(all.lines().get(RoadKind.STREET)).hasSize(6);
    RoadLines few = RoadLines.of(TOWN, WORLD, 5);
    assertThat(few.complete()).isFalse();
    assertThat(few.lines()).containsOnlyKeys(RoadKind.MAJOR, RoadKind.FERRY);
  }

  @Test
  void aWindowHasOnlyTheRoadsThatEnterIt() {
    assertThat(RoadLines.of(TOWN, new Envelope(20.02, 20.021, -1, 0.001), 100).lines())
        .containsOnlyKeys(RoadKind.MAJOR);
    assertThat(RoadLines.of(TOWN, new Envelope(0, 1, 0, 1), 100).lines()).isEmpty();
  }
}
