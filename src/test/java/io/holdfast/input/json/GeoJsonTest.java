package io.holdfast.input.json;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.json;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.input.Request;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoJsonTest {
  private static String feature(String coordinates, String properties) {
    return "{'type':'Feature','geometry':{'coordinates':"
        + coordinates
        + ",'type':'Point'},'properties':"
        + properties
        + "}";
  }

  private static String collection(String members, String... features) {
    return "{'features':["
        + String.join(",", features)
        + "],"
        + members
        + "'type':'FeatureCollection'}";
  }

  @Test
  void propertiesGiveIdWeightAndZoneAndAltitudeIsIgnored() {
    String layer =
        collection(
            "'bbox':[0,0,1,1],",
            feature("[7.1,50.7,60]", "{'id':'007','weight':2,'zone':'n','other':[{}]}"),
            feature("[6.9,50.9]", "null").replace("{'type'", "{'id':12,'type'"));
    for (Request read :
        List.of(
            json("/ftm?k=1&l=1", layer).read(),
            json("/ftm", "{'points':" + layer + ",'k':1,'l':1}").read())) {
      assertThat(coordinates(read)).containsExactly(7.1, 50.7, 6.9, 50.9);
      assertThat(ids(read.labels().points())).containsExactly("007", "12");
      assertThat(read.labels().weights()).containsExactly(2, 1);
      assertThat(read.labels().zone(0)).isEqualTo("n");
      assertThat(read.labels().unit()).isEqualTo("m");
      assertThat(warnings(read)).containsExactly("missing-weights");
    }
  }

  @Test
  void parametersNameOtherProperties() {
    String layer = collection("", feature("[7.1,50.7]", "{'station':'A','POP':'12','weight':3}"));
    Request read = json("/ftm?k=1&l=1&idColumn=station&weightColumn=pop", layer).read();
    assertThat(read.labels().weights()).containsExactly(12);
    assertThat(read.labels().columns())
        .isEqualTo(Map.of("points", Map.of("id", "station", "label", "station", "weight", "POP")));
    json("/ftm?k=1&l=1&weightColumn=people", layer)
        .isRefused(422, "/weightColumn", "'station', 'POP'");
  }

  @Test
  void theExactSpellingOfAPropertyBeatsAnotherCase() {
    Request read =
        json(
                "/ftm?k=1&l=1",
                collection(
                    "",
                    feature("[7.1,50.7]", "{'ID':1,'id':'a','weight':2,'WEIGHT':3,'L':'long'}")))
            .read();
    assertThat(read.labels().points().id(0)).isEqualTo("a");
    assertThat(read.labels().weights()).containsExactly(2);
  }

  @Test
  void aProjectedLayerIsConvertedUnlessItIsMeasuredOnThePlane() {
    String layer =
        collection(
            "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::25832'}},",
            feature("[400000,5700000]", "{}"),
            feature("[400003,5700004]", "{}"));
    Request converted = json("/ftm?k=1&l=1", layer).read();
    assertThat(converted.labels().geographic()).isTrue();
    assertThat(converted.task().problem().space().distance(0, 1)).isCloseTo(5, within(0.03));
    Request read = json("/ftm?k=1&l=1&metric=euclidean", layer).read();
    assertThat(distances(read)).isEqualTo("0 5; 5 0");
    assertThat(read.labels().geographic()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'type':'MultiPoint','coordinates':[[7,50]] | 7 | 50 | false
      'type':'MultiPoint','coordinates':[[7,50],[9,52]] | 8 | 51 | true
      'type':'LineString','coordinates':[[7,50],[8,50],[11,50]] | 9 | 50 | true
      'coordinates':[[[7,50],[9,50]],[[7,52],[9,52]]],'type':'MultiLineString' | 8 | 51 | true
      'coordinates':[[[7,50],[10,50],[7,53],[7,50]]],'type':'Polygon' | 8 | 51 | false
      'type':'Polygon','coordinates':[[[7,50,9],[7,53,9],[10,50,9]]] | 8 | 51 | false
      'type':'Polygon','coordinates':[[[6,48],[10,48],[10,52],[6,52]],[[6,48],[8,48],[8,52],[6,52]]] | 9 | 50 | false
      'type':'MultiPolygon','coordinates':[[[[6,50],[7,50],[7,51],[6,51]]],[],[[[9,50],[12,50],[12,51],[9,51]]]] | 9.5 | 50.5 | false
      'geometries':[{'type':'Point','coordinates':[1,2]},{'type':'Polygon','coordinates':[[[7,50],[10,50],[7,53]]]}],'type':'GeometryCollection' | 8 | 51 | false
      'type':'Point','coordinates':['7.5','50'] | 7.5 | 50 | false
      """)
  void aGeometryStandsForItsCentroid(String members, double lon, double lat, boolean warns) {
    Request read = json("/ftm?k=1&l=1", collection("", "{'geometry':{" + members + "}}")).read();
    assertThat(coordinates(read)).containsExactly(new double[] {lon, lat}, within(1e-9));
    assertThat(warnings(read).contains("lines-as-places")).isEqualTo(warns);
  }

  @Test
  void anIdLikePropertyGivesTheIdsIfItsValuesAreDistinct() {
    String layer =
        collection(
            "",
            feature("[8.5,47.3]", "{'OBJECTID':1,'state_id':'CA','GEOID10':'0601','NAME10':'Ash'}"),
            feature(
                "[8.6,47.3]", "{'OBJECTID':2,'state_id':'CA','GEOID10':'0602','NAME10':'Elm'}"));
    Request read = json("/ftm?k=1&l=1", layer).read();
    assertThat(ids(read.labels().points())).containsExactly("0601", "0602");
    assertThat(read.labels().points().label(1)).isEqualTo("Elm");
    assertThat(ids(json("/ftm?k=1&l=1", layer.replace("0602", "0601")).read().labels().points()))
        .containsExactly("1", "2");
    assertThat(json("/ftm?k=1&l=1&required=0", layer).read().task().problem().required())
        .as("a request that names places by index keeps working")
        .containsExactly(0);
  }

  @Test
  void aLayersOwnMembersAreNoFieldsButItsOptionsAre() {
    String layer =
        collection("'layer':'stops','start':3,'options':{'k':1,'l':1},", feature("[7,50]", "{}"));
    assertThat(json("/ftm", layer).read().task().problem().k()).isEqualTo(1);
    json("/ftm?k=2&l=1", layer).isRefused(422, "k = 2 is more than the 1 site");
  }

  @Test
  void aFeatureThatCannotBeUsedIsToldWhatToDo() {
    json("/ftm?k=1&l=1", collection("", feature("[[0,0],[1,1]]", "{}").replace("Point", "Polygon")))
        .isRefused(422, "/points/features/0/geometry", "Polygon", "3 deep");
    json("/ftm?k=1&l=1", collection("", feature("[0,0]", "{}").replace("Point", "Circle")))
        .isRefused(422, "/points/features/0/geometry", "Circle");
    json("/ftm?k=1&l=1", collection("", "{'type':'Feature','geometry':null}"))
        .isRefused(422, "/points/features/0", "no position");
    json("/ftm?k=1&l=1", collection("", feature("[7,'north']", "{}")))
        .isRefused(422, "two numbers");
    json("/ftm?k=1&l=1", collection("", feature("[7,50]", "{'weight':true}")))
        .isRefused(422, "/points/features/0/properties/weight");
    json("/ftm?k=1&l=1", feature("[7,50]", "{}")).isRefused(422, "FeatureCollection");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "13.4,52.5 10.0,53.6 11.6,48.1 7.0,50.9",
        "-74.0,40.7 -71.1,42.4 -75.2,40.0",
        "77.2,28.6 72.9,19.1 88.4,22.6",
        "-0.1,51.5 -2.2,53.5 -3.2,55.9"
      })
  void aSwapWithinRangeIsSuspectedAloud(String cities) {
    Function<String, List<String>> warningsOf =
        order ->
            warnings(
                json(
                        "/ftm?k=1&l=1",
                        collection(
                            "",
                            Arrays.stream(cities.split(" ", -1))
                                .map(city -> feature(city.replaceFirst("(.*),(.*)", order), "{}"))
                                .toArray(String[]::new)))
                    .read());
    assertThat(warningsOf.apply("[$1,$2]")).isEmpty();
    assertThat(warningsOf.apply("[$2,$1]")).containsExactly("lat-lon-swapped");
  }
}
