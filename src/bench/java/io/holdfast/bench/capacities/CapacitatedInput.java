package io.holdfast.bench.capacities;

import io.holdfast.SharedData;
import io.holdfast.bench.inputs.Input;
import io.holdfast.bench.inputs.Places;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/**
 * Points with weights and demands, and sites that all have one capacity.
 *
 * @param places the points, which are also the sites; null if there is only a matrix
 * @param matrix a row for each point; null if the distances are those of the places
 */
record CapacitatedInput(
    @Nullable Places places,
    double @Nullable [][] matrix,
    double[] weights,
    double[] demands,
    double capacity)
    implements Input {

  /** An instance of the reference rows. A capacity of NaN stands for that of its file. */
  static CapacitatedInput read(String name, double capacity) {
    if (name.equals("SF")) {
      return sanFrancisco(capacity);
    }
    if (name.startsWith("pmedcap-")) {
      return orLibrary(Integer.parseInt(name.split("-", -1)[1]), name.endsWith("-floor"), capacity);
    }
    List<double[]> lines = numbers("data/capacitated/" + name + ".dat");
    List<double[]> rows = lines.subList(1, lines.size());
    return ofRows(rows, 0, Double.isNaN(capacity) ? rows.get(0)[2] : capacity);
  }

  /** Each point weighs 1 and has a demand of 1. */
  static CapacitatedInput ofUnits(Places places, double capacity) {
    double[] ones = ones(places.count());
    return new CapacitatedInput(places, null, ones, ones, capacity);
  }

  /** The lines of a shared file that are not blank. */
  static List<String> lines(String file) {
    try {
      return Files.readAllLines(SharedData.path(file)).stream()
          .map(String::strip)
          .filter(line -> !line.isEmpty())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The published optima are for distances that are rounded down. */
  private static CapacitatedInput orLibrary(int number, boolean roundedDown, double capacity) {
    List<double[]> lines = numbers("data/capacitated/pmedcap1.txt");
    int header = 2;
    for (int skipped = 1; skipped < number; skipped++) {
      header += (int) lines.get(header)[0] + 2;
    }
    int count = (int) lines.get(header)[0];
    CapacitatedInput exact = ofRows(lines.subList(header + 1, header + 1 + count), 1, capacity);
    if (!roundedDown) {
      return exact;
    }
    double[][] matrix =
        table(count, point -> Arrays.stream(exact.distancesTo(point)).map(Math::floor).toArray());
    return new CapacitatedInput(null, matrix, exact.weights, exact.demands, capacity);
  }

  /** Rows with x at the given column, y after it, and the demand in the fourth. */
  private static CapacitatedInput ofRows(List<double[]> rows, int x, double capacity) {
    double[] coordinates =
        rows.stream().flatMapToDouble(row -> Arrays.stream(row, x, x + 2)).toArray();
    double[] demands = rows.stream().mapToDouble(row -> row[3]).toArray();
    var places = new Places(2, coordinates, false);
    return new CapacitatedInput(places, null, ones(rows.size()), demands, capacity);
  }

  /** Road distances as rows of distance, store, tract and the tract's people. */
  private static CapacitatedInput sanFrancisco(double capacity) {
    List<String[]> rows =
        lines("data/real/SF_network_distance_candidateStore_16_censusTract_205_new.csv").stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    List<String> stores = rows.stream().map(row -> row[1]).distinct().toList();
    List<String> tracts = rows.stream().map(row -> row[2]).distinct().toList();
    double[][] matrix = new double[tracts.size()][stores.size()];
    double[] people = new double[tracts.size()];
    for (String[] row : rows) {
      int tract = tracts.indexOf(row[2]);
      matrix[tract][stores.indexOf(row[1])] = Double.parseDouble(row[0]);
      people[tract] = Double.parseDouble(row[3]);
    }
    return new CapacitatedInput(null, matrix, people, people, capacity);
  }

  private static List<double[]> numbers(String file) {
    return lines(file).stream()
        .map(line -> Arrays.stream(line.split("\\s+")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static double[][] table(int rows, IntFunction<double[]> row) {
    return IntStream.range(0, rows).mapToObj(row).toArray(double[][]::new);
  }

  private static double[] ones(int count) {
    return IntStream.range(0, count).mapToDouble(point -> 1).toArray();
  }

  @Override
  public int count() {
    return demands.length;
  }

  /** For each site, every point's distance. */
  double[][] columns() {
    return table(matrix == null ? count() : matrix[0].length, this::distancesTo);
  }

  @Override
  public double[] distancesTo(int site) {
    return places != null
        ? places.distancesTo(site)
        : Arrays.stream(matrix).mapToDouble(row -> row[site]).toArray();
  }

  @Override
  public void write(JsonGenerator json) {
    json.writeNumberProperty("capacity", capacity);
    json.writeStringProperty("demand", "demand");
    json.writeArrayPropertyStart("points");
    for (int point = 0; point < count(); point++) {
      json.writeStartObject();
      Map.of("weight", weights[point], "demand", demands[point]).forEach(json::writeNumberProperty);
      if (places != null) {
        json.writePOJOProperty("coordinates", places.point(point));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    if (matrix != null) {
      json.writePOJOProperty("matrix", matrix);
    }
  }
}
