package io.holdfast.input.attributes;

import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.json;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.Capacities;
import io.holdfast.engine.model.Problem;
import io.holdfast.input.Labels;
import io.holdfast.input.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON, GeoJSON and tables give a place's attributes alike. */
class PlaceAttributeTest {
  private static final String QUERY =
      "idColumn=ref&weightColumn=pop&demand=calls&capacity=beds&openingCost=rent&labelColumn=town&keepColumns=note,pop&badRows=skip";

  private static final List<String> MEMBERS =
      List.of(
          "'ref':'a','pop':2,'calls':'1.5','beds':10,'rent':3,'town':'Ash','note':'007'",
          "'ref':'bad','pop':-1,'calls':1,'beds':1,'rent':1,'town':'Elm','note':'x'",
          "'ref':'c','pop':4,'calls':null,'beds':null,'rent':5,'town':'Ash'");

  private static final String LIST = each("{'lon':7,'lat':50,%s}");

  @Test
  void aTableGivesThem() {
    check(
        csv(
                QUERY,
                "ref,lon,lat,pop,calls,beds,rent,town,note\na,7,50,2,1.5,10,3,Ash,007\nbad,7,50,-1,1,1,1,Elm,x\nc,7,50,4,,,5,Ash,\n")
            .read());
  }

  @Test
  void geoJsonGivesThem() {
    String features = each("{'geometry':{'type':'Point','coordinates':[7,50]},'properties':{%s}}");
    check(
        json("/ftm?k=1&l=1&" + QUERY, "{'type':'FeatureCollection','features':" + features + "}")
            .read());
  }

  @Test
  void aJsonBodyGivesThemWhereverItsFieldsStand() {
    var parts = new ArrayList<>(List.of("'k':1", "'l':1", "'points':" + LIST));
    for (String pair : QUERY.replace("&keepColumns=note,pop", "").split("&", -1)) {
      parts.add("'" + pair.replace("=", "':'") + "'");
    }
    parts.add("'keepColumns':['note','pop']");
    for (int seed = 0; seed < 50; seed++) {
      Collections.shuffle(parts, new Random(seed));
      check(json("/ftm", "{" + String.join(",", parts) + "}").read());
    }
  }

  private static String each(String format) {
    return MEMBERS.stream()
        .map(members -> format.replace("%s", members))
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static void check(Request read) {
    Problem problem = read.task().problem();
    Capacities room = Objects.requireNonNull(problem.capacities());
    Labels.Places points = read.labels().points();
    assertThat(ids(points)).containsExactly("a", "c");
    assertThat(read.labels().weights()).containsExactly(2, 4);
    assertThat(room.demand()).containsExactly(1.5, 4);
    assertThat(room.capacity()).containsExactly(10, POSITIVE_INFINITY);
    assertThat(problem.openingCosts()).containsExactly(3, 5);
    assertThat(problem.names().point(1)).isEqualTo("Ash (id c)");
    assertThat(Objects.requireNonNull(points.kept()))
        .extracting(kept -> kept.name() + "=" + kept.values().get(1) + "," + kept.numeric())
        .containsExactly("pop=4,true", "note=,false");
    assertThat(warnings(read)).containsExactlyInAnyOrder("rows-skipped", "missing-values");
  }

  @Test
  void separateSitesHaveTheCapacitiesAndPointsTheDemands() {
    Request read =
        json(
                "/ftm",
                "{'k':1,'l':1,'capacity':'size','demand':'size','points':[{'x':0,'y':0,'size':2}],'sites':[{'x':0,'y':0,'size':7}]}")
            .read();
    Capacities room = Objects.requireNonNull(read.task().problem().capacities());
    assertThat(room.capacity()).containsExactly(7);
    assertThat(room.demand()).containsExactly(2);
    assertThat(warnings(read)).isEmpty();
  }

  @Test
  void aColumnThatIsNotNamedChangesNothingAndIsToldOf() {
    for (Request read :
        List.of(
            json("/ftm", "{'k':1,'l':1,'points':[{'x':0,'y':0,'capacity':'full'}]}").read(),
            csv("", "x,y,capacity\n0,0,full\n").read())) {
      assertThat(read.task().problem().capacities()).isNull();
      assertThat(read.labels().warnings())
          .singleElement()
          .satisfies(warning -> assertThat(warning.detail()).contains("capacity=capacity"));
    }
  }

  @Test
  void aNumberInQuotesIsNoColumnsPosition() {
    request("/ftm")
        .field("options", "{\"k\":1,\"l\":1,\"capacity\":\"2\"}")
        .file("points", "x,y\n5,5\n")
        .isRefused(422, "/capacity", "no member or column '2'");
  }

  @ParameterizedTest
  @CsvSource({
    "City, State, a",
    "city, name, b",
    "stop_name, town, a",
    "country_name, town, b",
    "NAME10, label, b"
  })
  void theLikeliestNameGivesTheLabels(String first, String second, String label) {
    String object = "{'x':0,'y':0,'%s':'a','%s':'b'}".formatted(first, second);
    assertThat(json("/ftm?k=1&l=1", "[" + object + "]").read().labels().points().label(0))
        .isEqualTo(label);
    assertThat(
            csv("", "x,y," + first + "," + second + "\n0,0,a,b\n")
                .read()
                .labels()
                .points()
                .label(0))
        .isEqualTo(label);
  }
}
