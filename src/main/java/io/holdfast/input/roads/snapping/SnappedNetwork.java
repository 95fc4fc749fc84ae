package io.holdfast.input.roads.snapping;

import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.input.roads.map.RoadMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the engine's network of a traveller's roads, with each edge cut where places join it. */
public final class SnappedNetwork {
  /**
   * Spots that are fewer metres apart share a node. On a one-way street, the last digits of two
   * coordinates would otherwise decide between no trip and one around the block.
   */
  private static final double SAME_SPOT = 0.2;

  /** Lengths are whole multiples of one over this, so that their sums are exact in any order. */
  private static final double GRAIN = 1024;

  private final Travel travel;
  private final RoadMap map;
  private final boolean twoWay;
  private final int[] placeNodes;
  private final int[] from;
  private final int[] to;
  private final double[] lengths;
  private int nodeCount;
  private int arcCount;

  private SnappedNetwork(Travel travel, List<Spot> spots) {
    this.travel = travel;
    map = travel.map();
    twoWay = travel.isSameBothWays();
    nodeCount = map.nodeCount();
    placeNodes = new int[spots.size()];
    int most = (twoWay ? 1 : 2) * (map.edgeCount() + spots.size());
    from = new int[most];
    to = new int[most];
    lengths = new double[most];
    cutEdges(spots);
  }

  /** About the most bytes that snapping so many places and making their network take at once. */
  public static long bytes(RoadMap map, long places) {
    return 80L * map.edgeCount() + 20L * map.nodeCount() + 200 * places;
  }

  /**
   * The trips between the places.
   *
   * @param sites null if the sites are the points
   */
  public static Space of(
      Travel travel, List<Spot> points, @Nullable List<Spot> sites, boolean fromSites) {
    List<Spot> spots =
        sites == null ? points : Stream.concat(points.stream(), sites.stream()).toList();
    return new SnappedNetwork(travel, spots).toSpace(points.size(), fromSites);
  }

  private Space toSpace(int points, boolean fromSites) {
    int[] tails = Arrays.copyOf(fromSites ? to : from, arcCount);
    int[] heads = Arrays.copyOf(fromSites ? from : to, arcCount);
    int[] pointNodes = Arrays.copyOf(placeNodes, points);
    int[] siteNodes =
        points == placeNodes.length
            ? null
            : Arrays.copyOfRange(placeNodes, points, placeNodes.length);
    double[] used = Arrays.copyOf(lengths, arcCount);
    return twoWay
        ? Spaces.network(nodeCount, tails, heads, used, pointNodes, siteNodes)
        : Spaces.oneWayNetwork(nodeCount, tails, heads, used, pointNodes, siteNodes);
  }

  private void cutEdges(List<Spot> spots) {
    int[] inOrder =
        IntStream.range(0, spots.size())
            .boxed()
            .sorted(
                Comparator.comparing(
                    spots::get,
                    Comparator.comparingInt(Spot::edge).thenComparingDouble(Spot::share)))
            .mapToInt(Integer::intValue)
            .toArray();
    int next = 0;
    for (int edge = 0; edge < map.edgeCount(); edge++) {
      int node = map.from(edge);
      double done = 0;
      for (; next < inOrder.length && spots.get(inOrder[next]).edge() == edge; next++) {
        double share = spots.get(inOrder[next]).share();
        boolean atLastCut = (share - done) * map.metres(edge) < SAME_SPOT;
        boolean atEnd = !atLastCut && (1 - share) * map.metres(edge) < SAME_SPOT;
        if (!atLastCut && !atEnd) {
          addPiece(edge, node, done, nodeCount, share);
          node = nodeCount++;
          done = share;
        }
        placeNodes[inOrder[next]] = atEnd ? map.to(edge) : node;
      }
      addPiece(edge, node, done, map.to(edge), 1);
    }
  }

  /** Joins two nodes that stand at these shares of an edge. */
  private void addPiece(int edge, int first, double start, int second, double end) {
    if (travel.isOpen(edge, false)) {
      addArc(first, second, travel.length(edge, false), start, end);
    }
    if (!twoWay && travel.isOpen(edge, true)) {
      addArc(second, first, travel.length(edge, true), start, end);
    }
  }

  /** The ends are rounded and not the piece, so that cuts leave an edge's length as it is. */
  private void addArc(int tail, int head, double whole, double start, double end) {
    from[arcCount] = tail;
    to[arcCount] = head;
    lengths[arcCount++] =
        (Math.rint(whole * end * GRAIN) - Math.rint(whole * start * GRAIN)) / GRAIN;
  }
}
