package io.holdfast.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.holdfast.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Public data sets, sent as JSON. Costs are recomputed here, with none of the engine's code. */
class RealDataTest {
  private static final double EARTH_RADIUS = 6_371_008.8;

  private interface Distances {
    double between(int point, int site);
  }

  @Test
  void placesTheAirportsOfTheUnitedStates() throws IOException {
    List<NamedCsvRecord> rows = table("airports.csv");
    double[] lat = column(rows, "latitude");
    double[] lon = column(rows, "longitude");
    var points =
        IntStream.range(0, rows.size())
            .mapToObj(i -> Map.of("id", rows.get(i).getField("iata"), "lat", lat[i], "lon", lon[i]))
            .toList();

    assertPlaced(
        Map.of("points", points), 3376, (a, b) -> haversine(lat[a], lon[a], lat[b], lon[b]));
  }

  @Test
  void placesUsa13509() throws IOException {
    double[][] towns =
        Files.readAllLines(SharedData.path("data/tsplib/usa13509.tsp")).stream()
            .filter(line -> line.matches("\\d.*"))
            .map(line -> Arrays.copyOfRange(numbers(line), 1, 3))
            .toArray(double[][]::new);

    assertPlaced(
        Map.of("points", towns),
        13509,
        (a, b) -> Math.hypot(towns[a][0] - towns[b][0], towns[a][1] - towns[b][1]));
  }

  @Test
  void placesTheNetworkPmed40() throws IOException {
    int nodes = 900;
    // In this format the last of repeated edges counts.
    Map<List<Integer>, int[]> edges = new LinkedHashMap<>();
    Files.readAllLines(SharedData.path("data/orlib/pmed40.txt")).stream()
        .skip(1)
        .filter(line -> !line.isBlank())
        .map(line -> Arrays.stream(numbers(line)).mapToInt(number -> (int) number).toArray())
        .forEach(e -> edges.put(List.of(Math.min(e[0], e[1]), Math.max(e[0], e[1])), e));
    var points = IntStream.rangeClosed(1, nodes).mapToObj(id -> Map.of("id", id)).toList();
    Map<Integer, double[]> fromSite = new HashMap<>();

    assertPlaced(
        Map.of("points", points, "edges", edges.values()),
        nodes,
        (point, site) ->
            fromSite.computeIfAbsent(site, s -> bellmanFord(nodes, edges.values(), s))[point]);
  }

  @Test
  void findsTheOptimaOfSanFrancisco() throws IOException {
    List<NamedCsvRecord> tracts = table("SF_demand_205_centroid_uniform_weight.csv");
    List<String> tractNames = tracts.stream().map(row -> row.getField("NAME")).toList();
    List<String> stores =
        table("SF_store_site_16_longlat.csv").stream().map(row -> row.getField("NAME")).toList();
    double[] people = column(tracts, "POP2000");
    double[][] matrix = new double[tracts.size()][stores.size()];
    for (var row : table("SF_network_distance_candidateStore_16_censusTract_205_new.csv")) {
      int tract = tractNames.indexOf(row.getField("DestinationName"));
      matrix[tract][stores.indexOf(row.getField("name"))] =
          Double.parseDouble(row.getField("distance"));
    }

    // For l = 1, these are the optima that spopt publishes.
    assertOptimal("/ftm", 1, matrix, people, 2848268129.7145104);
    assertOptimal("/ftc", 1, matrix, people, 7403.063811);
    double bestMax = Double.POSITIVE_INFINITY;
    double bestSum = Double.POSITIVE_INFINITY;
    for (int[] centers : setsOfFour(stores.size())) {
      double[] paid = secondNearest(matrix.length, centers, (point, site) -> matrix[point][site]);
      bestMax = Math.min(bestMax, DoubleStream.of(paid).max().orElseThrow());
      bestSum =
          Math.min(
              bestSum, IntStream.range(0, paid.length).mapToDouble(i -> people[i] * paid[i]).sum());
    }
    assertOptimal("/ftm", 2, matrix, people, bestSum);
    assertOptimal("/ftc", 2, matrix, people, bestMax);
  }

  private static void assertOptimal(
      String route, int l, double[][] matrix, double[] weights, double optimum) {
    var points = DoubleStream.of(weights).mapToObj(weight -> Map.of("weight", weight)).toList();
    JsonNode result =
        Api.shared().solve(route, Map.of("k", 4, "l", l, "matrix", matrix, "points", points));
    assertThat(result.get("cost").asDouble()).isCloseTo(optimum, withinPercentage(1e-7));
    assertThat(result.get("optimal").asBoolean()).isTrue();
  }

  private static void assertPlaced(Map<String, Object> input, int points, Distances distances) {
    Map<String, Object> request = new HashMap<>(input);
    request.putAll(Map.of("k", 20, "l", 2, "timeLimit", 0.5));
    for (String route : List.of("/ftc", "/ftm")) {
      JsonNode result = Api.shared().solve(route, request);
      int[] centers = Api.centersOf(result);
      double[] paid = secondNearest(points, centers, distances);
      var payments = DoubleStream.of(paid).summaryStatistics();

      assertThat(centers).hasSize(20).isSorted().doesNotHaveDuplicates();
      assertThat(result.get("cost").asDouble())
          .isCloseTo(
              route.equals("/ftc") ? payments.getMax() : payments.getSum(), withinPercentage(1e-7))
          .isBetween(result.get("lowerBound").asDouble(), result.at("/baseline/cost").asDouble());
      assertThat(result.get("distances").valueStream().mapToDouble(JsonNode::asDouble).toArray())
          .containsExactly(paid, within(1e-5));
    }
  }

  private static double[] secondNearest(int points, int[] centers, Distances distances) {
    return IntStream.range(0, points)
        .mapToDouble(
            point ->
                IntStream.of(centers)
                    .mapToDouble(c -> distances.between(point, c))
                    .sorted()
                    .toArray()[1])
        .toArray();
  }

  private static List<int[]> setsOfFour(int sites) {
    List<int[]> sets = new ArrayList<>();
    IntStream.range(0, 1 << sites)
        .filter(set -> Integer.bitCount(set) == 4)
        .forEach(
            set -> sets.add(IntStream.range(0, sites).filter(i -> (set >> i & 1) == 1).toArray()));
    return sets;
  }

  /** The edges count nodes from 1; the source and the result count them from 0. */
  private static double[] bellmanFord(int nodes, Iterable<int[]> edges, int source) {
    double[] best = new double[nodes];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    best[source] = 0;
    double[] before;
    do {
      before = best.clone();
      for (int[] edge : edges) {
        best[edge[0] - 1] = Math.min(best[edge[0] - 1], best[edge[1] - 1] + edge[2]);
        best[edge[1] - 1] = Math.min(best[edge[1] - 1], best[edge[0] - 1] + edge[2]);
      }
    } while (!Arrays.equals(before, best));
    return best;
  }

  private static double haversine(double lat1, double lon1, double lat2, double lon2) {
    double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
    double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
    double cosines = Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2));
    return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(north * north + cosines * east * east));
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split("\\s+", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static double[] column(List<NamedCsvRecord> rows, String name) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.getField(name))).toArray();
  }

  private static List<NamedCsvRecord> table(String file) throws IOException {
    try (var csv = CsvReader.builder().ofNamedCsvRecord(SharedData.path("data/real/" + file))) {
      return csv.stream().toList();
    }
  }
}
