package io.holdfast.input.pairs;

import static io.holdfast.input.Requests.csv;
import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeTableTest {
  private static Requests edges(String text) {
    return request("/ftm?k=1&l=1").file("edges", text.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u,v,oneway,length/1,2,True,1/2,3,False,2",
        "from,to,One_Way,km/1,2,FT,1/2,3,,2",
        "id,source,target,cost,reverse_cost/7,1,2,1,-1/8,2,3,2,2",
        "source,target,length,cost,reverse_cost/1,2,1,50,-50/2,3,2,60,70",
        "u,v,oneway,length/1,2.0,yes,1/2,3.0,no,2"
      })
  void aColumnMaySayWhichWayAnEdgeRuns(String text) {
    assertThat(distances(edges(text).read())).isEqualTo("0 1 3; - 0 2; - 2 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"u,v,oneway,length/1,2,-1,4", "source,target,cost,reverse_cost/1,2,-1,4"})
  void anEdgeMayRunAgainstItsOrder(String text) {
    assertThat(distances(edges(text).read())).isEqualTo("0 -; 4 0");
  }

  @Test
  void pointsFindTheirNodesInAnySpellingButNotByIndex() {
    assertThat(distances(edges("u,v,length/1.0,2.0,4").file("points", "id\n2\n1\n").read()))
        .isEqualTo("0 4; 4 0");
    edges("u,v,length/1,2,4/2,3,5").file("points", "[{},{},{}]").isRefused(422, "count from 1");
  }

  @Test
  void anUnknownWordIsNoDirection() {
    edges("u,v,oneway,length/1,2,sometimes,4").isRefused(422, "/edges/0: Line 2", "'sometimes'");
    edges("source,target,cost/1,2,-1").isRefused(422, "negative");
  }

  @Test
  void aBodyOfEdgesWithTheirLinesIsNoListOfPoints() {
    String text = "u,v,length,geometry\n1,2,10,\"LINESTRING (8 50, 8.1 50)\"\n";
    assertThat(distances(csv("", text).read())).isEqualTo("0 10; 10 0");
  }
}
