package io.holdfast.input.roads;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.SharedRoads;
import io.holdfast.engine.model.Warning;
import io.holdfast.engine.space.Space;
import io.holdfast.input.Request;
import io.holdfast.input.Requests;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Requests with an extract. In the town, a side of the block is 1,112 m. */
class RoadRequestTest {
  private static final String CORNERS = "two,20.01,0\nthree,20.01,0.01";
  private static final String TWO_TOWNS = Extracts.grids(11, 20, 21);

  @ParameterizedTest
  @CsvSource({
    "measure=distance, 0 1112; 3336 0",
    "measure=distance&direction=fromSites, 0 3336; 1112 0",
    "measure=distance&avoid=toll, 0 1112; 5560 0",
    "measure=distance&profile=foot, 0 1112; 1112 0",
    "profile=car, 0 133; 400 0",
    "profile=foot, 0 801; 801 0"
  })
  void tripsKeepToTheRulesOfTheRoad(String query, String expected) {
    assertThat(trips(town(query, CORNERS).read())).isEqualTo(expected);
  }

  @Test
  void aBikeIsSlowerThanACarAndFasterThanWalking() {
    Space space = town("profile=bike", CORNERS).read().task().problem().space();
    assertThat(space.distance(0, 1)).isBetween(140.0, 400.0);
    assertThat(space.distance(1, 0)).isGreaterThan(space.distance(0, 1)).isLessThan(801);
  }

  @Test
  void avoidingARoadTakesTheWayAroundIt() {
    String places = "two,20.01,0\nsix,20.03,0.01";
    double byMotorway = town("", places).read().task().problem().space().distance(0, 1);
    double byFerry = town("avoid=Motorway", places).read().task().problem().space().distance(0, 1);
    assertThat(byMotorway).isLessThan(300);
    assertThat(byFerry).isGreaterThan(1800);
    town("avoid=motorway,ferry", places).isRefused(422, "/points/1", "'six'", "maxSnap");
  }

  @Test
  void placesJoinAnEdgeWhereTheyAreAndMayShareASpot() {
    Request request =
        town("measure=distance", "low,20.0101,0.0025\nhigh,20.0099,0.0075\ntwin,20.0102,0.0075")
            .read();
    assertThat(trips(request)).isEqualTo("0 556 556; 3892 0 0; 3892 0 0");
    assertThat(coordinates(request)).startsWith(20.0101, 0.0025);
    assertThat(request.labels().unit()).isEqualTo("m");
    assertThat(details(request)).contains("by 15 m on average", "The farthest is 'twin', by 22 m");
  }

  @Test
  void noPlaceSnapsToAnIslandAMotorwayOrAFerry() {
    Request request =
        town("measure=distance", "island,20.004,0.007\nverge,20.013,0\nboat,20.012,0.01")
            .file("sites", "id,lon,lat\nthree,20.01,0.01")
            .read();
    assertThat(trips(request)).isEqualTo("667; 1112; 0");
  }

  @Test
  void aPlaceFarFromAnyRoadIsRefusedByNameOrLeftOut() {
    String places = "farm,19.98,0\n" + CORNERS;
    town("", places).isRefused(422, "/points/0", "'farm' is 2224 m", "'maxSnap' is 1000 m");
    assertThat(ids(town("maxSnap=3000", places).read().labels().points())).hasSize(3);
    Request skipped = town("badRows=skip", places).read();
    assertThat(ids(skipped.labels().points())).containsExactly("two", "three");
    assertThat(trips(skipped)).isEqualTo("0 133; 400 0");
    assertThat(details(skipped)).contains("'farm'");
  }

  @Test
  void placesInAnotherRegionAreToldSo() {
    town("", "oslo,10.7,59.9").isRefused(422, "lie outside the map", "longitude 20.000 to 20.030");
    town("", "swapped,0.005,20.005").isRefused(422, "look swapped");
  }

  @Test
  void aPointThatReachesTooFewSitesIsRefusedByNameOrLeftOut() {
    String places = "id,lon,lat\nalone,21,0\nwest,20,0\neast,20.01,0";
    request("/ftm?k=2&l=2")
        .file("roads", TWO_TOWNS)
        .file("points", places)
        .isRefused(422, "/points/0", "'alone'", "2 sites");
    Request skipped =
        request("/ftm?k=2&l=2&badRows=skip").file("roads", TWO_TOWNS).file("points", places).read();
    assertThat(trips(skipped)).isEqualTo("0 133; 133 0");
    assertThat(skipped.task().problem().space().sitesArePoints()).isTrue();
    assertThat(warnings(skipped)).doesNotContain("roads-apart");
    Request apart = request("/ftm?k=2&l=1").file("roads", TWO_TOWNS).file("points", places).read();
    assertThat(warnings(apart)).contains("roads-apart");
  }

  @Test
  void roadsMayCrossTheDateLine() {
    Request request =
        request("/ftm?k=1&l=1&measure=distance")
            .file("roads", Extracts.grids(4, 179.999))
            .file("points", "id,lon,lat\nwest,179.9995,0\neast,-179.9995,0")
            .read();
    assertThat(request.task().problem().space().distance(0, 1)).isCloseTo(111.2, within(0.1));
  }

  @Test
  void fieldsThatDoNotFitAreRefusedByName() {
    town("map=alps", CORNERS).isRefused(422, "'map' and 'roads'");
    town("avoid=tolls", CORNERS).isRefused(422, "/avoid", "Did you mean 'toll'");
    town("profile=boat", CORNERS).isRefused(422, "/profile");
    town("metric=euclidean", CORNERS).isRefused(422, "/metric");
    town("", CORNERS).file("edges", "from,to,length\na,b,1").isRefused(422, "'edges' and 'roads'");
    Requests.csv("map=alps", "lon,lat\n1,2\n3,4").isRefused(422, "/map", "no map 'alps'");
    Requests.csv("profile=car", "lon,lat\n1,2\n3,4").isRefused(422, "/profile");
    request("/ftm?k=1&l=1").file("roads", Extracts.TOWN).isRefused(422, "/points");
    request("/ftm?k=1&l=1")
        .file("roads", Extracts.grids(2, 20).replace("residential", "footway"))
        .file("points", "lon,lat\n20,0")
        .isRefused(422, "/roads", "profile=car");
  }

  @ParameterizedTest
  @FieldSource("io.holdfast.SharedRoads#EXTRACTS")
  void drivingTimesOnRealMapsAreGraphHoppers(String extract) throws IOException {
    assertThat(SharedRoads.shareThatAgrees(extract, false)).isEqualTo(1);
  }

  private static Requests town(String query, String places) {
    return request("/ftm?k=1&l=1" + (query.isEmpty() ? "" : "&" + query))
        .file("roads", Extracts.TOWN)
        .file("points", "id,lon,lat\n" + places);
  }

  /** The trips in whole seconds or metres, point by point. */
  private static String trips(Request request) {
    Space space = request.task().problem().space();
    return IntStream.range(0, space.pointCount())
        .mapToObj(
            point ->
                IntStream.range(0, space.siteCount())
                    .mapToObj(site -> Long.toString(Math.round(space.distance(point, site))))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }

  private static String details(Request request) {
    return request.labels().warnings().stream().map(Warning::detail).collect(Collectors.joining());
  }
}
