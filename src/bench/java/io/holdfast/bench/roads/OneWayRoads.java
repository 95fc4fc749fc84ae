package io.holdfast.bench.roads;

import io.holdfast.bench.inputs.Input;
import io.holdfast.engine.testing.Arcs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;

/**
 * A square of streets, in which every node is a junction or nearly so. Half the cross streets are
 * missing, a third of all streets are one-way, and the others differ by direction. Every 25th road
 * is fast and two-way, so that each node reaches every other. Half the places lie in towns.
 */
final class OneWayRoads implements Input {
  private static final int FAST_EVERY = 25;
  private static final int TOWNS = 40;

  final Arcs arcs;
  final int[] points;
  final int[] sites;

  private final int side;
  private final Random random;
  private final IntStream.Builder from = IntStream.builder();
  private final IntStream.Builder to = IntStream.builder();
  private final DoubleStream.Builder seconds = DoubleStream.builder();

  /** For each node the last arc into it, and for each arc the one before that; or -1. */
  private final int[] lastInto;

  private final int[] earlierInto;

  private record Label(int node, double distance) {}

  OneWayRoads(int side, int pointCount, int siteCount) {
    this.side = side;
    random = new Random(side);
    for (int row = 0; row < side; row++) {
      int way = isFast(row) ? 0 : someWay();
      for (int column = 0; column < side; column++) {
        int node = row * side + column;
        if (column + 1 < side) {
          addStreet(node, node + 1, isFast(row), way);
        }
        if (row + 1 < side && (isFast(column) || random.nextBoolean())) {
          addStreet(node, node + side, isFast(column), isFast(column) ? 0 : someWay());
        }
      }
    }
    arcs =
        new Arcs(
            side * side, from.build().toArray(), to.build().toArray(), seconds.build().toArray());
    int[] towns = random.ints(TOWNS, 0, arcs.nodes()).toArray();
    points = places(pointCount, towns);
    sites = places(siteCount, towns);
    lastInto = new int[arcs.nodes()];
    earlierInto = new int[arcs.to().length];
    Arrays.fill(lastInto, -1);
    for (int arc = 0; arc < earlierInto.length; arc++) {
      earlierInto[arc] = lastInto[arcs.to()[arc]];
      lastInto[arcs.to()[arc]] = arc;
    }
  }

  private boolean isFast(int line) {
    return line % FAST_EVERY == 0 || line == side - 1;
  }

  /** 1 for forward only, -1 for backward only, and 0 for both. */
  private int someWay() {
    return random.nextInt(3) > 0 ? 0 : 2 * random.nextInt(2) - 1;
  }

  private void addStreet(int start, int end, boolean fast, int way) {
    for (int direction : way == 0 ? new int[] {1, -1} : new int[] {way}) {
      from.add(direction > 0 ? start : end);
      to.add(direction > 0 ? end : start);
      seconds.add((fast ? 30 + random.nextInt(30) : 60 + random.nextInt(180)) / 10.0);
    }
  }

  private int[] places(int count, int[] towns) {
    return IntStream.generate(
            () -> {
              int town = towns[random.nextInt(TOWNS)];
              return random.nextBoolean()
                  ? random.nextInt(arcs.nodes())
                  : near(town / side) * side + near(town % side);
            })
        .distinct()
        .limit(count)
        .toArray();
  }

  private int near(int line) {
    return Math.max(0, Math.min(side - 1, line + (int) (random.nextGaussian() * side / 40)));
  }

  @Override
  public int count() {
    return points.length;
  }

  @Override
  public void write(JsonGenerator json) {
    json.writeBooleanProperty("directed", true);
    writePlaces("points", points, json);
    writePlaces("sites", sites, json);
    json.writeArrayPropertyStart("edges");
    for (int arc = 0; arc < earlierInto.length; arc++) {
      json.writeStartArray()
          .writeNumber(arcs.from()[arc])
          .writeNumber(arcs.to()[arc])
          .writeNumber(arcs.lengths()[arc])
          .writeEndArray();
    }
    json.writeEndArray();
  }

  private static void writePlaces(String name, int[] nodes, JsonGenerator json) {
    json.writeArrayPropertyStart(name);
    for (int node : nodes) {
      json.writeStartObject().writeNumberProperty("id", node).writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public double[] distancesTo(int site) {
    double[] distances = new double[arcs.nodes()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[sites[site]] = 0;
    var queue = new PriorityQueue<>(Comparator.comparingDouble(Label::distance));
    queue.add(new Label(sites[site], 0));
    for (Label label = queue.poll(); label != null; label = queue.poll()) {
      for (int arc = lastInto[label.node]; arc >= 0; arc = earlierInto[arc]) {
        int tail = arcs.from()[arc];
        if (label.distance + arcs.lengths()[arc] < distances[tail]) {
          distances[tail] = label.distance + arcs.lengths()[arc];
          queue.add(new Label(tail, distances[tail]));
        }
      }
    }
    return Arrays.stream(points).mapToDouble(node -> distances[node]).toArray();
  }
}
