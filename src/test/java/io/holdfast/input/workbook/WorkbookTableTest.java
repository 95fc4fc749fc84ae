package io.holdfast.input.workbook;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Request;
import io.holdfast.input.Requests;
import io.holdfast.input.Workbooks;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTableTest {
  /** A workbook in whose files each text is replaced by the next. */
  private static Map<String, String> edited(String rows, String... textsAndReplacements) {
    Map<String, String> files = Workbooks.files("Towns", rows);
    for (int i = 0; i < textsAndReplacements.length; i += 2) {
      String text = textsAndReplacements[i];
      String replacement = textsAndReplacements[i + 1];
      assertThat(files.values()).anyMatch(xml -> xml.contains(text));
      files.replaceAll((name, xml) -> xml.replace(text, replacement));
    }
    return files;
  }

  private static Requests post(String part, Map<String, String> files) {
    return request("/ftm?k=1&l=1").file(part, Workbooks.zip(files));
  }

  @Test
  void everyWayToWriteASheetGivesItsCells() {
    for (int seed = 0; seed < 60; seed++) {
      var random = new Random(seed);
      double[] xy =
          random.ints(2L + 2L * random.nextInt(5), -9999, 9999).mapToDouble(n -> n / 8.0).toArray();
      var rows = new StringBuilder("x,y");
      for (int i = 0; i < xy.length; i += 2) {
        rows.append(random.nextBoolean() ? "/" : "//=").append(xy[i]).append(',').append(xy[i + 1]);
      }
      Map<String, String> files = Workbooks.files("Towns", rows.toString());
      List<UnaryOperator<String>> spellings =
          List.of(
              xml -> xml.replaceAll("<c r='\\w+'", "<c"),
              xml -> xml.replaceAll("<row r='\\d+'", "<row"),
              xml -> xml.replace("<f>A1</f>", "<f t='array' ref='A1:XFD1048576'>LOG10(A1)</f>"),
              xml -> xml.replace("<t>x</t>", "<r><t>x</t></r><rPh><t>eks</t></rPh>"),
              xml -> xml.replace("<t>y</t>", "<t>y_x000D_</t>"),
              xml -> xml.replace("Target='worksheets", "Target='/xl/worksheets"),
              xml -> xml.replace("><", ">\n  <"),
              xml -> xml.replaceAll("<(/?)(?=\\w)", "<$1x:"),
              xml -> "\ufeff<?xml version='1.0' encoding='UTF-8'?>" + xml);
      for (UnaryOperator<String> spelling : spellings) {
        if (random.nextBoolean()) {
          files.replaceAll((name, xml) -> spelling.apply(xml));
        }
      }
      assertThat(coordinates(post("points", files).read())).as("seed %d", seed).containsExactly(xy);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[h]:mm:ss | 1.25 | 108000",
        "h:mm AM/PM | 0.03125 | 2700",
        "mm:ss.0 | 0.00001 | 0.864",
        "[mm] | 0.5 | 43200",
        "[$-F400]h:mm:ss | 0.5 | 43200",
        "d \"days\" h:mm | 1.5 | 129600",
        "0.0 \"hrs\" | 0.5 | 0.5",
        "[Red]0.00 | 0.5 | 0.5",
        "0.0 km | 0.5 | 0.5",
        "General | 0.5 | 0.5"
      })
  void aNumberThatIsShownAsATimeIsSeconds(String format, String stored, String expected) {
    assertThat(distances(post("matrix", edited(",s/a,#" + stored, "00000'", format + "'")).read()))
        .isEqualTo(expected);
  }

  @Test
  void aNumberThatBecameADateIsNoDistance() {
    post("matrix", edited(",s,t/a,3,#45413", "00000'", "d-mmm'")).isRefused(422, "'2024-05-01'");
  }

  @Test
  void aMergedCellCountsInEachOfItsRows() {
    Request read =
        post(
                "matrix",
                edited(
                    "from,to,time/a,s,1/,t,2/b,s,3/,t,4",
                    "</sheetData>",
                    "</sheetData><mergeCells><mergeCell ref='A4:A5'/><mergeCell ref='A2:A3'/></mergeCells>"))
            .read();
    assertThat(distances(read)).isEqualTo("1 2; 3 4");
    assertThat(warnings(read)).containsExactly("merged-cells");
  }

  @Test
  void aHiddenColumnIsReadAndToldOf() {
    Request read =
        post(
                "matrix",
                edited(
                    ",s,t/a,1,2",
                    "<sheetData>",
                    "<cols><col min='3' max='9' hidden='1'/></cols><sheetData>"))
            .read();
    assertThat(distances(read)).isEqualTo("1 2");
    assertThat(read.labels().warnings().get(0).detail()).contains("hidden columns", "'C'.");
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsNeitherABlankNorASilentZero() {
    post("matrix", edited(",s,t/a,1,=7", "<v>7</v>", "<v/>"))
        .isRefused(422, "saved without its value");
    Map<String, String> zeros =
        edited(",s,t/a,1,=0", "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
    assertThat(warnings(post("matrix", zeros).read())).containsExactly("formulas-not-calculated");
  }

  @Test
  void whatTheParserWouldHaveToKeepIsBounded() {
    String names =
        IntStream.range(0, 2000).mapToObj(i -> "<n" + i + "/>").collect(Collectors.joining());
    for (String filler :
        List.of(
            names,
            "<a>".repeat(100) + "</a>".repeat(100),
            "<a b='" + "c".repeat(1 << 20) + "'/>",
            "<!--" + "c".repeat(1 << 20) + "-->")) {
      post("points", edited("x,y/1,2", "<sheetData>", filler + "<sheetData>"))
          .isRefused(400, "damaged");
    }
    post("points", edited("x,y/1,2", "<sst>", "<!DOCTYPE sst [<!ENTITY a 'b'>]><sst>"))
        .isRefused(400, "damaged");
  }

  @Test
  void manyEmptyStringsAreCountedBeforeTheyAreKept() {
    long[] reserved = {0, 0};
    post("points", edited("x,y/1,2")).meter(bytes -> reserved[0] += bytes).read();
    post("points", edited("x,y/1,2", "</sst>", "<si/>".repeat(50_000) + "</sst>"))
        .meter(bytes -> reserved[1] += bytes)
        .read();
    assertThat(reserved[1] - reserved[0]).isGreaterThan(50_000 * 40);
  }

  @Test
  void aCutOrGarbledFileIsRefusedOrReadAsItWas() {
    byte[] book = Workbooks.xlsx("Towns", "id,x,y/a,12,34/b,56,78");
    for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 400); seed++) {
      var random = new Random(seed * 0x9E3779B97F4A7C15L);
      byte[] garbled =
          Arrays.copyOf(book, seed % 8 == 0 ? 5 + random.nextInt(book.length - 5) : book.length);
      garbled[4 + random.nextInt(garbled.length - 4)] ^= (byte) (1 + random.nextInt(255));
      try {
        assertThat(coordinates(request("/ftm?k=1&l=1").file("points", garbled).read()))
            .as("seed %d", seed)
            .containsExactly(12, 34, 56, 78);
      } catch (InvalidInputException e) {
        assertThat(e.kind().status()).as("seed %d", seed).isIn(400, 413, 415);
      }
    }
  }
}
