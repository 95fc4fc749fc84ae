package io.holdfast.input.matrix;

import static io.holdfast.input.Requests.distances;
import static io.holdfast.input.Requests.ids;
import static io.holdfast.input.Requests.request;
import static io.holdfast.input.Requests.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.engine.model.Problem;
import io.holdfast.input.Request;
import io.holdfast.input.Requests;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices as spreadsheets, data frames, databases and GIS programs lay them out. */
class MatrixLayoutsTest {
  private static final String CHART = "0 4 9 7; 4 0 3 5; 9 3 0 6; 7 5 6 0";

  private static Requests matrix(String query, String text) {
    return request("/ftm?k=1&l=1&" + query).file("matrix", text.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c,d/a,0,4,9,7/b,,0,3,5/c,,,0,6/d,,,,0",
        ",a,b,c,d/a,-/b,4,-/c,9,3,-/d,7,5,6,-",
        ",a,b,c,d/a/b,4/c,9,3/d,7,5,6",
        ",a,b,c/b,4/c,9,3/d,7,5,6",
        ",b,c,d/a,4,9,7/b,NA,3,5/c,NA,NA,6",
        "0/4,0/9,3,0/7,5,6,0",
        "a,0/b,4,0/c,9,3,0/d,7,5,6,0",
        "a,0,,,/b,4,0,,/c,9,3,0,/d,7,5,6,0",
        "0,0,0,0/4,0,0,0/9,3,0,0/7,5,6,0",
        "from,to,km/a,b,4/a,c,9/a,d,7/b,c,3/b,d,5/c,d,6",
        "1,2,4/1,3,9/1,4,7/2,3,3/2,4,5/3,4,6"
      })
  void aTriangleCountsForBothWays(String text) {
    Request read = matrix("", text).read();
    assertThat(distances(read)).isEqualTo(CHART);
    assertThat(read.labels().sitesArePoints()).isTrue();
    assertThat(warnings(read)).contains("triangle-mirrored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",a,b,c/a,0,1,2/b,inf,0,3/c,inf,inf,0 | 0 1 2; - 0 3; - - 0",
        ",a,b,c/a,0,1,/b,,0,3/c,2,,0 | 0 1 -; - 0 3; 2 - 0",
        ",s,t,u/a,1,,/b,2,3,/c,4,5,6 | 1 - -; 2 3 -; 4 5 6",
        "start_vid,end_vid,agg_cost/1,2,1/1,3,3/2,3,2 | 1 3; 0 2"
      })
  void oneWayTripsStayOneWay(String text, String expected) {
    assertThat(distances(matrix("", text).read())).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Town,N,S,Annual demand (t)/a,1,2,30/b,3,4,40",
        "Town,Population,N,S/a,30,1,2/b,40,3,4",
        "Town,lat,lon,N,S/a,50.1,7.1,1,2/b,50.2,7.2,3,4",
        ",N,S,Demand/a,1,2,30/b,3,4,40/Capacity,50,60,/Fixed cost,7,8,",
        ",N,S/Supply,50,60/a,1,2/b,3,4",
        "Town,zip,Ward,N,S/a,1067,Ward 1,1,2/b,1069,Ward 2,3,4",
        "Town,N,,S/a,1,,2/b,3,,4",
        ",,N,S/,a,1,2/,b,3,4",
        "Town,N,S/,minutes,minutes/a,1,2/b,3,4",
        "Town,N,S/unit,[km],[km]/a,1,2/b,3,4",
        "destination,N,S/origin,,/a,1,2/b,3,4",
        "Town,N,S/a,１,２/b,３,４",
        "O,D,Total_Impedance,Shape_Length/a,N,1,9/a,S,2,8/b,N,3,7/b,S,4,6",
        "from,to,straight_km,road_km/a,N,0.5,1/a,S,1,2/b,N,2,3/b,S,3,4",
        "origin_id,destination_id,entry_cost,network_cost,total_cost/a,N,0,1,1/a,S,1,1,2/b,N,1,2,3/b,S,2,2,4",
        "from,to,departure_time,travel_time/a,N,8:00,1/a,S,8:00,2/b,N,8:00,3/b,S,8:00,4",
        " start_vid | end_vid | agg_cost /-----+-----+-----/ a | N | 1/ a | S | 2/ b | N | 3/ b | S | 4/(4 rows)"
      })
  void whatIsNoDistanceIsNoPlace(String text) {
    Request read = matrix("", text).read();
    assertThat(distances(read)).isEqualTo("1 2; 3 4");
    assertThat(ids(read.labels().points())).containsExactly("a", "b");
    assertThat(ids(read.labels().sites())).containsExactly("N", "S");
  }

  @Test
  void placesMayBeNamedLikeAmounts() {
    assertThat(distances(matrix("", ",Station,Supply Depot/Demand 1,1,2/Demand 2,3,4").read()))
        .isEqualTo("1 2; 3 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | ,N,S,Orders/a,1,2,30/b,3,4,40/Beds,70,,/Rent,7,8,",
        "direction=fromSites | ,a,b,Beds,Rent/N,1,3,70,7/S,2,4,,8/Orders,30,40,,",
        "'' | from,to,km,orders,beds,rent/a,N,1,30,70,7/a,S,2,30,,8/b,N,3,40,70,7/b,S,4,40,,8"
      })
  void amountsThatTheRequestNamesAreUsed(String query, String text) {
    String named = query + "&weightColumn=orders&demand=orders&capacity=beds&openingCost=rent";
    for (Requests request :
        List.of(matrix(named, text), matrix(named, text).file("points", "id\na\nb\n"))) {
      Request read = request.read();
      Problem problem = read.task().problem();
      assertThat(distances(read)).isEqualTo("1 2; 3 4");
      assertThat(read.labels().weights()).containsExactly(30, 40);
      assertThat(problem.openingCosts()).containsExactly(7, 8);
      assertThat(problem.capacities().demand()[1]).isEqualTo(40);
      assertThat(problem.capacities().capacity()[0]).isEqualTo(70);
      assertThat(problem.capacities().capacity()[1]).isInfinite();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0:12:30 | 750", "25:00:00 | 90000", "0:00:01.5 | 1.5", "0 days 00:12:30 | 750",
        "'\"1 day, 0:00:30\"' | 86430", "1.02:00:00 | 93600", "PT12M30S | 750", "750s | 750",
        "1 hour 5 mins | 3900", "1:05 | 3900", "45:10 | 2710"
      })
  void aSpanOfTimeIsSeconds(String cell, String seconds) {
    for (String text : List.of(",s/a," + cell, "from,to,minutes/a,s," + cell)) {
      Request read = matrix("", text).read();
      assertThat(distances(read)).isEqualTo(seconds);
      assertThat(read.labels().unit()).isEqualTo("s");
    }
  }

  @Test
  void aShortSpanFollowsTheHeaderOrTheOtherCells() {
    assertThat(distances(matrix("", "from,to,time (mm:ss)/a,s,1:05").read())).isEqualTo("65");
    Request mixed = matrix("", "from,to,time/a,s,1:05/a,t,1:00:00").read();
    assertThat(distances(mixed)).isEqualTo("65 3600");
    assertThat(warnings(mixed)).containsExactly("time-assumed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | ,s,t/a,0:12:30,15 | both spans of time and plain numbers",
        "'' | ,s,t/a,12 m,15 m | not a number",
        "'' | 0,1,2/5,1,9/3,2,8/7,1,6/4,4,4 | header=true",
        "weightColumn=Demand | ,s,t,Demand/a,1,2,/b,3,4,5 | Line 2: A blank under 'Demand'",
        "weightColumn=Demand | ,s,t/a,1,2/Demand,3,4 | 'direction'",
        "'' | 1,1,5,50/1,2,6,60/2,1,7,70/2,2,8,80/3,1,9,90/3,2,4,40 | valueColumn"
      })
  void whatIsUnclearIsRefused(String query, String text, String mention) {
    matrix(query, text).isRefused(422, mention);
  }

  @ParameterizedTest
  @CsvSource({"9999, true", "1e9, true", "2147483647, true", "7654321, true", "2500, false"})
  void aNumberFarAboveTheRestMayStandForNoRoute(String cell, boolean warned) {
    assertThat(warnings(matrix("", ",s,t/a,90,300/b,400," + cell).read()).contains("large-values"))
        .isEqualTo(warned);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id/2/1 | ,s/1.0,5/2.0,6 | labels-respelt",
        "id/01069/01067 | ,s/1067,5/1069,6 | labels-respelt",
        "id/200000/100000 | ,s/1e+05,5/2e+05,6 | labels-respelt",
        "id/New York/Ulm | ,s/ULM,5/New.York,6 | labels-respelt",
        "id,GEOID/1,7/2,1 | ,s/1,5/7,6 | id-column-matched",
        "weight/1/1 | ,s/2,5/1,6 | matched-by-position",
        "id/a/b | ,s/0,6/1,5 | matched-by-position"
      })
  void idsFindTheirLabels(String points, String text, String warning) {
    Request read = matrix("", text).file("points", points.replace('/', '\n')).read();
    assertThat(distances(read)).isEqualTo("6; 5");
    assertThat(warnings(read)).containsExactly(warning);
  }

  @Test
  void idsFromOneAreNotShiftedOntoLabelsFromZero() {
    matrix("badRows=skip", ",s/0,5/1,6/2,7")
        .file("points", "id\n1\n2\n3\n")
        .isRefused(422, "count from 1", "labels from 0");
  }

  @Test
  void aSkippedPlaceTakesItsRowWithIt() {
    String points = "id,lat,lon\na,50,7\nb,99,7\nc,51,7\n";
    assertThat(distances(matrix("badRows=skip", "5,8/6,9/7,4").file("points", points).read()))
        .isEqualTo("5 8; 7 4");
    assertThat(distances(matrix("badRows=skip", ",s/c,7/b,6").file("points", points).read()))
        .isEqualTo("7");
  }

  @Test
  void anyLayoutOfAnyMatrixGivesItsCells() {
    for (int seed = 0; seed < 300; seed++) {
      var random = new Random(seed);
      int places = 3 + random.nextInt(5);
      int[][] cells = new int[places][places];
      for (int from = 0; from < places; from++) {
        for (int to = 0; to < from; to++) {
          cells[from][to] = 1 + random.nextInt(900);
          cells[to][from] = cells[from][to];
        }
      }
      String text = random.nextBoolean() ? grid(cells, random) : pairs(cells, random);
      String expected =
          Arrays.stream(cells)
              .map(
                  row ->
                      Arrays.stream(row)
                          .mapToObj(Integer::toString)
                          .collect(Collectors.joining(" ")))
              .collect(Collectors.joining("; "));
      Request read = matrix("", text).read();
      assertThat(distances(read)).as("seed %d: %s", seed, text).isEqualTo(expected);
      assertThat(read.labels().sitesArePoints()).as("seed %d: %s", seed, text).isTrue();
    }
  }

  private static String grid(int[][] cells, Random random) {
    int half = random.nextInt(3);
    boolean clock = random.nextBoolean();
    boolean demand = random.nextBoolean();
    String prefix = random.nextBoolean() ? "X" : "";
    String gap = random.nextBoolean() ? "," : "";
    var text = new StringBuilder(gap);
    IntStream.range(0, cells.length)
        .forEach(to -> text.append(',').append(prefix).append(101 + to));
    text.append(demand ? ",Demand" : "");
    for (int from = 0; from < cells.length; from++) {
      text.append('/').append(101 + from).append(gap);
      for (int to = 0; to < cells.length; to++) {
        int cell = cells[from][to];
        boolean blank = half == 1 ? to > from : half == 2 && to < from;
        text.append(',')
            .append(blank ? "" : clock ? "0:%02d:%02d".formatted(cell / 60, cell % 60) : cell);
      }
      text.append(demand ? "," + random.nextInt(99) : "");
    }
    return text.toString();
  }

  private static String pairs(int[][] cells, Random random) {
    boolean once = cells.length > 3 && random.nextBoolean();
    String suffix = !once && random.nextBoolean() ? ".0" : "";
    var text = new StringBuilder(random.nextBoolean() ? "from,to,time/" : "");
    for (int from = 0; from < cells.length; from++) {
      for (int to = once ? from + 1 : 0; to < cells.length; to++) {
        text.append("%d,%d%s,%d/".formatted(from + 1, to + 1, suffix, cells[from][to]));
      }
    }
    return text.toString();
  }
}
