package io.holdfast.input.gis;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.warnings;
import static io.holdfast.input.gis.GisFiles.box;
import static io.holdfast.input.gis.GisFiles.geoPackage;
import static io.holdfast.input.gis.GisFiles.hole;
import static io.holdfast.input.gis.GisFiles.kml;
import static io.holdfast.input.gis.GisFiles.placemarks;
import static io.holdfast.input.gis.GisFiles.shapefile;
import static io.holdfast.input.gis.GisFiles.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.SharedData;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Request;
import io.holdfast.input.Requests;
import io.holdfast.input.gis.GisFiles.Feature;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
  private static final int ROUNDS = Integer.getInteger("holdfast.seeds", 250);
  private static final List<Feature> TWO =
      List.of(
          new Feature("Łódź", 5, new double[] {19.5, 51.75}),
          new Feature("Plot", 7, box(20, 50, 2), hole(20, 50, 1)));

  private static Requests post(String query, byte[] file) {
    return Requests.request("/ftm?k=1&l=1" + query).file("points", file);
  }

  private static byte[] write(String format, List<Feature> features) {
    return switch (format) {
      case "shp" -> zip(shapefile("data/Places", features, UTF_8));
      case "gpkg" -> geoPackage(4326, features);
      case "kml" -> kml(placemarks(features)).getBytes(UTF_8);
      default -> zip(Map.of("doc.kml", write("kml", features)));
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"shp", "gpkg", "kml", "kmz"})
  void anAreaStandsForItsCentroidAndAttributesAreColumns(String format) {
    for (int seed = 0; seed < 20; seed++) {
      var random = new Random(seed);
      List<Feature> features = new ArrayList<>();
      var expected = DoubleStream.builder();
      for (int i = random.nextInt(5); i >= 0; i--) {
        double x = 10 + random.nextDouble();
        double y = 50 + random.nextDouble();
        double side = random.nextDouble();
        int kind = random.nextInt(3);
        double[][] rings =
            kind == 0
                ? new double[][] {{x, y}}
                : Arrays.copyOf(new double[][] {box(x, y, side), hole(x, y, side / 2)}, kind);
        features.add(new Feature("Ort ä" + i, 1 + random.nextInt(999), rings));
        // A square without its lower left quarter balances at 7/12 of its side.
        double offset = side * new double[] {0, 0.5, 7.0 / 12}[kind];
        expected.add(x + offset).add(y + offset);
      }
      Request request = post("&weightColumn=people", write(format, features)).read();
      assertThat(coordinates(request))
          .as("seed %d", seed)
          .containsExactly(expected.build().toArray(), within(1e-9));
      assertThat(ids(request.labels().points()))
          .isEqualTo(features.stream().map(Feature::name).toList());
      assertThat(request.labels().weights())
          .containsExactly(features.stream().mapToDouble(Feature::people).toArray());
      assertThat(request.labels().unit()).isEqualTo("m");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shp", "dbf", "prj", "gpkg", "kml"})
  void aCutOrGarbledFileIsReadOrRefusedWithinItsMemory(String kind) {
    Map<String, byte[]> parts = shapefile("a", TWO, UTF_8);
    parts.put(
        "a.prj",
        "GEOGCS[\"a\",DATUM[\"b\",SPHEROID[\"c\",6378137,298.257]],PRIMEM[\"d\",0],UNIT[\"Degree\",0.0174532925199433]]"
            .getBytes(UTF_8));
    boolean zipped = parts.containsKey("a." + kind);
    byte[] sound = zipped ? parts.get("a." + kind) : write(kind, TWO);
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      byte[] bytes = garble(sound, new Random(seed * 0x9E3779B97F4A7C15L));
      var files = new TreeMap<>(parts);
      files.put("a." + kind, bytes);
      long[] reserved = {0};
      try {
        post("", zipped ? zip(files) : bytes).meter(more -> reserved[0] += more).read();
      } catch (InvalidInputException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
      assertThat(reserved[0]).as("seed %d", seed).isLessThan(20 << 20);
    }
    assertThat(refused).isPositive();
  }

  private static byte[] garble(byte[] sound, Random random) {
    byte[] bytes =
        random.nextInt(5) == 0 ? Arrays.copyOf(sound, random.nextInt(sound.length)) : sound.clone();
    for (int i = random.nextInt(4); i >= 0 && bytes.length > 0; i--) {
      int[] values = {0, 0x7f, 0xff, '9', 'E', random.nextInt(256)};
      bytes[random.nextInt(bytes.length)] = (byte) values[random.nextInt(values.length)];
    }
    return bytes;
  }

  @Test
  void aShapefilesDeletedRowsAreLeftOutAndItsEmptyShapesAreFaults() {
    var features =
        List.of(new Feature("", 1, new double[] {1, 1}), TWO.get(0), new Feature("Void", 1));
    byte[] file = zip(shapefile("a", features, UTF_8));
    post("", file).isRefused(422, "/points/1");
    Request request = post("&badRows=skip", file).read();
    assertThat(coordinates(request)).containsExactly(19.5, 51.75);
    assertThat(warnings(request)).contains("crs-assumed");
  }

  @ParameterizedTest
  @CsvSource({"1250, windows-1250", "ANSI 1250, windows-1250", "88592, ISO-8859-2", "65001, UTF-8"})
  void aCodePageFileNamesTheEncoding(String cpg, String charset) {
    Map<String, byte[]> files = shapefile("a", TWO, Charset.forName(charset));
    files.put("a.cpg", cpg.getBytes(UTF_8));
    assertThat(ids(post("", zip(files)).read().labels().points())).containsExactly("Łódź", "Plot");
  }

  @Test
  void shapesAndAttributesThatDifferInNumberAreRefused() {
    for (String ending : List.of("a.shp", "a.dbf")) {
      Map<String, byte[]> files = shapefile("a", TWO, UTF_8);
      files.put(ending, shapefile("a", TWO.subList(0, 1), UTF_8).get(ending));
      post("", zip(files)).isRefused(400, "do not belong together");
    }
  }

  @Test
  void oneOfSeveralLayersMustBeNamed() {
    Map<String, byte[]> files = shapefile("maps/Towns", TWO, UTF_8);
    files.putAll(shapefile("maps/plots", TWO.subList(1, 2), UTF_8));
    post("", zip(files)).isRefused(422, "/layer", "towns", "plots");
    Request both =
        post("&layer=Towns&siteLayer=plots", zip(files)).file("sites", zip(files)).read();
    assertThat(ids(both.labels().points())).hasSize(2);
    assertThat(ids(both.labels().sites())).containsExactly("Plot");
    post("&layer=other", write("gpkg", TWO)).isRefused(422, "/layer");
  }

  @Test
  void kmlFoldersAreAllReadUnlessOneIsNamed() {
    String folder = "<Folder><name>%s</name>%s</Folder>";
    byte[] file =
        kml(folder.formatted("Towns", placemarks(TWO.subList(0, 1)))
                + folder.formatted("Plots", placemarks(TWO.subList(1, 2)))
                + "<NetworkLink><Link><href>more.kml</href></Link></NetworkLink>")
            .getBytes(UTF_8);
    Request all = post("", file).read();
    assertThat(ids(all.labels().points())).hasSize(2);
    assertThat(warnings(all)).contains("links-not-followed");
    assertThat(ids(post("&layer=plots", file).read().labels().points())).containsExactly("Plot");
    post("&layer=Roads", file).isRefused(422, "Towns", "Plots");
  }

  @Test
  void kmlExpandsNoEntity() {
    String text =
        kml(placemarks(TWO).replace("Plot", "&x;"))
            .replace("<kml", "<!DOCTYPE kml [<!ENTITY x 'y'>]><kml");
    post("", text.getBytes(UTF_8)).isRefused(400, "DOCTYPE");
  }

  @Test
  void aGeoPackageRunsNoViewAndComputesNoColumn() {
    String endless =
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT %s FROM n";
    post(
            "",
            geoPackage(
                4326,
                TWO,
                "DROP TABLE places",
                "CREATE VIEW places AS " + endless.formatted("i AS geom")))
        .isRefused(415, "view");
    post(
            "",
            geoPackage(
                4326,
                TWO,
                "DROP TABLE gpkg_geometry_columns",
                "CREATE VIEW gpkg_geometry_columns AS "
                    + endless.formatted("i table_name, i column_name, i srs_id")))
        .isRefused(415, "no GeoPackage");
    byte[] computed = geoPackage(4326, TWO, "ALTER TABLE places ADD twice AS (2 * PEOPLE)");
    post("&weightColumn=twice", computed).isRefused(422, "no column 'twice'");
  }

  @Test
  void aLayersGeometryCountsBeforeAttributesThatLookLikePositions() {
    byte[] file =
        geoPackage(
            4326,
            TWO.subList(0, 1),
            "ALTER TABLE places ADD lat DEFAULT 1",
            "ALTER TABLE places ADD lon DEFAULT 2");
    assertThat(coordinates(post("", file).read())).containsExactly(19.5, 51.75);
  }

  @ParameterizedTest
  @CsvSource({
    "NY8_utm18.zip, POP8",
    "SohoPeople.zip, Count",
    "boston_tracts.gpkg, POP",
    "buildings.gpkg,",
    "naturalearth_cities.zip,",
    "nycounties.geojson, pop",
    "olinda1.zip, V014",
    "top_peaks.kml,"
  })
  void realFilesLieWithinTenMetresOfWhereGdalPutsThem(String name, String weight)
      throws IOException {
    byte[] file = Files.readAllBytes(SharedData.path("data/gis/" + name));
    List<String> rows = Files.readAllLines(SharedData.path("data/gis/" + name + ".expected.csv"));
    Request request = post(weight == null ? "" : "&weightColumn=" + weight, file).read();
    double[] lonLat = coordinates(request);
    assertThat(lonLat).hasSize(2 * (rows.size() - 1));
    assertThat(warnings(request)).doesNotContain("datum-shift-unknown", "outside-crs-area");
    for (int i = 0; i < rows.size() - 1; i++) {
      String[] cells = rows.get(i + 1).split(",", -1);
      double north = lonLat[2 * i + 1] - Double.parseDouble(cells[2]);
      double east =
          (lonLat[2 * i] - Double.parseDouble(cells[1]))
              * Math.cos(Math.toRadians(lonLat[2 * i + 1]));
      assertThat(111_200 * Math.hypot(east, north)).as("row %d", i).isLessThan(10);
      assertThat(request.labels().weight(i))
          .isEqualTo(weight == null ? 1 : Double.parseDouble(cells[3]));
    }
  }
}
