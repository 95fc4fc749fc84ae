package io.holdfast.input.columns;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.input.Request;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvPointsTest {
  private static final String TOWNS =
      "name,lat,lon,weight\nKöln,50.94,6.96,1084831\nMünchen,48.14,11.58,1512.5\n";

  private static void assertTowns(Request read) {
    assertThat(ids(read.labels().points())).containsExactly("Köln", "München");
    assertThat(coordinates(read))
        .containsExactly(new double[] {6.96, 50.94, 11.58, 48.14}, within(1e-9));
    assertThat(read.labels().weights()).containsExactly(1_084_831, 1512.5);
    assertThat(read.labels().geographic()).isTrue();
  }

  static Stream<String> spellings() {
    String german = "name;lat;lon;weight\nKöln;50,94;6,96;1.084.831\nMünchen;48,14;11,58;1.512,5\n";
    return Stream.of(
        TOWNS,
        german,
        "sep=;\r\n" + german,
        "\ufeff\"sep=,\"\n" + TOWNS,
        TOWNS.replace(',', '\t'),
        TOWNS.replace(',', '|'),
        TOWNS.replace(",", "   "),
        TOWNS.replace(",", " , "),
        TOWNS.replace("\n", "\r"),
        TOWNS.replace("\n", "\r\n") + "\u001a",
        TOWNS.strip(),
        TOWNS.replace("weight\n", "weight\n,degrees_north,degrees_east,persons\n"),
        TOWNS.replace("50.94", "５０．９４").replace("1084831", "１，０８４，８３１"),
        TOWNS.replace("lat,lon", "緯度,経度"),
        "name,WKT,weight\nKöln,\"POLYGON ((6.95 50.93, 6.97 50.93, 6.97 50.95, 6.95 50.95, 6.95 50.93))\",1084831\nMünchen,POINT (11.58 48.14),1512.5\n",
        TOWNS.replace("\n", ",,\n"),
        TOWNS.replace("\n", "\n\n,,,\n"),
        TOWNS.replaceAll("[^,\n]+", "\"$0\""),
        "\ufeff" + TOWNS.replaceAll("[^,\n]+", " \"$0\" "),
        "Towns of the west, by size\nAs of:,2024\n\n" + TOWNS,
        "Towns;;;\n;;;\n" + german,
        "# exported\n" + TOWNS + "# end\n",
        TOWNS + "Total,,,1086343.5\nSource: our own\n",
        TOWNS.replace("München", "name,lat,lon,weight\nMünchen"),
        TOWNS.replace("name,lat,lon,weight", "NAME,Latitude (°),LNG, Weight "),
        TOWNS.replace("lat,lon", "stop_lat,stop_lon"),
        TOWNS.replace("lat,lon", "Breite,Länge"),
        TOWNS.replace("1084831", "\"1,084,831\""),
        TOWNS.replace("1084831", "1\u00a0084\u00a0831"),
        TOWNS.replace("1084831", "1'084'831"),
        german.replace("1.512,5", "1 512,500"),
        TOWNS + "Total,99.08,18.54,1086343.5\n",
        TOWNS.replace("1084831", "\"10,84,831\""),
        TOWNS.replace("1084831", "1.084831E+06"),
        "weight,LAENGE,name,BREITE\n1084831,\"6,96\",Köln,\"50,94\"\n1512.5,+11.58,München,48.14\n",
        "name,lat,lon,weight\nKöln,50°56'24\"N,E 6° 57.6',1084831\nMünchen,48 08 24 N,11:34:48,1512.5\n",
        "name,WKT,weight\nKöln,POINT (6.96 50.94),1084831\nMünchen,SRID=4326;Point Z (11.58 48.14 519),1512.5\n",
        "name;Geo Point;weight\nKöln;50.94, 6.96;1084831\nMünchen;11.58E, 48.14N;1512.5\n",
        "name,lon_lat,weight\nKöln,\"(6.96, 50.94)\",1084831\nMünchen,\"11.58,48.14\",1512.5\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameTowns(String text) {
    assertTowns(csv("", text).read());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-16,false",
    "x-UTF-16LE-BOM,false",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "X-UTF-32LE-BOM,false",
    "windows-1252,true",
    "IBM850,true",
    "x-MacRoman,true"
  })
  void everyEncodingGivesTheSameTownsAndAGuessIsAnnounced(String charset, boolean guessed) {
    Request read =
        request("/ftm?k=1&l=1")
            .body("text/csv; charset=utf-8", TOWNS.getBytes(Charset.forName(charset)))
            .read();
    assertTowns(read);
    assertThat(warnings(read).contains("charset-guessed")).isEqualTo(guessed);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250,'',Łódź Gdańsk Białystok Wrocław",
    "windows-1251,'',Москва Новосибирск Екатеринбург Казань Нижний Новгород",
    "Shift_JIS,'',東京都ひがしまち 大阪市なんば さいたま市 いわき市",
    "ISO-8859-9,charset=iso-8859-9,Muğla"
  })
  void otherCodePagesAreDetectedOrNamed(String charset, String query, String name) {
    Request read =
        request("/ftm?k=1&l=1&" + query)
            .body("text/csv", ("id,x,y\n" + name + ",1,2\n").getBytes(Charset.forName(charset)))
            .read();
    assertThat(ids(read.labels().points())).containsExactly(name);
  }

  @Test
  void aStrayByteDoesNotTurnUtf8IntoACodePage() {
    byte[] bytes = TOWNS.replace("name", "# ?\nname").getBytes(UTF_8);
    bytes[2] = (byte) 0x92;
    Request read = request("/ftm?k=1&l=1").body("text/csv", bytes).read();
    assertTowns(read);
    assertThat(warnings(read)).contains("stray-bytes");
  }

  @Test
  void placesCalledTotalAreKept() {
    assertThat(coordinates(csv("", "brand,x,y\nTotal,1,2\nOther,3,4\nTotal,5,6\n").read()))
        .containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void aWrongCharsetIsRefused() {
    request("/ftm?k=1&l=1&charset=utf-8")
        .body("text/csv", TOWNS.getBytes(ISO_8859_1))
        .isRefused(400, "'charset'");
    csv("charset=klingon", TOWNS).isRefused(422, "/charset");
  }

  @Test
  void theResultSaysWhichColumnsAndLinesWereUsed() {
    Request read =
        csv(
                "weightColumn=POP&zoneColumn=grid",
                "Title\ncode,Y,X,pop,grid,l\n007,1,2,5,n,\n=\"08\",3,4,0,,1\n")
            .read();
    assertThat(ids(read.labels().points())).containsExactly("007", "08");
    assertThat(read.labels().columns())
        .isEqualTo(
            Map.of(
                "points",
                Map.of(
                    "id", "code", "x", "X", "y", "Y", "weight", "pop", "zone", "grid", "l", "l")));
    assertThat(read.labels().warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.detail()).contains("line 1 ('Title')"));
  }

  @Test
  void aPopulationIsNoWeightUnlessNamed() {
    Request read = csv("", TOWNS.replace("weight", "population")).read();
    assertThat(read.labels().weights()).isNull();
    assertThat(warnings(read)).containsExactly("weights-not-named");
  }

  @Test
  void repeatedNamesFailOnlyWhenNamedAsTheId() {
    String twins = "city,x,y\nSalem,0,0\nSalem,1,1\n";
    Request read = csv("", twins).read();
    assertThat(ids(read.labels().points())).containsExactly("0", "1");
    assertThat(warnings(read)).containsExactly("ids-are-indices");
    csv("idColumn=city", twins).isRefused(422, "/points/1: Line 3", "line 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | x;y;weight/1,5;2;1.234 | 1234", "'' | x;y;weight/1.5;2;1.234 | 1.234",
            "'' | x,y,weight/1,2,1.234 | 1.234",
        "'' | lat;lon;weight/50,123;7,123;1.234 | 1234", "'' | x,y,weight/1.5,2,\"1,234\" | 1234",
            "'' | x;y;weight/1;2;1,234/1;2;0,5 | 1.234",
        "decimal=comma | x;y;weight/1;2;1.234 | 1234", "decimal=point | x;y;weight/1;2;1,234 | 1234"
      })
  void aMarkBeforeThreeDigitsIsSettledByTheOtherNumbersOrTheCaller(
      String query, String text, double weight) {
    assertThat(csv(query, text.replace('/', '\n')).read().labels().weight(0)).isEqualTo(weight);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `` | x;y;weight/1;2;1.234 | decimal=point or decimal=comma
      `` | x,y,weight/1,2,"1,234" | /decimal
      decimal=point | x;y/1,5;2 | Line 2: '1,5'
      `` | name,lat,lon/a,50,94,6,96 | Line 2: It has 5 cells
      `` | name,lat,lon/a,1,2/b,,/c,1,2 | /points/1: Line 3: The column 'lon' is blank
      `` | name,lat,lon/a,1,2/Total,,/c,1,2 | Line 3
      `` | name,lat,lon/a,1,2/b,, | Line 3
      `` | x,y,weight/1,2,/1,2,3 | Line 2: The column 'weight' is blank
      `` | x,y,weight/1,2,12 kg | '12 kg' in column 'weight'
      `` | x,y/1,NaN | 'NaN'
      `` | x,y/1,2d | '2d'
      `` | lat,lon/151.2,-33.9 | swap
      `` | lat,lon/7 E,50 N | swapped
      `` | lat,lon/23.5-,46.6- | is no angle
      `` | lat,lon/50 N,7 O | Write E or W
      `` | lat,lon/50°75',7 | is no angle
      `` | lat,lon/5700000,400000 | metric=euclidean
      `` | start_lat,start_lon,end_lat,end_lon/1,2,3,4 | /latColumn
      `` | a,b,c/q,1,2 | The columns are: 'a', 'b', 'c'
      `` | 1,10,20/2,30,40 | by their numbers
      `` | wkt,a/"POLYGON ((0 0, 1",1 | is no position
      `` | x,y | There are no points
      weightColumn=popp | x,y,pop/1,2,3 | Did you mean 'pop'
      latColumn=a&xColumn=b | a,b/1,2 | two ways
      """)
  void whatIsAmbiguousOrWrongIsRefusedWithItsCause(String query, String text, String mention) {
    csv(query, text.replace('/', '\n')).isRefused(422, mention);
  }

  @Test
  void aQuoteThatIsNeverClosedSwallowsNoRows() {
    csv("", "x,y,name\n1,2,a\n3,4,\"b\n5,6,c\n").isRefused(400, "line 3");
  }

  @Test
  void columnsWithoutAHeaderGoByNumber() {
    assertThat(coordinates(csv("latColumn=2&lonColumn=3&idColumn=1", "a,50,7\nb,51,8\n").read()))
        .containsExactly(7, 50, 8, 51);
    Request bare = csv("", "1,2\n3,4\n").read();
    assertThat(coordinates(bare)).containsExactly(1, 2, 3, 4);
    assertThat(warnings(bare)).containsExactly("no-header");
  }

  @Test
  void anyNumberOfColumnsMayBeCoordinates() {
    assertThat(coordinates(csv("coordinateColumns=c,a,b", "a,b,c,d\n1,2,3,4\n").read()))
        .containsExactly(3, 1, 2);
    assertThat(coordinates(csv("", "x,y,z\n1,2,3\n").read())).containsExactly(1, 2, 3);
  }

  @Test
  void southAndWestAreNegative() {
    assertThat(coordinates(csv("", "lat,lon\n33°30'S,70.5 W\n-0°30',−0.25\n").read()))
        .containsExactly(-70.5, -33.5, -0.25, -0.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,NS,lon,EW\n33.5,S,70.5,W\n",
        "Lat (°S),Lon (°W)\n33.5,70.5\n",
        "lat_south,lon_west\n33.5,70.5\n"
      })
  void aHemisphereMayStandInTheNextColumnOrInTheName(String text) {
    assertThat(coordinates(csv("", text).read())).containsExactly(-70.5, -33.5);
  }

  @Test
  void aStrayDelimiterIsCaughtEvenIfItOnlyPushesOutABlank() {
    csv("", "name,x,y,note\na,1,2,\nb,5,1,2,\n").isRefused(422, "Line 3: It has 5 cells");
  }

  @Test
  void degreesCalledXAndYAreSuspected() {
    String gis = "X,Y\n6.9603,50.9375\n11.5820,48.1351\n13.4050,52.5200\n";
    assertThat(warnings(csv("", gis).read())).containsExactly("looks-geographic");
    assertThat(csv("metric=haversine", gis).read().labels().geographic()).isTrue();
  }
}
