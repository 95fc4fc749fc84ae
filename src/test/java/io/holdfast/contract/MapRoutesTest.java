package io.holdfast.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.holdfast.HttpTarget;
import io.holdfast.HttpTarget.Reply;
import io.holdfast.TestServer;
import io.holdfast.input.roads.Extracts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Roads over HTTP, on the made-up town, uploaded and as a named map. */
class MapRoutesTest {
  private static final String CORNERS = "id,lon,lat\ntwo,20.0101,0\nthree,20.01,0.01";

  private static TestServer server;
  private static Api api;

  @BeforeAll
  static void start(@TempDir Path directory) throws IOException {
    Path town = Files.writeString(directory.resolve("town.osm"), Extracts.TOWN);
    server =
        TestServer.start(
            "holdfast.maps.town=" + town, "holdfast.maps.lost=" + directory.resolve("lost.osm"));
    api = new Api(server);
    HttpTarget.patiently().until(() -> !api.get("/maps").text().contains("importing"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void theListSaysWhatBecameOfEachMap() {
    JsonNode maps = api.get("/maps").json().required("maps");
    assertThat(maps.findValuesAsString("name")).containsExactly("lost", "town");
    assertThat(maps.findValuesAsString("status")).containsExactly("failed", "ready");
    assertThat(maps.at("/0/detail").asString()).contains("missing");
    assertThat(maps.at("/1/edgeCount").asInt()).isEqualTo(9);
  }

  @Test
  void anUploadAndANamedMapGiveTheSameTripsInARequestAndInAJob() {
    Form uploaded = new Form().file("points", CORNERS).file("roads", Extracts.TOWN);
    Form named = new Form().file("points", CORNERS).field("map", "town");
    for (Form form : new Form[] {uploaded, named}) {
      String job = form.postTo(api, "/ftc/jobs?k=1&l=1").header("Location");
      api.awaitEnd(job);
      assertIsTheOneWayStreet(api.get(job + "/result"));
      assertIsTheOneWayStreet(form.postTo(api, "/ftc?k=1&l=1"));
    }
  }

  private static void assertIsTheOneWayStreet(Reply reply) {
    assertThat(reply.status()).as(reply::text).isEqualTo(200);
    JsonNode result = reply.json();
    assertThat(Api.idsOf(result.get("centers"))).containsExactly("three");
    assertThat(result.get("cost").asDouble()).isCloseTo(133, within(1.0));
    assertThat(result.get("unit").asString()).isEqualTo("s");
    assertThat(result.get("attribution").asString()).contains("OpenStreetMap contributors");
  }

  @Test
  void anUploadIsDrawnLikeANamedMap() {
    JsonNode named = api.get("/maps/town/roads").json();
    assertThat(named.findValuesAsString("kind"))
        .containsExactlyInAnyOrder("major", "ferry", "street", "path");
    assertThat(new Form().file("roads", Extracts.TOWN).postTo(api, "/maps/roads").json())
        .isEqualTo(named);
  }

  @Test
  void aWindowLeavesOutTheRoadsBeyondIt() {
    JsonNode east = api.get("/maps/town/roads?bbox=20.029,0.004,20.031,0.006").json();
    assertThat(east.findValuesAsString("kind")).containsExactly("street");
    assertThat(east.at("/features/0/geometry/coordinates")).hasSize(1);
  }

  @Test
  void whatCannotBeDrawnIsRefusedWithItsCause() {
    api.get("/maps/city/roads").assertProblem(404, "'city'");
    api.get("/maps/lost/roads").assertProblem(422, "could not be imported");
    api.get("/maps/town/roads?bbox=1,2,3").assertProblem(422, "west,south,east,north");
    api.get("/maps/town/roads?zoom=3").assertProblem(400, "'zoom'");
    new Form().file("points", CORNERS).postTo(api, "/maps/roads").assertProblem(400, "named roads");
    new Form()
        .file("roads", Extracts.TOWN.substring(0, 900))
        .postTo(api, "/maps/roads")
        .assertProblem(400, "cut short");
  }
}
