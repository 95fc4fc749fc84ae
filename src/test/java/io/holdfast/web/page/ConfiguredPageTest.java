package io.holdfast.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.holdfast.TestServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The page of a service that has API keys, a road map and map tiles. */
class ConfiguredPageTest {
  private static final String KEY = "a-key-for-the-page-tests-0123456789";

  private static HttpServer tiles;
  private static TestServer service;

  @RegisterExtension final Tab tab = new Tab();

  @BeforeAll
  static void start() throws IOException {
    byte[] tile = "<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(UTF_8);
    tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    tiles.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", "image/svg+xml");
          exchange.sendResponseHeaders(200, tile.length);
          exchange.getResponseBody().write(tile);
          exchange.close();
        });
    tiles.start();
    service =
        TestServer.start(
            "server.address=127.0.0.1",
            "holdfast.api-keys.planner=" + KEY,
            "holdfast.maps.town=src/test/resources/roads/town.osm",
            "holdfast.page.tile-url=http://127.0.0.1:%d/{z}/{x}/{y}.svg"
                .formatted(tiles.getAddress().getPort()),
            "holdfast.page.tile-attribution=<b>Our</b> tiles");
  }

  @AfterAll
  static void stop() {
    service.close();
    tiles.stop(0);
  }

  @Test
  void asksForTheKeyThenSolvesOverTheTiles() {
    int held = jobs();
    tab.open(service.uri("/"));
    assertThat(tab.find("#error")).containsText("needs an API key");
    assertThat(tab.find("#api-key")).isFocused();

    tab.page().keyboard().type("wrong\n");
    assertThat(tab.find("#error")).containsText("did not accept this API key");

    tab.find("#api-key").fill(KEY);
    tab.button("Solve").click();
    assertThat(tab.find("#cost")).isVisible();
    assertThat(tab.find(".leaflet-tile-loaded").first()).isVisible();
    assertThat(tab.find("#map")).containsText("<b>Our</b> tiles");

    tab.button("Copy as curl").click();
    assertThat(tab.find("#curl").innerText()).contains("Bearer $HOLDFAST_KEY").doesNotContain(KEY);

    tab.page().waitForCondition(() -> jobs() == held);

    tab.page().reload();
    assertThat(tab.find("#cost")).isVisible();
    assertThat(tab.find("#api-key")).isEmpty();
  }

  @Test
  void solvesOnAnOperatorsMap() {
    var map = new MapPage(tab);
    tab.open(service.uri("/"));
    assertThat(tab.find("#api-key")).isFocused();
    tab.find("#api-key").fill(KEY);
    tab.find("#api-key").blur();
    map.choose("corners.csv", "id,lat,lon\nMill,0,20\nPond,0,20.01\n");
    map.field("map").selectOption("town");
    assertThat(tab.find("#understood")).containsText("follow the roads");
    map.unfold("columns");
    map.field("measure").selectOption("Distance");
    map.solve("worst", 1, 1);

    assertThat(tab.find("#cost")).hasText("1.11 km");
    tab.page().waitForCondition(() -> map.paintedPixels("roads") > 100);
  }

  @Test
  void swaggerUiSendsTheKeyThatItWasGiven() {
    var swagger = new SwaggerUi(tab);
    swagger.open(service);
    swagger.authorize(KEY);

    assertThat(swagger.execute(swagger.tryOut("/ftc/jobs")).status()).isEqualTo(202);
  }

  private static int jobs() {
    return service.get("/jobs", "Authorization", "Bearer " + KEY).json().path("jobs").size();
  }
}
