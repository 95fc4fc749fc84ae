package io.holdfast.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.HttpTarget.Reply;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a planner's options add to a result, in each format. */
class PlanningResultsTest {
  private static final String TOWNS =
      """
      id,name,x,y,weight,beds,distance,=note
      a,Ash,0,0,3,9,near,=1+1
      b,Ash,1,0,1,4,near,007
      c,Köln,10,0,2,,far,
      """;

  private static final String PLACES =
      """
      "points": [{"x": 0, "y": 0, "weight": 3}, {"x": 1, "y": 0}, {"x": 10, "y": 0, "weight": 2}],
      "sites": [{"id": "w", "name": "West", "x": 0, "y": 0, "beds": 3, "rent": 5},
                {"id": "e", "name": "East", "x": 10, "y": 0, "beds": 3, "rent": 7}]""";

  private final Api api = Api.shared();

  @Test
  void jsonNamesPlacesAndTellsTripsCoverAndMoves() {
    JsonNode result =
        towns(
                "/ftm?k=1&l=1&coverRadius=1&start=c&failureReport=true&required=a",
                "application/json")
            .json();

    assertThat(result.get("trips")).isEqualTo(tree("[{'mean': 3.5, 'max': 10.0}]"));
    assertThat(result.at("/covered/0").asDouble()).isEqualTo(4.0 / 6);
    assertThat(result.get("opened")).isEqualTo(tree("['a']"));
    assertThat(result.get("closed")).isEqualTo(tree("['c']"));
    assertThat(result.at("/centers/0/label").asString()).isEqualTo("Ash");
    assertThat(result.at("/worstPoint/label").asString()).isEqualTo("Köln");
    assertThat(result.at("/failureReport/centers/0/label").asString()).isEqualTo("Ash");
  }

  @Test
  void csvCarriesTheInputsColumnsAsText() {
    assertThat(
            towns("/evaluate?l=1&centers=a&capacity=beds&start=c&keepColumns=all", "text/csv")
                .text()
                .lines())
        .containsExactly(
            "\ufeffindex,id,x,y,weight,isCenter,distance,center1,label,center1_label,capacity,peakLoad,isOpened,isClosed,name,beds,input_distance,'=note",
            "0,a,0,0,3,true,0,a,Ash,Ash,9,6,true,false,Ash,9,near,'=1+1",
            "1,b,1,0,1,false,1,a,Ash,Ash,,,false,false,Ash,4,near,007",
            "2,c,10,0,2,false,10,a,Köln,Ash,,,false,true,Köln,,far,");
  }

  @Test
  void geoJsonHasEveryPlaceThatTheResultNames() {
    JsonNode features =
        towns(
                "/evaluate?l=1&centers=b&capacity=beds&start=c&keepColumns=beds,distance",
                "application/geo+json")
            .json()
            .get("features");

    assertThat(features.findValuesAsString("role"))
        .containsExactly("point", "point", "point", "center", "closed");
    assertThat(features.at("/2/properties"))
        .isEqualTo(
            tree(
                "{'role': 'point', 'index': 2, 'id': 'c', 'label': 'Köln', 'weight': 2.0, 'distance': 9.0, 'center1': 'b', 'worst': true, 'beds': null, 'input_distance': 'far'}"));
    assertThat(features.at("/3/properties").toString())
        .contains(
            "\"capacity\":4.0,\"peakLoad\":6.0,\"overloaded\":true,\"opened\":true", "\"beds\":4");
  }

  @Test
  void aCurveTellsEachStepsOpeningCostAndMoves() {
    String body =
        "{\"k\": {\"from\": 1, \"to\": 2}, \"l\": 1, \"start\": [\"e\"], \"openingCost\": \"rent\", \"keepColumns\": [\"beds\"], %s}"
            .formatted(PLACES);
    JsonNode curve = api.solve("/ftm/curve", body).get("curve");

    assertThat(curve.findValuesAsString("openingCost")).containsExactly("5.0", "12.0");
    assertThat(curve.findValues("closed")).containsExactly(tree("['e']"), tree("[]"));
    assertThat(api.post("/ftm/curve", body, "Accept", "text/csv").text().lines())
        .containsExactly(
            "k,cost,lowerBound,gap,optimal,index,id,x,y,load,label,isOpened,totalOpeningCost,beds",
            "1,26,26,0,true,0,w,0,0,6,West,true,5,3",
            "2,13,13,0,true,0,w,0,0,4,West,true,12,3",
            "2,13,13,0,true,1,e,10,0,2,East,false,12,3");
  }

  @Test
  void aPointThatReachesTooFewCentersHasAShortListUnderACover() {
    JsonNode result =
        api.solve(
            "/ftm",
            "{\"k\": 2, \"l\": 2, \"coverRadius\": 5, \"matrix\": [[1, 2], [null, 3], [null, null]]}");

    assertThat(result.get("assignments")).isEqualTo(tree("[[0, 1], [1], []]"));
    assertThat(List.of(result.at("/covered/0").asDouble(), result.at("/covered/1").asDouble()))
        .containsExactly(2.0 / 3, 1.0 / 3);
  }

  @Test
  void aMessageNamesAPlaceByItsLabel() {
    String request =
        "{\"k\": 1, \"l\": 1, \"matrix\": [[1], [null]], \"points\": [{}, {\"city\": \"Honolulu\"}]}";
    assertThat(api.post("/ftc", request).text()).contains("Honolulu (id 1)");
  }

  private Reply towns(String target, String accept) {
    Reply reply = api.post(target, TOWNS, "Content-Type", "text/csv", "Accept", accept);
    assertThat(reply.status()).as(reply::text).isEqualTo(200);
    return reply;
  }

  private static JsonNode tree(String json) {
    return JsonMapper.shared().readTree(json.replace('\'', '"'));
  }
}
