package io.holdfast.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import io.holdfast.Shell;
import io.holdfast.TestServer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MapPageTest {
  /** For the worst trip at k = 2, l = 2, only B and "C, east" are optimal, and E then travels 7. */
  private static final String STREET =
      """
      id,x,y
      A,0,0
      B,5,0
      "C, east",6,0
      E,12,0
      """;

  @RegisterExtension final Tab tab = new Tab();
  private final MapPage map = new MapPage(tab);

  @BeforeEach
  void open() {
    map.open(TestServer.shared());
  }

  @Test
  void opensOnASolvedExampleOverTheOutline() {
    assertThat(tab.find("#cost")).hasText(Pattern.compile("^\\d+\\skm$"));
    assertThat(tab.find(".marker.center")).hasCount(Integer.parseInt(map.field("k").inputValue()));
    assertThat(tab.find(".marker.worst")).hasCount(1);
    assertThat(tab.find("#summary")).containsText("Average trip");
    assertThat(tab.find(".leaflet-control-scale")).isVisible();
    assertThat(tab.find("#progress-plot svg")).hasCount(0);
    assertThat(map.paintedPixels("overlay")).isGreaterThan(1000);
    tab.page().waitForCondition(() -> map.paintedPixels("tile") > 100_000);

    tab.page().setViewportSize(340, 700);
    assertThat(tab.page().evaluate("document.documentElement.scrollWidth")).isEqualTo(340);
    assertThat(tab.find("#cost")).isInViewport();
  }

  @Test
  void showsAPointsCentersAndWhatAFailureDoes() {
    map.choose("street.csv", STREET);
    map.solve("worst", 2, 2);
    assertThat(tab.find("#cost")).hasText("7");
    assertThat(map.fact("#summary", "Proven")).hasText("Optimal");
    assertThat(tab.find("#map")).containsText("Grid step");

    map.clickThrough(tab.find(".marker.worst"));
    assertThat(tab.find("#place caption")).hasText("E");
    assertThat(tab.find("#place td")).hasText(new String[] {"C, east", "B · 7"});
    assertThat(tab.find(".leaflet-shadow-pane path[stroke-dasharray]")).hasCount(1);

    map.act("C, east", "Fail");
    assertThat(tab.find(".marker.failed")).hasCount(1);
    assertThat(tab.find("#outage")).containsText("Without C, east, 2 places");
    assertThat(tab.find("#outage tr:has(button:text-is('E')) td")).hasText("6 → 7");
    assertThat(tab.find("#outage table:has-text('takes the load') tr")).hasText("B+2");

    map.act("B", "Fail");
    assertThat(tab.find("#error")).containsText("last center");

    tab.button("Restore all").click();
    assertThat(tab.find(".marker.failed")).hasCount(0);
  }

  @Test
  void showsTheFirstPlacementAndTheCurveByKeyboard() {
    map.choose("street.csv", STREET);
    map.solve("worst", 2, 2);
    Keyboard keys = tab.page().keyboard();

    tabTo("#view");
    keys.press("ArrowDown");
    assertThat(tab.find("#cost")).hasText("12");
    assertThat(map.marker("A")).isVisible();

    tabTo("#center-0");
    keys.press("Enter");
    assertThat(tab.find("#center-0")).hasText("Restore");
    assertThat(tab.find("#center-0")).isFocused();

    tabTo("#find-id");
    keys.type("east\n");
    assertThat(tab.find("#place caption")).hasText("C, east");

    tabTo("#plot-curve");
    keys.press("Enter");
    assertThat(tab.find("#curve circle"))
        .hasText(new String[] {"k = 2: 7", "k = 3: 6", "k = 4: 6"});
    assertThat(tab.find("#curve circle.current")).hasText("k = 2: 7");

    tab.find("#curve circle").nth(1).click();
    assertThat(tab.find(".marker.center")).hasCount(3);
    assertThat(tab.find("#cost")).hasText("6");
    assertThat(tab.find("#curve circle.current")).hasText("k = 3: 6");
  }

  @Test
  void keepsAndRulesOutSitesAndComparesWithToday() {
    map.choose("street.csv", STREET);
    map.unfold("site-lists");
    map.field("start").fill("A\nnowhere");
    map.ask("worst", 2, 2);
    assertThat(tab.find("#error")).containsText("No site is called “nowhere”");

    map.field("start").fill("A");
    map.solve("worst", 2, 2);
    assertThat(tab.find("#today")).containsText("mark at least 2 sites");

    map.act("B", "Open today");
    assertThat(map.fact("#today", "Result")).hasText(new String[] {"12", "7"});
    assertThat(map.fact("#today", "Opens")).hasText("C, east");
    assertThat(map.fact("#today", "Closes")).hasText("A");

    map.act("A", "Keep");
    assertThat(tab.find("#cost")).hasText("12");
    map.act("A", "Rule out");
    assertThat(tab.find("#cost")).hasText("7");
    assertThat(map.field("required")).isEmpty();
    assertThat(tab.find(".marker.forbidden")).hasAttribute("title", "A");
  }

  @Test
  void takesALimitInTheUnitShownAndKeepsTheResultOverAReload() throws Exception {
    // B is 111 km from A, and C ten times as far.
    map.choose("equator.csv", "id,lat,lon,weight\nA,0,0,5\nB,0,1,3\nC,0,10,2\n");
    tab.find("[name=goal][value=reach]").check();
    map.field("coverRadius").fill("120");
    map.solve("reach", 1, 1);
    assertThat(tab.find("#cost")).hasText("80%");

    map.unfold("more");
    tab.find("#unit").selectOption("m");
    assertThat(map.field("coverRadius")).hasValue("120000");
    assertThat(tab.find("#summary")).containsText("within 120,000 m");
    map.field("coverRadius").fill("130000");
    tab.button("Solve").click();
    assertThat(tab.find("#summary")).containsText("within 130,000 m");

    tab.page().reload();
    assertThat(tab.find("#cost")).hasText("80%");
    assertThat(tab.find("#summary")).containsText("within 130,000 m");
    assertThat(tab.find("#files")).containsText("equator.csv");
    assertThat(map.field("coverRadius")).hasValue("130000");
    assertThat(download("CSV").lines()).hasSize(4);
  }

  @Test
  void plotsARisingShareAndShowsAStepWithinItsCapacities() {
    map.choose("street.csv", STREET);
    tab.find("[name=goal][value=reach]").check();
    map.field("coverRadius").fill("20");
    map.unfold("capacities");
    map.field("capacity").fill("1");
    map.solve("reach", 2, 1);
    assertThat(tab.find("#cost")).hasText("50%");

    tab.find("#plot-curve").click();
    Locator dots = tab.find("#curve circle");
    assertThat(dots).hasCount(4);
    assertThat(dots.last().boundingBox().y).isLessThan(dots.first().boundingBox().y);
    dots.nth(2).click();
    assertThat(tab.find("#cost")).hasText("75%");
    assertThat(tab.find("#centers small").allInnerTexts()).containsOnly("Load 1 · peak 1 · of 1");
  }

  @Test
  void letsABudgetDecideHowManyCentersOpen() {
    map.choose("street.csv", STREET);
    map.unfold("costs");
    map.field("openingCost").fill("10");
    map.field("budget").fill("35");
    map.field("k").clear();
    tab.button("Solve").click();
    map.awaitResult();

    assertThat(tab.find(".marker.center")).hasCount(3);
    assertThat(map.fact("#summary", "Opening costs")).hasText("30");
  }

  @Test
  void solvesANetworkAndSaysWhichFileItDoesNotUse() {
    map.choose("old-edges.csv", "source,target,length\na,b,9\n");
    map.choose("edges.csv", "source,target,length\na,b,2\nb,c,3\n");
    assertThat(tab.find("#files .unused")).containsText("old-edges.csv");
    map.solve("worst", 1, 1);

    assertThat(tab.find("#cost")).hasText("3");
    assertThat(tab.find("#map-note")).containsText("no coordinates");
  }

  @Test
  void exportsTheCentersAloneAndNoFormula() {
    map.choose("odd.csv", "id,x,y,weight\n=1+1,-2,0,9\nplain,5,0,1\n");
    map.solve("everyday", 1, 1);

    Download centers = tab.page().waitForDownload(tab.button("Download centers")::click);
    assertThat(centers.path())
        .content(UTF_8)
        .isEqualTo("\ufeffid,label,x,y,load,peakLoad,capacity\r\n'=1+1,'=1+1,-2,0,10,,\r\n");
  }

  @Test
  void offersASpreadsheetsColumnsAndHandsOverTheSameAnswer(@TempDir Path folder) throws Exception {
    String csv =
        """
        Our towns
        Ort;Höhe;Weite;"Köpfe; 2020"
        Köln;50,94;6,96;1080
        Bonn;50,73;7,10;330
        Aachen;50,78;6,08;250
        """;
    Path file =
        Files.writeString(
            folder.resolve("it's ours; $HOME, too.csv"), csv, Charset.forName("cp1252"));
    map.choose("it's ours; $HOME, too.csv", Files.readAllBytes(file));
    assertThat(map.field("latColumn")).isVisible();
    assertThat(map.field("idColumn").locator("option"))
        .hasText(new String[] {"Automatic", "Ort", "Höhe", "Weite", "Köpfe; 2020"});
    map.field("idColumn").selectOption("Ort");
    map.field("latColumn").selectOption("Höhe");
    map.field("lonColumn").selectOption("Weite");
    map.field("weightColumn").selectOption("Köpfe; 2020");
    map.solve("everyday", 1, 1);
    assertThat(map.marker("Köln")).isVisible();

    assertThat(download("CSV").lines()).hasSize(4).anyMatch(row -> row.contains("Aachen"));
    assertThat(json(download("GeoJSON")).path("features")).hasSize(4);
    tab.button("Copy as curl").click();
    assertThat(tab.find("#copied")).containsText("Copied");
    String command = (String) tab.page().evaluate("navigator.clipboard.readText()");
    JsonNode byCurl = json(Shell.run(command, folder, TestServer.shared(), "--fail"));
    JsonNode downloaded = json(download("JSON"));
    for (String member : List.of("cost", "centers", "columns")) {
      assertThat(byCurl.required(member)).isEqualTo(downloaded.required(member));
    }
  }

  @Test
  void takesADroppedGeoJsonFileAndShowsItsIdsAsText() {
    String id = "<img src=x onerror=alert(1)>";
    String layer =
        """
        {"type": "FeatureCollection", "crs": {"properties": {"name": "CRS84"}, "type": "name"},
         "features": [
          {"type": "Feature", "properties": {"label": "%s", "weight": 9},
           "geometry": {"type": "Point", "coordinates": [179.5, -17]}},
          {"type": "Feature", "properties": {"label": "<b>far</b>", "weight": 1},
           "geometry": {"type": "Point", "coordinates": [-179.5, -17]}}]}"""
            .formatted(id);
    tab.page()
        .evaluate(
            """
            text => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], 'fiji.geojson'));
              document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
            }""",
            layer);
    assertThat(tab.find("#files")).containsText("2 places of weight 10");
    map.solve("everyday", 1, 1);

    // Across the date line, east is still to the right.
    assertThat(tab.find(".marker.worst").boundingBox().x)
        .isGreaterThan(map.marker(id).boundingBox().x);
    map.clickThrough(tab.find(".marker.worst"));
    assertThat(tab.find(".leaflet-tooltip")).hasText("<b>far</b>");
    assertThat(tab.find("#place")).containsText(id);
    assertThat(tab.find("main img, main b")).hasCount(0);
  }

  @Test
  void saysWhatIsWrongAndKeepsTheLastResult() {
    map.ask("worst", 61, 2);
    assertThat(tab.find("#error")).containsText("61");
    assertThat(tab.find("#cost")).isVisible();
    assertThat(tab.button("Stop")).isDisabled();

    map.choose("vague.csv", "id,p,q\na,9,3\nb,2,4\n");
    map.ask("worst", 1, 1);
    assertThat(tab.find("#error")).containsText("“Latitude” and “Longitude”");
    assertThat(tab.find("#error")).not().containsText("/points");
  }

  @Test
  void showsProgressOnAHundredThousandPointsAndStopKeepsTheBest() {
    var random = new Random(1);
    var csv = new StringBuilder("x,y\n");
    for (int point = 0; point < 100_000; point++) {
      csv.append(random.nextInt(1_000_000)).append(',').append(random.nextInt(1_000_000));
      csv.append('\n');
    }
    map.choose("many.csv", csv.toString());
    map.unfold("more");
    map.field("timeLimit").fill("600");
    map.ask("worst", 60, 2);

    assertThat(tab.find("#progress-plot svg")).isVisible();
    assertThat(tab.find("#progress-bar[value]")).isVisible();
    tab.button("Stop").click();
    map.awaitResult();

    assertThat(tab.find("#status")).containsText("Stopped");
    assertThat(tab.find("#summary")).containsText("60 centers for 100,000 places");
    assertThat(map.paintedPixels("overlay")).isGreaterThan(100_000);
    assertThat(tab.find("#map *").count()).as("no element per point").isLessThan(300);
  }

  private void tabTo(String selector) {
    for (int presses = 0; presses < 80 && tab.find(selector + ":focus").count() == 0; presses++) {
      tab.page().keyboard().press("Tab");
    }
    assertThat(tab.find(selector + ":focus").count()).as("Tab reaches %s", selector).isOne();
  }

  private String download(String format) throws Exception {
    Download download = tab.page().waitForDownload(tab.button("Download " + format)::click);
    assertThat(download.suggestedFilename()).endsWithIgnoringCase("-ftm-k1-l1." + format);
    return Files.readString(download.path(), UTF_8);
  }

  private static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text);
  }
}
