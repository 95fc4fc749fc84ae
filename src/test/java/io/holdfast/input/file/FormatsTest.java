package io.holdfast.input.file;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.Request;
import io.holdfast.input.Workbooks;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final String CURL = "application/x-www-form-urlencoded";

  @ParameterizedTest
  @ValueSource(strings = {"x,y\n1,2\n", " {\"points\":[[1,2]]}", "[[1,2]]", "[x],[y]\n1,2\n"})
  void aBodyWithCurlsDefaultTypeIsSniffed(String body) {
    assertThat(coordinates(request("/ftm?k=1&l=1").body(CURL, body.getBytes(UTF_8)).read()))
        .containsExactly(1, 2);
  }

  @Test
  void aFileThatLostItsLineEndsIsToldOfDataBinary() {
    request("/ftm?k=1&l=1").body(CURL, "x,y1,23,4".getBytes(UTF_8)).isRefused(415, "--data-binary");
    csv("", "name,lat,lonBonn,50.7,7.1Köln,50.9,6.9").isRefused(422, "--data-binary");
  }

  @Test
  void anUnknownTypeIsRefused() {
    request("/ftm")
        .body("application/xml", "{}".getBytes(UTF_8))
        .isRefused(415, "application/xml", "text/csv");
  }

  @Test
  void formatsThatAreNotReadAreToldWhatToDo() {
    Map<String, String> advice =
        Map.of(
            "\0\0'\n\0\0",
            "zip file",
            "ÐÏ\u0011à¡±",
            ".xlsx",
            "\u001f\u008b\b",
            "Content-Encoding",
            "<?xml?><gpx/>",
            "GPX",
            "\3\1\2\1\0\0\0\1\1",
            "binary");
    advice.forEach(
        (start, mention) ->
            request("/ftm").file("points", start.getBytes(ISO_8859_1)).isRefused(415, mention));

    request("/ftm").body(CURL, Workbooks.zip(Map.of("towns.csv", ""))).isRefused(415, "Unpack");
    request("/ftm").body(CURL, Workbooks.zip(Map.of("content.xml", ""))).isRefused(415, ".ods");
  }

  @Test
  void jsonMayBeInUtf16OrANamedCodePage() {
    String body = "{\"points\":[{\"id\":\"Köln\",\"x\":1,\"y\":2}]}";
    for (String charset : List.of("UTF-16", "UTF-16LE")) {
      assertThat(
              request("/ftm?k=1&l=1")
                  .body(CURL, body.getBytes(Charset.forName(charset)))
                  .read()
                  .labels()
                  .points()
                  .id(0))
          .isEqualTo("Köln");
    }
    request("/ftm?k=1&l=1")
        .body("application/json", body.getBytes(ISO_8859_1))
        .isRefused(400, "'charset'");
    assertThat(
            request("/ftm?k=1&l=1&charset=latin1")
                .body("application/json", body.getBytes(ISO_8859_1))
                .read()
                .labels()
                .points()
                .id(0))
        .isEqualTo("Köln");
  }

  @Test
  void aWorkbookKeepsItsNumbersAndTheZerosOfItsIds() {
    byte[] book =
        Workbooks.xlsx(
            "Blank",
            "",
            "Cover",
            "Read me first/Year,2024",
            "Towns",
            "Our towns//id,lat,lon,weight/#1067,51.05,13.74,1.234/B,52.52,13.4,=7");
    Request read = request("/ftm?k=1&l=1").body(CURL, book).read();
    assertThat(ids(read.labels().points())).containsExactly("01067", "B");
    assertThat(coordinates(read)).containsExactly(13.74, 51.05, 13.4, 52.52);
    assertThat(read.labels().weights()).containsExactly(1.234, 7);
  }

  @Test
  void aSheetIsChosenByTheCallerOrByThePartsName() {
    byte[] book =
        Workbooks.xlsx(
            "Matrix", ",a,b/a,,1/b,2", "Points", "id,weight/b,5/a,6", "Other", "x,y/1,2");
    Request read = request("/ftm?k=1&l=1").file("points", book).file("matrix", book).read();
    assertThat(distances(read)).isEqualTo("0 2; 1 0");
    assertThat(warnings(read)).contains("sheet-assumed");
    assertThat(coordinates(request("/ftm?k=1&l=1&sheet=other").body(CURL, book).read()))
        .containsExactly(1, 2);
    request("/ftm?k=1&l=1&sheet=x").body(CURL, book).isRefused(422, "'Matrix', 'Points', 'Other'");
    request("/ftm?k=1&l=1").body(CURL, Arrays.copyOf(book, 200)).isRefused(400, "damaged");
  }

  @Test
  void aWorkbookCannotTakeMemoryThatWasNotReserved() {
    Map<String, String> files = Workbooks.files("Towns", "x,y/1,2");
    files.replaceAll((name, xml) -> xml.replace("r='B2'", "r='ZZZZZZ2'"));
    request("/ftm?k=1&l=1").body(CURL, Workbooks.zip(files)).isRefused(400, "damaged");
    long[] reserved = {0};
    byte[] book = Workbooks.xlsx("Towns", "x,y,note/1,2," + "a".repeat(1_000_000));
    request("/ftm?k=1&l=1").body(CURL, book).meter(bytes -> reserved[0] += bytes).read();
    assertThat(reserved[0]).isGreaterThan(4_000_000);
  }

  @Test
  void aFormMixesFilesFieldsAndOptions() {
    Request read =
        request("/ftc?l=1")
            .file("points", "code;E;N\np;0;0\n")
            .file("sites", "store,x,y,grid\ns,3,4,a\nt,6,8,b\n")
            .field("matrix", "")
            .field("k", "2")
            .field("seed", "")
            .field("required", "t")
            .field("required", "s")
            .field(
                "options",
                "{\"xColumn\":\"E\",\"yColumn\":\"N\",\"siteIdColumn\":\"store\",\"zoneColumn\":\"grid\"}")
            .read();
    assertThat(distances(read)).isEqualTo("5 10");
    assertThat(read.task().problem().required()).containsExactly(1, 0);
    assertThat(read.labels().zoneNames()).containsExactly("a", "b");
  }

  @Test
  void aFormsPartsMustBeKnownAndGivenOnce() {
    request("/ftm?k=1&l=1").file("file", "x,y\n1,2").isRefused(400, "points=@");
    request("/ftm?k=1&l=1")
        .file("points", "x,y\n1,2")
        .file("points", "x,y\n1,2")
        .isRefused(400, "/points");
    request("/ftm?k=1&l=1").file("points", "x,y\n1,2").field("k", "1").isRefused(400, "/k");
    request("/ftm?k=1&l=1")
        .file("points", "x,y\n1,2")
        .file("sites", "")
        .isRefused(422, "/sites", "empty");
  }
}
