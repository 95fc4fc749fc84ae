package io.holdfast.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.TestServer;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole jobs, from the files as they come to the answer, with no column or role to choose. */
class PlannerJobsTest {
  @RegisterExtension final Tab tab = new Tab();
  private final MapPage map = new MapPage(tab);

  @BeforeEach
  void open() {
    map.open(TestServer.shared());
  }

  @ParameterizedTest
  @EnumSource
  void usCitiesAreWeightedByPeopleAndGetNamedCenters(PlannerFiles files) throws IOException {
    map.choose(files.usCities());
    assertThat(tab.find("#files")).containsText("weight: Population");
    tab.button("Solve").click();
    map.awaitResult();

    assertThat(tab.find("#centers .link").allInnerTexts())
        .hasSize(12)
        .allMatch(name -> Character.isLetter(name.charAt(0)));
    assertThat(tab.find("#warnings")).not().containsText("very close");

    map.ask("worst", 12, 2);
    assertThat(tab.find("#warnings")).containsText("Honolulu");
    assertThat(map.leastMarkerGap()).as("stacked centers are drawn apart").isGreaterThan(20);
    tab.button("Leave out 2 places").click();
    assertThat(tab.find("#summary")).containsText("2 left out");
    assertThat(tab.find("#cost")).hasText(Pattern.compile("^\\d{3}\\skm$"));
  }

  @ParameterizedTest
  @EnumSource
  void sanFranciscoHoldsItsCapacitiesWithOneStoreDown(PlannerFiles files) throws IOException {
    map.choose(files.sanFrancisco());
    assertThat(tab.find("#files .points")).containsText("weight: POP2000");
    assertThat(tab.find("#files .sites")).containsText("16 sites");
    assertThat(tab.find("#files .matrix")).containsText("value: distance");
    map.unfold("capacities");
    map.field("capacity").fill("300,000");
    map.solve("everyday", 8, 2);
    assertThat(tab.find("#centers small").allInnerTexts())
        .hasSize(8)
        .allMatch(load -> load.matches("Load [\\d,]+ · peak [\\d,]+ · of 300,000"));

    String store = tab.find("#centers .link").first().innerText();
    map.act(store, "Fail");
    assertThat(tab.find("#outage")).containsText("Without " + store);
    assertThat(tab.find(".marker .taking").first()).isVisible();
    assertThat(tab.find("#centers .over")).hasCount(0);
  }

  @ParameterizedTest
  @EnumSource
  void andorraIsSolvedByCarOverItsRoads(PlannerFiles files) throws IOException {
    map.choose(files.andorra());
    assertThat(tab.find("#understood")).containsText("follow the roads");
    map.solve("everyday", 5, 2);

    assertThat(tab.find("#cost")).hasText(Pattern.compile("^[\\d.]+\\smin$"));
    assertThat(tab.find("#map")).containsText("OpenStreetMap");
    assertThat(map.paintedPixels("roads")).isGreaterThan(500);
  }
}
