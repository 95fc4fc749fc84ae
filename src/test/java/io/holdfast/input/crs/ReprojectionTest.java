package io.holdfast.input.crs;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.input.Request;
import io.holdfast.input.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReprojectionTest {
  private static final String NAD27 =
      "GEOGCS[\"GCS_North_American_1927\",DATUM[\"D_North_American_1927\",SPHEROID[\"Clarke_1866\",6378206.4,294.9786982]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
  private static final String LAMBERT_II =
      "PROJCS[\"NTF_Paris_Lambert_Zone_II\",GEOGCS[\"GCS_NTF_Paris\",DATUM[\"D_NTF\",SPHEROID[\"Clarke_1880_IGN\",6378249.2,293.4660212936265]],PRIMEM[\"Paris\",2.337229166666667],UNIT[\"Grad\",0.01570796326794897]],PROJECTION[\"Lambert_Conformal_Conic\"],PARAMETER[\"False_Easting\",600000.0],PARAMETER[\"False_Northing\",2200000.0],PARAMETER[\"Central_Meridian\",0.0],PARAMETER[\"Standard_Parallel_1\",52.0],PARAMETER[\"Scale_Factor\",0.99987742],PARAMETER[\"Latitude_Of_Origin\",52.0],UNIT[\"Meter\",1.0]]";

  /** A GeoJSON point in a system that it names. */
  private static String layer(String system, double x, double y) {
    return "{\"type\":\"FeatureCollection\",\"crs\":{\"properties\":{\"name\":\"%s\"}},\"features\":[{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[%s,%s]}}]}"
        .formatted(system.replace("\"", "\\\""), x, y);
  }

  private static Requests post(String query, String points) {
    return Requests.request("/ftm?k=1&l=1" + query).file("points", points);
  }

  /** Each position is its system's origin, whose place is part of the system's definition. */
  @ParameterizedTest
  @CsvSource({
    "EPSG:32633, 500000, 0, 15, 0",
    "3035, 4321000, 3210000, 10, 52",
    "urn:ogc:def:crs:EPSG::28992, 155000, 463000, 5.38721, 52.15517",
    "http://www.opengis.net/def/crs/EPSG/0/2056, 2600000, 1200000, 7.43863, 46.95108",
    "ESRI:102100, 0, 0, 0, 0",
    "EPSG:4326, 3, 4, 3, 4"
  })
  void crsTurnsXAndYIntoLongitudeAndLatitude(String crs, int x, int y, double lon, double lat) {
    Request request = post("&crs=" + crs, "id,x,y\na,%d,%d\n".formatted(x, y)).read();
    assertThat(coordinates(request)).containsExactly(new double[] {lon, lat}, within(2e-5));
    assertThat(request.labels().unit()).isEqualTo("m");
  }

  @Test
  void esriNamesGiveWhatTheRegisterGives() {
    assertThat(coordinates(post("", layer(NAD27, -71.1, 42.3)).read()))
        .containsExactly(
            coordinates(post("", layer("EPSG:4267", -71.1, 42.3)).read()), within(1e-7))
        .doesNotContain(-71.1);
    assertThat(coordinates(post("", layer(LAMBERT_II, 6e5, 2428e3)).read()))
        .containsExactly(
            coordinates(post("", layer("EPSG:27572", 6e5, 2428e3)).read()), within(1e-5));
  }

  @Test
  void anUnknownDatumIsSaidAndCrsSettlesIt() {
    String file = layer(NAD27.replace("North_American_1927", "Local"), -71.1, 42.3);
    Request guessed = post("", file).read();
    assertThat(warnings(guessed)).contains("datum-shift-unknown");
    assertThat(coordinates(guessed)).containsExactly(new double[] {-71.1, 42.3}, within(1e-9));
    Request settled = post("&crs=EPSG:4267", file).read();
    assertThat(warnings(settled)).doesNotContain("datum-shift-unknown");
    assertThat(coordinates(settled)[0]).isBetween(-71.0996, -71.0993);
  }

  @Test
  void crsServesOnlyTheFileThatNamesNoSystem() {
    Request request =
        post("&crs=EPSG:32633", "id,lat,lon\na,1,15\n")
            .file("sites", "id,x,y\nb,500000,0\n")
            .read();
    assertThat(coordinates(request)).containsExactly(15, 1);
    assertThat(request.labels().sites().coordinates())
        .containsExactly(new double[] {15, 0}, within(1e-9));
    post("&crs=EPSG:32632", layer("EPSG:32633", 5e5, 0)).isRefused(422, "/crs", "of their own");
    post("&crs=EPSG:32633", "id,lat,lon\na,1,15\n").isRefused(422, "/crs", "no meaning");
  }

  @Test
  void aPlanarMetricKeepsTheProjectionAndBringsOtherFilesIntoIt() {
    Request request =
        post("&metric=euclidean", layer("EPSG:32633", 500300, 400))
            .file("sites", "id,lat,lon\nb,0,15\n")
            .read();
    assertThat(coordinates(request)).containsExactly(500300, 400);
    assertThat(request.task().problem().space().distance(0, 0)).isCloseTo(500, within(1e-3));
  }

  @Test
  void aSystemThatCannotBeConvertedIsRefusedUnlessTheMetricIsPlanar() {
    String file = layer("EPSG:999999", 3, 4);
    post("", file).isRefused(422, "'crs'", "metric=euclidean");
    assertThat(coordinates(post("&metric=euclidean", file).read())).containsExactly(3, 4);
    post("&crs=British", "id,x,y\na,1,2\n").isRefused(422, "/crs", "EPSG");
  }

  @Test
  void aDefinitionThatNamesAFileIsNotRead() {
    assertThat(CoordinateSystem.of(LAMBERT_II.replace("0.99987742", "\"grid.gsb\""))).isNull();
  }

  @Test
  void swappedAxesAreNoticed() {
    assertThat(warnings(post("&crs=EPSG:31467", "id,x,y\na,5540000,3500000\n").read()))
        .contains("outside-crs-area");
  }

  @Test
  void anAreaInACellStandsForItsCentroid() {
    assertThat(Outline.centroidOfWkt("POLYGON ((0 0, 4 0, 4 2, 0 2))")).containsExactly(2, 1);
    assertThat(Outline.centroidOfWkt("POLYGON EMPTY")).isNull();
    assertThat(Outline.centroidOfWkt("GEOMETRYCOLLECTION (".repeat(100_000))).isNull();
  }
}
