package io.holdfast.input.routing;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.json;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.Request;
import org.junit.jupiter.api.Test;

class RoutingReplyTest {
  private static final String PLACES =
      "[{'name':'','location':[7.1,50.7]},{'location':[6.9,50.9],'hint':'x'}]";
  private static final String OSRM =
      "{'code':'Ok','durations':[[0,60],[70,0]],'distances':[[0,900],[null,0]],'sources':"
          + PLACES
          + ",'destinations':"
          + PLACES
          + "}";
  private static final String GOOGLE =
      "{'destination_addresses':['Bonn','Sylt'],'origin_addresses':['Köln','Aachen'],'status':'OK','rows':["
          + "{'elements':[{'distance':{'text':'3 km','value':3000},'duration':{'value':200,'text':'3 mins'},'status':'OK'},{'status':'ZERO_RESULTS'}]},"
          + "{'elements':[{'status':'OK','duration':{'value':300},'distance':{'value':4000}},{'status':'NOT_FOUND'}]}]}";

  @Test
  void timesAreUsedUnlessDistancesAreAskedFor() {
    Request times = json("/ftm?k=1&l=1", OSRM).read();
    assertThat(distances(times)).isEqualTo("0 60; 70 0");
    assertThat(times.labels().unit()).isEqualTo("s");
    assertThat(coordinates(times)).containsExactly(7.1, 50.7, 6.9, 50.9);
    assertThat(times.labels().sitesArePoints()).isTrue();
    assertThat(warnings(times)).containsExactly("measure-assumed");
    assertThat(distances(json("/ftm?k=1&l=1&measure=distance", OSRM).read()))
        .isEqualTo("0 900; - 0");
  }

  @Test
  void aReplyMayStandInARequestBeforeTheFieldsThatSayHowToReadIt() {
    Request read =
        json(
                "/ftm",
                "{'matrix':"
                    + OSRM
                    + ",'measure':'distance','direction':'fromSites','k':1,'l':1,'points':['a','b']}")
            .read();
    assertThat(distances(read)).isEqualTo("0 -; 900 0");
    assertThat(ids(read.labels().sites())).containsExactly("a", "b");
  }

  @Test
  void googlesAddressesAreIdsAndItsFailedPairsUnreachable() {
    Request read = json("/ftm?k=1&l=1", GOOGLE).read();
    assertThat(distances(read)).isEqualTo("200 -; 300 -");
    assertThat(ids(read.labels().sites())).containsExactly("Bonn", "Sylt");
    assertThat(read.labels().sitesArePoints()).isFalse();
  }

  @Test
  void sitesThatAreNamedByAddressAreMatchedByIt() {
    assertThat(
            distances(
                json("/ftm?k=1&l=1", "{'sites':['Sylt','Bonn'],'matrix':" + GOOGLE + "}").read()))
        .isEqualTo("- 200; - 300");
  }

  @Test
  void graphHoppersTimesMayBeUnderSolution() {
    String tables = "{'times':[[0,5],[6,0]],'weights':[[0,9],[9,0]]}";
    assertThat(distances(json("/ftm?k=1&l=1", tables).read())).isEqualTo("0 5; 6 0");
    assertThat(
            distances(
                json("/ftm?k=1&l=1", "{'status':'finished','solution':" + tables + "}").read()))
        .isEqualTo("0 5; 6 0");
  }

  @Test
  void openrouteserviceTellsItsUnit() {
    Request read =
        json(
                "/ftm?k=1&l=1",
                "{'distances':[[1.5,2]],'sources':[null],'metadata':{'query':{'units':'km'}}}")
            .read();
    assertThat(read.labels().unit()).isEqualTo("km");
  }

  @Test
  void aReplyThatCannotBeUsedSaysWhy() {
    json("/ftm?k=1&l=1", "{'status':'REQUEST_DENIED','rows':[]}").isRefused(422, "REQUEST_DENIED");
    json("/ftm?k=1&l=1", "{'code':'TooBig','message':'Too many table coordinates'}")
        .isRefused(422, "Too many table");
    json("/ftm?k=1&l=1", "{'durations':[[0,-1]]}").isRefused(422, "/matrix/durations/0/1");
    json("/ftm?k=1&l=1&measure=distance", "{'durations':[[0]]}").isRefused(422, "/measure");
  }
}
