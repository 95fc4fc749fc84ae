package io.holdfast.input.roads.map;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Collects a {@link RoadMap}, edge by edge. Edges that lie close together should follow one
 * another: the index relies on that for its speed, and nodes are numbered in order of appearance.
 */
public final class RoadMapBuilder {
  private static final int FASTEST = 0xff;

  private final int[] edges;
  private final int[] vertices;
  private final int[] numbers;
  private int nodeCount;
  private int edgeCount;
  private int vertexCount;

  /** Takes the exact numbers of edges and vertices to come, and a bound on their nodes. */
  public RoadMapBuilder(int nodeBound, int edgeTotal, int vertexTotal) {
    edges = new int[Math.multiplyExact(edgeTotal, RoadMap.RECORD)];
    vertices = new int[Math.multiplyExact(vertexTotal, 2)];
    numbers = new int[nodeBound];
    Arrays.fill(numbers, -1);
  }

  /** Adds a vertex of the next edge. Its two ends are vertices too. */
  public void vertex(double lon, double lat) {
    vertices[2 * vertexCount] = (int) Math.round(lon * RoadMap.PER_DEGREE);
    vertices[2 * vertexCount++ + 1] = (int) Math.round(lat * RoadMap.PER_DEGREE);
  }

  /** Ends an edge. Its speeds are in km/h, with 0 for closed. */
  public void edge(
      int from,
      int to,
      double metres,
      ToIntFunction<Vehicle> forward,
      ToIntFunction<Vehicle> backward,
      Set<RoadTrait> traits,
      RoadKind kind) {
    int at = edgeCount++ * RoadMap.RECORD;
    edges[at + RoadMap.FROM] = numberOf(from);
    edges[at + RoadMap.TO] = numberOf(to);
    edges[at + RoadMap.MILLIMETRES] = (int) Math.rint(metres * 1000);
    edges[at + RoadMap.END_VERTEX] = vertexCount;
    edges[at + RoadMap.FORWARD] = word(forward, traits.stream().mapToInt(RoadTrait::bit).sum());
    edges[at + RoadMap.BACKWARD] = word(backward, RoadMap.KINDS.indexOf(kind));
  }

  public RoadMap build() {
    return new RoadMap(nodeCount, IntBuffer.wrap(edges), IntBuffer.wrap(vertices));
  }

  private int numberOf(int node) {
    if (numbers[node] < 0) {
      numbers[node] = nodeCount++;
    }
    return numbers[node];
  }

  private static int word(ToIntFunction<Vehicle> speeds, int topByte) {
    int word = topByte << RoadMap.TOP_BYTE;
    for (Vehicle vehicle : Vehicle.values()) {
      word |= Math.min(FASTEST, speeds.applyAsInt(vehicle)) << vehicle.shift;
    }
    return word;
  }
}
