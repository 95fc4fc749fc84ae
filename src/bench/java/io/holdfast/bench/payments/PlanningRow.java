package io.holdfast.bench.payments;

import static io.holdfast.engine.model.Objective.MEDIAN;

import io.holdfast.SharedData;
import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Json;
import io.holdfast.bench.inputs.Places;
import io.holdfast.bench.payments.PlanningInput.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import tools.jackson.databind.JsonNode;

/** A row of {@code reference/payments.jsonl}: a request, and the best cost known for it. */
record PlanningRow(String name, PlanningRequest request, double best) {
  private record Line(String instance, Map<String, Object> options, double best) {}

  static List<PlanningRow> all() {
    var inputs = new HashMap<String, PlanningInput>();
    return lines("reference/payments.jsonl").stream()
        .map(text -> Json.MAPPER.readValue(text, Line.class))
        .map(line -> of(line, inputs.computeIfAbsent(line.instance, PlanningRow::input)))
        .toList();
  }

  private static PlanningRow of(Line line, PlanningInput input) {
    var request = new PlanningRequest(MEDIAN, input, line.options);
    return new PlanningRow(
        line.instance + " " + line.options,
        input.prices() == null ? request : request.with("openingCost", PlanningInput.PRICE),
        line.best);
  }

  /** A difference from this cost in percent: of all the weight for a cover, else of the cost. */
  double percent(double difference, double cost) {
    return 100 * difference / (request.has("coverRadius") ? request.input().totalWeight() : cost);
  }

  private static PlanningInput input(String name) {
    return switch (name) {
      case "SF" -> sanFranciscoRoads();
      case "us-cities-top-1k" -> cities();
      case "fire_stations_orlando" -> fireStations();
      case "NewYork", "Bronx", "SanFrancisco", "Kings" -> censusBlocks(name);
      default -> {
        if (name.matches("cap\\d+|M[OPQ]\\d")) {
          yield byClients(numbers("data/opening/" + name + (name.startsWith("M") ? "" : ".txt")));
        }
        yield name.matches("g[as]250.*")
            ? bySites(numbers("data/opening/" + name))
            : PlanningInput.of(Input.named(name));
      }
    };
  }

  /** The counts; each site's capacity and price; each client's demand and costs. */
  private static PlanningInput byClients(double[] values) {
    int sites = (int) values[0];
    double[][] columns = new double[sites][(int) values[1]];
    double[] prices = new double[sites];
    for (int site = 0; site < sites; site++) {
      int first = 3 + 2 * sites + site;
      prices[site] = values[3 + 2 * site];
      Arrays.setAll(columns[site], client -> values[first + client * (sites + 1)]);
    }
    return new PlanningInput(new Table(columns), null, prices);
  }

  /** The counts and a 0; each site's number, price and costs. */
  private static PlanningInput bySites(double[] values) {
    int step = 2 + (int) values[1];
    double[][] columns = new double[(int) values[0]][];
    double[] prices = new double[columns.length];
    Arrays.setAll(prices, site -> values[4 + site * step]);
    Arrays.setAll(
        columns, site -> Arrays.copyOfRange(values, 5 + site * step, 3 + (site + 1) * step));
    return new PlanningInput(new Table(columns), null, prices);
  }

  /** Each block's latitude and longitude, and then all the weights. */
  private static PlanningInput censusBlocks(String name) {
    double[] values = numbers("data/cover/" + name + ".txt");
    double[] lonLat = new double[values.length / 3 * 2];
    Arrays.setAll(lonLat, i -> values[i ^ 1]);
    double[] weights = Arrays.copyOfRange(values, lonLat.length, values.length);
    return new PlanningInput(new Places(2, lonLat, true), weights, null);
  }

  private static PlanningInput cities() {
    List<String[]> rows = rows("data/real/us-cities-top-1k.csv");
    double[] lonLat =
        rows.stream().flatMapToDouble(row -> DoubleStream.of(cell(row, 1), cell(row, 2))).toArray();
    double[] people = rows.stream().mapToDouble(row -> cell(row, 3)).toArray();
    return new PlanningInput(new Places(2, lonLat, true), people, null);
  }

  /** Counted from the end, from 1, since a name before it may hold a comma. */
  private static double cell(String[] row, int fromEnd) {
    return Double.parseDouble(row[row.length - fromEnd]);
  }

  private static PlanningInput fireStations() {
    JsonNode file =
        Json.MAPPER.readTree(SharedData.path("data/real/fire_stations_orlando.geojson"));
    double[] lonLat =
        file.path("features")
            .valueStream()
            .flatMap(feature -> feature.at("/geometry/coordinates").valueStream())
            .mapToDouble(JsonNode::asDouble)
            .toArray();
    return PlanningInput.of(new Places(2, lonLat, true));
  }

  /** Each line has a distance, a store, a tract and the tract's people. */
  private static PlanningInput sanFranciscoRoads() {
    List<String[]> rows =
        rows("data/real/SF_network_distance_candidateStore_16_censusTract_205_new.csv");
    List<String> stores = rows.stream().map(row -> row[1]).distinct().toList();
    List<String> tracts = rows.stream().map(row -> row[2]).distinct().toList();
    double[][] columns = new double[stores.size()][tracts.size()];
    double[] people = new double[tracts.size()];
    for (String[] row : rows) {
      columns[stores.indexOf(row[1])][tracts.indexOf(row[2])] = Double.parseDouble(row[0]);
      people[tracts.indexOf(row[2])] = Double.parseDouble(row[3]);
    }
    return new PlanningInput(new Table(columns), people, null);
  }

  private static List<String[]> rows(String file) {
    return lines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  /** All numbers in the lines that are not headings. */
  private static double[] numbers(String file) {
    return lines(file).stream()
        .filter(line -> !Character.isLetter(line.charAt(0)))
        .flatMap(line -> Arrays.stream(line.split("\\s+")))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<String> lines(String file) {
    try {
      return Files.readAllLines(SharedData.path(file)).stream()
          .map(String::strip)
          .filter(line -> !line.isEmpty())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
