package io.holdfast.input.geography;

import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.engine.space.graph.Graph;
import io.holdfast.input.data.EdgeList;
import io.holdfast.input.data.MeteredDoubles;
import io.holdfast.input.data.MeteredInts;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import org.jspecify.annotations.Nullable;

/** Decides which way edges may be travelled: by {@code directed}, else by the file's own column. */
final class EdgeDirections {
  private final EdgeList edges;
  private final Reading reading;
  private final @Nullable Boolean directed;
  private final boolean byColumn;

  EdgeDirections(EdgeList edges, Reading reading) {
    this.edges = edges;
    this.reading = reading;
    directed = reading.fields.flag(Field.DIRECTED);
    // A job that was queued before the columns were read keeps the meaning that it had.
    byColumn = directed == null && edges.directionColumn != null && !reading.asOfFirstRelease;
    if (directed != null && edges.directionColumn != null) {
      reading.warn(
          "direction-column-ignored",
          "directed=%s makes every edge %s, so the column %s was not used. Leave 'directed' out to let the column decide."
              .formatted(
                  directed,
                  directed ? "one-way" : "two-way",
                  Wording.quote(edges.directionColumn)));
    }
  }

  /** Whether the caller asks for trips that run from the sites to the points. */
  static boolean areFromSites(Reading reading) {
    return "fromSites".equals(reading.fields.word(Field.DIRECTION, "toSites", "fromSites"));
  }

  /** Makes the network. The list of edges is used up. */
  Space network(int[] pointNodes, int @Nullable [] siteNodes) {
    int nodes = edges.nodes.size();
    // The graph holds each edge twice, and four arrays by node.
    reading.meter.reserve(24L * edges.from.size() + 16L * nodes);
    boolean oneWay = byColumn || Boolean.TRUE.equals(directed);
    boolean fromSites = oneWay && areFromSites(reading);
    Arcs arcs = byColumn && !edges.isSameBothWays() ? statedArcs() : rows();
    if (!oneWay && directed == null) {
      warnOfUnequalPair(arcs);
    }
    if (!oneWay || (byColumn && edges.isSameBothWays())) {
      return Spaces.network(nodes, arcs.from, arcs.to, arcs.lengths, pointNodes, siteNodes);
    }
    return fromSites
        ? Spaces.oneWayNetwork(nodes, arcs.to, arcs.from, arcs.lengths, pointNodes, siteNodes)
        : Spaces.oneWayNetwork(nodes, arcs.from, arcs.to, arcs.lengths, pointNodes, siteNodes);
  }

  private record Arcs(int[] from, int[] to, double[] lengths) {}

  /**
   * Each row once. One that is closed as listed has the length of its way back, or becomes a loop.
   */
  private Arcs rows() {
    var rows = new Arcs(edges.from.toArray(), edges.to.toArray(), edges.lengths.drain());
    for (int edge = 0; edge < rows.lengths.length; edge++) {
      if (Double.isInfinite(rows.lengths[edge])) {
        boolean closed = Double.isInfinite(edges.backLengths.get(edge));
        rows.lengths[edge] = closed ? 0 : edges.backLengths.get(edge);
        rows.to[edge] = closed ? rows.from[edge] : rows.to[edge];
      }
    }
    return rows;
  }

  private Arcs statedArcs() {
    var from = new MeteredInts(reading.meter);
    var to = new MeteredInts(reading.meter);
    var lengths = new MeteredDoubles(reading.meter);
    for (int edge = 0; edge < edges.from.size(); edge++) {
      if (Double.isFinite(edges.lengths.get(edge))) {
        from.add(edges.from.get(edge));
        to.add(edges.to.get(edge));
        lengths.add(edges.lengths.get(edge));
      }
      if (Double.isFinite(edges.backLength(edge))) {
        from.add(edges.to.get(edge));
        to.add(edges.from.get(edge));
        lengths.add(edges.backLength(edge));
      }
    }
    return new Arcs(from.toArray(), to.toArray(), lengths.drain());
  }

  /** A pair with a length for each direction shows that the edges were meant to be one-way. */
  private void warnOfUnequalPair(Arcs rows) {
    Graph out = Graph.of(edges.nodes.size(), rows.from, rows.to, rows.lengths, false);
    double[] there = new double[out.nodeCount];
    double[] back = new double[out.nodeCount];
    for (int node = 0; node < out.nodeCount; node++) {
      for (int arc = out.firstArc[node]; arc < out.firstArc[node + 1]; arc++) {
        back[out.heads[arc]] = Double.POSITIVE_INFINITY;
      }
      noteShortestArcs(out, node, there);
      noteShortestArcs(out.reversed(), node, back);
      for (int arc = out.firstArc[node]; arc < out.firstArc[node + 1]; arc++) {
        int other = out.heads[arc];
        if (Double.isFinite(back[other]) && back[other] != there[other]) {
          reading.warn(
              "listed-both-ways",
              "The edge from %s to %s is listed as %s, and as %s the other way. Edges were taken as two-way, so the shorter counts. Give directed=true if each edge is one-way, or directed=false if not."
                  .formatted(
                      Wording.quote(edges.nodes.get(node)),
                      Wording.quote(edges.nodes.get(other)),
                      Wording.number(there[other]),
                      Wording.number(back[other])));
          return;
        }
      }
    }
  }

  /** Writes the shortest arc from the node to each of its neighbours. */
  private static void noteShortestArcs(Graph graph, int node, double[] shortest) {
    for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      shortest[graph.heads[arc]] = Double.POSITIVE_INFINITY;
    }
    for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      shortest[graph.heads[arc]] = Math.min(shortest[graph.heads[arc]], graph.lengths[arc]);
    }
  }
}
