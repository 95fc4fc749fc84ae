package io.holdfast.bench.inputs;

import io.holdfast.engine.testing.Instances.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;

/** A network in which every node is a point. */
public final class Roads implements Input {
  private record Arc(int head, double length) {}

  private final Network network;
  private final List<List<Arc>> arcs = new ArrayList<>();

  Roads(Network network) {
    this.network = network;
    for (int node = 0; node < network.nodes(); node++) {
      arcs.add(new ArrayList<>());
    }
    for (int edge = 0; edge < network.from().length; edge++) {
      int from = network.from()[edge];
      int to = network.to()[edge];
      arcs.get(from).add(new Arc(to, network.lengths()[edge]));
      arcs.get(to).add(new Arc(from, network.lengths()[edge]));
    }
  }

  /** A grid of uneven streets, with half the cross streets missing and a fast road every 25th. */
  public static Roads grid(int width, int height) {
    var random = new Random(width);
    var from = IntStream.builder();
    var to = IntStream.builder();
    var seconds = DoubleStream.builder();
    for (int node = 0; node < width * height; node++) {
      boolean fastRow = node / width % 25 == 0;
      boolean fastColumn = node % width % 25 == 0;
      if (node % width + 1 < width) {
        from.add(node);
        to.add(node + 1);
        seconds.add(travelTime(fastRow, random));
      }
      if (node / width + 1 < height && (fastColumn || random.nextBoolean())) {
        from.add(node);
        to.add(node + width);
        seconds.add(travelTime(fastColumn, random));
      }
    }
    return new Roads(
        new Network(
            width * height,
            from.build().toArray(),
            to.build().toArray(),
            seconds.build().toArray()));
  }

  private static double travelTime(boolean fast, Random random) {
    return (fast ? 30 + random.nextInt(30) : 60 + random.nextInt(180)) / 10.0;
  }

  @Override
  public int count() {
    return network.nodes();
  }

  @Override
  public void write(JsonGenerator json) {
    json.writeArrayPropertyStart("points");
    for (int node = 0; node < count(); node++) {
      json.writeStartObject().writeNumberProperty("id", node).writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayPropertyStart("edges");
    for (int edge = 0; edge < network.from().length; edge++) {
      json.writeStartArray()
          .writeNumber(network.from()[edge])
          .writeNumber(network.to()[edge])
          .writeNumber(network.lengths()[edge])
          .writeEndArray();
    }
    json.writeEndArray();
  }

  @Override
  public double[] distancesTo(int site) {
    double[] distances = new double[count()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[site] = 0;
    var queue = new PriorityQueue<>(Comparator.comparingDouble(Arc::length));
    queue.add(new Arc(site, 0));
    while (!queue.isEmpty()) {
      Arc path = queue.remove();
      if (path.length > distances[path.head]) {
        continue;
      }
      for (Arc arc : arcs.get(path.head)) {
        if (path.length + arc.length < distances[arc.head]) {
          distances[arc.head] = path.length + arc.length;
          queue.add(new Arc(arc.head, distances[arc.head]));
        }
      }
    }
    return distances;
  }
}
