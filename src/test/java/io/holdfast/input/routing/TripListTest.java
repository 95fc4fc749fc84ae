package io.holdfast.input.routing;

import static io.holdfast.input.Requests.coordinates;
import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One matrix in the words of each engine, and what engines say beside their matrices. */
class TripListTest {
  private static final String PLAIN = "/ftm?k=1&l=1";

  private interface Cell {
    String write(int from, int to, int seconds);
  }

  private static String rows(int[][] seconds, String open, String close, Cell cell) {
    return IntStream.range(0, seconds.length)
        .mapToObj(
            from ->
                IntStream.range(0, seconds[from].length)
                    .mapToObj(to -> cell.write(from, to, seconds[from][to]))
                    .collect(Collectors.joining(",", open, close)))
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** Takes -1 for no route. */
  private static List<String> replies(int[][] seconds, Random random) {
    String table = rows(seconds, "[", "]", (from, to, time) -> time < 0 ? "null" : "" + time);
    List<String> routes = new ArrayList<>();
    for (int from = 0; from < seconds.length; from++) {
      for (int to = 0; to < seconds[from].length; to++) {
        int time = seconds[from][to];
        routes.add(
            "{"
                + (from == 0 ? "" : "'originIndex':" + from + ",")
                + (to == 0 ? "" : "'destinationIndex':" + to + ",")
                + "'status':{},'distanceMeters':5,'duration':'%ds','condition':'%s'}"
                    .formatted(Math.max(0, time), time < 0 ? "ROUTE_NOT_FOUND" : "ROUTE_EXISTS"));
      }
    }
    Collections.shuffle(routes, random);
    return List.of(
        "{'code':'Ok','durations':" + table + "}",
        "{'sources_to_targets':{'durations':" + table + "},'units':'miles'}",
        "{'sources_to_targets':"
            + rows(
                seconds,
                "[",
                "]",
                (from, to, time) ->
                    "{'from_index':%d,'to_index':%d,'time':%s}"
                        .formatted(from, to, time < 0 ? null : time))
            + "}",
        "{'rows':"
            + rows(
                seconds,
                "{'elements':[",
                "]}",
                (from, to, time) ->
                    time < 0
                        ? "{'status':'ZERO_RESULTS'}"
                        : "{'duration':{'value':1},'duration_in_traffic':{'value':%d}}"
                            .formatted(time))
            + "}",
        rows(
            seconds,
            "",
            "",
            (from, to, time) ->
                "{'start_vid':%d,'end_vid':%d,'agg_cost':%s}"
                    .formatted(from, 100 + to, time < 0 ? null : time)),
        "[" + String.join(",", routes) + "]");
  }

  @Test
  void everyEnginesReplyGivesTheSameMatrix() {
    for (int seed = 0; seed < 40; seed++) {
      var random = new Random(seed);
      int sites = 1 + random.nextInt(4);
      int[][] seconds = new int[1 + random.nextInt(4)][];
      Arrays.setAll(seconds, from -> random.ints(sites, -1, 5).toArray());
      seconds[0][0] = 7;
      String expected =
          rows(seconds, "", ";", (from, to, time) -> time < 0 ? "-" : "" + time)
              .replaceAll("\\[|;]", "")
              .replace(',', ' ');
      for (String reply : replies(seconds, random)) {
        assertThat(distances(json(PLAIN, reply).read()))
            .as("seed %d: %s", seed, reply)
            .isEqualTo(expected);
        assertThat(distances(json(PLAIN, "{'matrix':" + reply + ",'seed':1}").read()))
            .as("seed %d: %s", seed, reply)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void aCutOrGarbledReplyIsReadOrRefused() {
    var random = new Random(1);
    List<String> pieces =
        List.of("null", "[]", "{}", "-1", "1e30", "'x'", "[[0]]", "{'error':'no'}", "99");
    int refused = 0;
    for (String reply : replies(new int[][] {{0, 5}, {-1, 0}}, random)) {
      var tokens =
          Pattern.compile("'[^']*'|\\d+|\\{[^{}]*}|\\[[^\\[\\]]*]")
              .matcher(reply)
              .results()
              .toList();
      for (int round = 0; round < Integer.getInteger("fuzz.rounds", 150); round++) {
        var token = tokens.get(random.nextInt(tokens.size()));
        String garbled =
            reply.substring(0, token.start())
                + (round % 10 == 0
                    ? ""
                    : pieces.get(random.nextInt(pieces.size())) + reply.substring(token.end()));
        try {
          assertThat(distances(json(PLAIN, garbled).read())).as(garbled).doesNotContain("NaN");
        } catch (InvalidInputException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void distancesKeepTheirUnitAndGoogleMayLeaveOutAZero() {
    Request valhalla =
        json(
                PLAIN + "&measure=distance",
                "{'sources':[[{'lat':50,'lon':7}]],'targets':[{'lat':51,'lon':7}],'sources_to_targets':[[{'time':9,'distance':1.5}]]}")
            .read();
    assertThat(distances(valhalla) + valhalla.labels().unit()).isEqualTo("1.5km");
    assertThat(coordinates(valhalla)).containsExactly(7, 50);
    Request google =
        json(
                PLAIN + "&measure=distance",
                "[{'duration':'0s','condition':'ROUTE_EXISTS'},{'destinationIndex':1,'distanceMeters':8,'duration':'2s'}]")
            .read();
    assertThat(distances(google) + google.labels().unit()).isEqualTo("0 8m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'durations':[[1],[2]],'sources':[{'snapped_distance':9},{'snapped_distance':2500.2}]} | far-snap | the point 'b' by 2500 m
      {'durations':[[1],[2]],'fallback_speed_cells':[[0,0]]} | guessed-cells | 1 trip
      {'times':[[1],[null]],'hints':[{'invalid_from_points':[1]}]} | address-not-found | the point 'b'
      {'rows':[{'elements':[{'status':'NOT_FOUND'}]},{'elements':[{'duration':{'value':1}}]}]} | address-not-found | the point 'a'
      [{'duration':'1s'},{'originIndex':1,'status':{'code':8,'message':'Quota'}}] | failed-trips | Quota
      [{'duration':'5s','staticDuration':'3s'},{'originIndex':1,'duration':'1s'}] | traffic-used | 'staticDuration'
      {'durations':[[-2.5],[2]]} | negative-as-zero | /matrix/durations/0/0
      """)
  void whatAnEngineSaysBesideItsMatrixBecomesAWarning(String reply, String code, String mention) {
    assertThat(
            json(PLAIN, "{'points':['a','b'],'matrix':" + reply + "}").read().labels().warnings())
        .singleElement()
        .satisfies(
            warning ->
                assertThat(warning.code() + warning.detail()).startsWith(code).contains(mention));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'error_code':154,'error':'WORDS','status_code':400,'status':'Bad Request'}",
        "{'error':{'code':403,'message':'WORDS','status':'PERMISSION_DENIED','details':[{}]}}",
        "[{'error':{'code':400,'message':'WORDS'}}]",
        "{'message':'WORDS','hints':[{'message':'WORDS'}]}",
        "{'error_message':'WORDS','rows':[],'status':'REQUEST_DENIED'}"
      })
  void anErrorReplyIsReportedInItsOwnWords(String reply) {
    String words =
        "The request exceeds the limits of this server. Only a total of 3500 routes are allowed.";
    json(PLAIN, reply.replace("WORDS", words)).isRefused(422, "routing engine", words);
  }
}
