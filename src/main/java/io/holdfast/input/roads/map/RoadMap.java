package io.holdfast.input.roads.map;

import java.nio.IntBuffer;
import java.util.List;

/**
 * The roads of one extract, for all vehicles. An edge is the stretch of road between two junctions,
 * and has a line of vertices. The map is immutable, and its arrays are on the heap or in a mapped
 * file. {@link RoadMapBuilder} makes one.
 */
public final class RoadMap {
  /** The credit that the Open Database License asks of whatever is made from the map. */
  public static final String ATTRIBUTION =
      "Road data © OpenStreetMap contributors, under the ODbL: https://www.openstreetmap.org/copyright";

  /** Coordinates are whole numbers of this many to a degree, as in OpenStreetMap. */
  static final double PER_DEGREE = 1e7;

  // An edge's record. A word of speeds has a byte for each vehicle, and then the traits or the
  // kind.
  static final int FROM = 0;
  static final int TO = 1;
  static final int MILLIMETRES = 2;
  static final int END_VERTEX = 3;
  static final int FORWARD = 4;
  static final int BACKWARD = 5;
  static final int RECORD = 6;
  static final int TOP_BYTE = 24;

  /** A kind is stored as its place in this list. */
  static final List<RoadKind> KINDS = List.of(RoadKind.values());

  final IntBuffer edges;
  final IntBuffer vertices;
  private final int nodeCount;
  private final EdgeIndex index;

  RoadMap(int nodeCount, IntBuffer edges, IntBuffer vertices) {
    this.nodeCount = nodeCount;
    this.edges = edges;
    this.vertices = vertices;
    index = new EdgeIndex(this);
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int edgeCount() {
    return edges.limit() / RECORD;
  }

  public EdgeIndex index() {
    return index;
  }

  public int from(int edge) {
    return edges.get(edge * RECORD + FROM);
  }

  public int to(int edge) {
    return edges.get(edge * RECORD + TO);
  }

  public double metres(int edge) {
    return edges.get(edge * RECORD + MILLIMETRES) / 1000.0;
  }

  /** In km/h, or 0 if the edge is closed to the vehicle in that direction. */
  public int speed(int edge, Vehicle vehicle, boolean backward) {
    int speeds = edges.get(edge * RECORD + (backward ? BACKWARD : FORWARD));
    return (speeds >>> vehicle.shift) & 0xff;
  }

  /** The {@link RoadTrait#bit bits} of the edge's traits. */
  public int traits(int edge) {
    return edges.get(edge * RECORD + FORWARD) >>> TOP_BYTE;
  }

  public RoadKind kind(int edge) {
    return KINDS.get(edges.get(edge * RECORD + BACKWARD) >>> TOP_BYTE);
  }

  /** The vertex at the edge's {@link #from} node. */
  public int firstVertex(int edge) {
    return edge == 0 ? 0 : lastVertex(edge - 1) + 1;
  }

  /** The vertex at the edge's {@link #to} node. */
  public int lastVertex(int edge) {
    return edges.get(edge * RECORD + END_VERTEX) - 1;
  }

  public double lon(int vertex) {
    return vertices.get(2 * vertex) / PER_DEGREE;
  }

  public double lat(int vertex) {
    return vertices.get(2 * vertex + 1) / PER_DEGREE;
  }
}
