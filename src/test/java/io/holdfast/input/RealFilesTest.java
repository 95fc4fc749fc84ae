package io.holdfast.input;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.SharedData;
import io.holdfast.engine.Engine;
import io.holdfast.engine.Solution;
import io.holdfast.engine.model.RunControl;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.testing.BruteForce;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealFilesTest {
  private static final String ROADS =
      "SF_network_distance_candidateStore_16_censusTract_205_new.csv";
  private static final String TRACTS = "SF_demand_205_centroid_uniform_weight.csv";
  private static final String STORES = "SF_store_site_16_longlat.csv";

  private static Part part(String name, String file) {
    Path path = SharedData.path("data/real/" + file);
    return new Part(name, null, file, () -> Files.newInputStream(path));
  }

  private static Solution solve(Request request) {
    return (Solution) Engine.run(request.task(), RunControl.serial());
  }

  private static Request sanFrancisco(String target) {
    return request(target)
        .part(part("points", TRACTS))
        .part(part("sites", STORES))
        .part(part("matrix", ROADS))
        .read();
  }

  @ParameterizedTest
  @CsvSource({
    "D_Bahnhof_2017_09.csv, 6605, 6605, Aachen Hbf",
    TRACTS + ", 205, 205, 06081602900",
    STORES + ", 16, 16, Store_1",
    ROADS + ", 16, 205, Store_1",
    "airports.csv, 3376, 3376, 00M",
    "azure_region_latency.csv, 50, 50, Australia Central",
    "fire_stations_orlando.geojson, 193, 193, 0",
    "google_distance_matrix.json, 8, 5, 'Perth WA, Australia'",
    "graphhopper_matrix.json, 4, 4, 0",
    "mapbox_matrix_3x3.json, 3, 3, 0",
    "osrm_table.json, 3, 3, 0",
    "ne_10m_ports.geojson, 1081, 1081, 0",
    "ne_50m_populated_places_simple.geojson, 1249, 1249, 0",
    "us-cities-top-1k.csv, 1000, 1000, 0",
    "usgs_earthquakes.geojson, 1707, 1707, ci37868143",
    "worldcities.csv, 8386, 8386, 0"
  })
  void everyFileIsPlacedAsItStands(String file, int points, int sites, String firstId) {
    Request read = request("/ftc?k=3&l=2&improve=false").part(part(Part.BODY, file)).read();
    assertThat(List.of(read.labels().points().count(), read.labels().sites().count()))
        .containsExactly(points, sites);
    assertThat(read.labels().points().id(0)).isEqualTo(firstId);
    assertThat(warnings(read)).doesNotContain("lat-lon-swapped", "lines-skipped");
    assertThat(solve(read).cost()).isPositive().isFinite();
  }

  @Test
  void theGermanStationsKeepTheirUmlautsAndTheirPlace() {
    Request read = request("/ftc?k=1&l=1").part(part(Part.BODY, "D_Bahnhof_2017_09.csv")).read();
    assertThat(ids(read.labels().points()))
        .contains("München Hbf", "Köln Hbf", "Gießen", "Pritzwalk Hainholz");
    assertThat(coordinates(read)).startsWith(6.091499, 50.7678);
  }

  @Test
  void sanFranciscoGivesThePublishedOptima() {
    assertThat(solve(sanFrancisco("/ftm?k=4&l=1&weightColumn=POP2000")).cost())
        .isCloseTo(2848268129.7145104, within(1e-3));
    assertThat(solve(sanFrancisco("/ftc?k=4&l=1&idColumn=NAME")).cost())
        .isCloseTo(7403.063811, within(1e-6));
    Request alone =
        request("/ftm?k=4&l=1&fromColumn=DestinationName&toColumn=name&weightColumn=demand")
            .part(part(Part.BODY, ROADS))
            .read();
    assertThat(solve(alone).cost()).isCloseTo(2848268129.7145104, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/ftc?k=4&l=2", "/ftm?k=4&l=2&weightColumn=POP2000"})
  void sanFranciscoWithBackupsGivesTheOptimaOfBruteForce(String target) {
    Request read = sanFrancisco(target);
    assertThat(solve(read).cost())
        .isCloseTo(BruteForce.optimum(read.task().problem()), within(1e-3));
  }

  @Test
  void azuresLatenciesAreMatchedByLabel() {
    Request read = request("/ftm?k=4&l=2").part(part(Part.BODY, "azure_region_latency.csv")).read();
    List<String> rows = ids(read.labels().points());
    List<String> columns = ids(read.labels().sites());
    Space space = read.task().problem().space();
    assertThat(rows.stream().filter(columns::contains))
        .hasSize(49)
        .allMatch(region -> space.distance(rows.indexOf(region), columns.indexOf(region)) == 0);
    assertThat(space.distance(rows.indexOf("Indonesia Central"), columns.indexOf("West India")))
        .isInfinite();
    assertThat(solve(read).cost()).isFinite();
  }
}
