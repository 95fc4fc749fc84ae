package io.holdfast.engine.testing;

import io.holdfast.SharedData;
import io.holdfast.engine.model.Objective;
import io.holdfast.engine.model.Problem;
import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;

/** The public benchmark instances in {@code ../shared}, and the values known for them. */
public final class Instances {
  private Instances() {}

  /** An undirected network whose nodes count from 0. */
  public record Network(int nodes, int[] from, int[] to, double[] lengths) {
    public Space space() {
      return Spaces.network(nodes, from, to, lengths, Indices.upTo(nodes), null);
    }
  }

  /**
   * A problem with a known cost.
   *
   * @param exempt whether centers pay nothing
   * @param best the best known cost; published ones are rounded
   */
  public record Row(
      String instance, Objective objective, int k, int l, boolean exempt, double best) {
    public Problem problem() {
      return Problem.builder(objective, space(instance), k, l).centersAreClients(!exempt).build();
    }
  }

  public static boolean isNetwork(String name) {
    return name.startsWith("pmed");
  }

  /** A pmed instance as a table of shortest paths, or a TSPLIB one with unrounded distances. */
  public static Space space(String name) {
    return isNetwork(name)
        ? Spaces.tabulated(pmed(name).space(), Parallel.SERIAL)
        : Spaces.coordinates(Metric.EUCLIDEAN, 2, tsplib(name), null);
  }

  /** Of an edge that the file repeats, the last counts. */
  public static Network pmed(String name) {
    List<String[]> lines = fields("data/orlib/" + name + ".txt", "\\s+");
    var edges = new LinkedHashMap<List<Integer>, Double>();
    for (String[] line : lines.subList(1, lines.size())) {
      int one = Integer.parseInt(line[0]) - 1;
      int other = Integer.parseInt(line[1]) - 1;
      edges.put(List.of(Math.min(one, other), Math.max(one, other)), Double.valueOf(line[2]));
    }
    return new Network(
        Integer.parseInt(lines.get(0)[0]),
        edges.keySet().stream().mapToInt(ends -> ends.get(0)).toArray(),
        edges.keySet().stream().mapToInt(ends -> ends.get(1)).toArray(),
        edges.values().stream().mapToDouble(length -> length).toArray());
  }

  /** Each point's x and y, one after another. */
  public static double[] tsplib(String name) {
    return fields("data/tsplib/" + name + ".tsp", "\\s+").stream()
        .filter(line -> Character.isDigit(line[0].charAt(0)))
        .flatMap(line -> Arrays.stream(line, 1, 3))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** The rows of {@code reference/ftc.csv} or {@code reference/ftm.csv}. */
  public static List<Row> reference(Objective objective) {
    String file = objective == Objective.CENTER ? "reference/ftc.csv" : "reference/ftm.csv";
    return fields(file, ",").stream()
        .skip(1)
        .map(line -> row(line[0], objective, line[1], line[2], line[3].equals("true"), line[4]))
        .toList();
  }

  /** The published values for l = 1 on pmed and TSPLIB. */
  public static List<Row> published(Objective objective) {
    String problem = objective == Objective.CENTER ? "p-center" : "p-median";
    return fields("data/published.csv", ",").stream()
        .filter(line -> line[1].equals(problem) && !line[0].startsWith("SF_"))
        .map(line -> row(line[0], objective, line[2], line[3], false, line[4]))
        .toList();
  }

  private static Row row(
      String instance, Objective objective, String k, String l, boolean exempt, String best) {
    return new Row(
        instance,
        objective,
        Integer.parseInt(k),
        Integer.parseInt(l),
        exempt,
        Double.parseDouble(best));
  }

  private static List<String[]> fields(String file, String separator) {
    try {
      return Files.readAllLines(SharedData.path(file)).stream()
          .filter(line -> !line.isBlank())
          .map(line -> line.strip().split(separator, -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
