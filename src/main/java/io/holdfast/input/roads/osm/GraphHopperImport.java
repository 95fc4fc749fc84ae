package io.holdfast.input.roads.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.input.roads.map.RoadMapBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * Has GraphHopper read an extract into its graph, and exports that. Nothing else of GraphHopper is
 * prepared: no index, no hierarchy and no files.
 */
final class GraphHopperImport {
  // About the heap that GraphHopper and the export take together.
  private static final long FIXED_BYTES = 10 << 20;
  private static final int BYTES_PER_WAY_NODE = 24;
  private static final int BYTES_PER_TAG = 40;
  private static final int BYTES_PER_MEMBER = 48;
  private static final int BYTES_PER_EDGE = 130;
  private static final int BYTES_PER_VERTEX = 16;

  /** The order of the Hilbert curve along which edges are sorted: its places fill 30 bits. */
  private static final int CURVE_ORDER = 15;

  private GraphHopperImport() {}

  static RoadMap read(Path extract, ImportGuard guard) throws IOException {
    guard.step(FIXED_BYTES);
    var setup = new Setup();
    try (BaseGraph graph = new BaseGraph.Builder(setup.getEncodingManager()).create()) {
      var config = new OSMReaderConfig().setParseWayNames(false).setWorkerThreads(1);
      try {
        new GuardedReader(graph, setup.getOSMParsers(), config, guard)
            .setFile(extract.toFile())
            .readGraph();
      } catch (RuntimeException e) {
        // GraphHopper wraps whatever is thrown within it, and throws by itself on an empty graph.
        guard.check();
        throw e.getCause() == null && graph.getNodes() == 0
            ? ExtractFaults.noRoads()
            : ExtractFaults.damaged("it was not understood: " + Wording.quote(rootMessage(e)));
      }
      guard.check();
      return export(graph, new RoadRules(setup.getEncodingManager()), guard);
    }
  }

  private static String rootMessage(Throwable e) {
    Throwable cause = e.getCause();
    return cause != null
        ? rootMessage(cause)
        : Objects.requireNonNullElse(e.getMessage(), "a value is missing");
  }

  private static RoadMap export(BaseGraph graph, RoadRules rules, ImportGuard guard) {
    int[] open =
        IntStream.range(0, graph.getEdges()).filter(id -> rules.isOpen(edge(graph, id))).toArray();
    if (open.length == 0) {
      throw ExtractFaults.noRoads();
    }
    int vertices = Arrays.stream(open).map(id -> line(edge(graph, id)).size()).sum();
    var map = new RoadMapBuilder(graph.getNodes(), open.length, vertices);
    for (int id : alongHilbertCurve(graph, open)) {
      guard.step(0);
      EdgeIteratorState edge = edge(graph, id);
      PointList line = line(edge);
      for (int vertex = 0; vertex < line.size(); vertex++) {
        map.vertex(line.getLon(vertex), line.getLat(vertex));
      }
      map.edge(
          edge.getBaseNode(),
          edge.getAdjNode(),
          edge.getDistance(),
          vehicle -> rules.speed(edge, vehicle, false),
          vehicle -> rules.speed(edge, vehicle, true),
          rules.traits(edge),
          rules.kind(edge));
    }
    return map.build();
  }

  /** Neighbours on the map become neighbours in memory, for the index and for every search. */
  private static int[] alongHilbertCurve(BaseGraph graph, int[] edges) {
    BBox box = graph.getBounds();
    double scale =
        ((1 << CURVE_ORDER) - 1)
            / Math.max(1e-7, Math.max(box.maxLon - box.minLon, box.maxLat - box.minLat));
    long[] keys = new long[edges.length];
    for (int i = 0; i < edges.length; i++) {
      int node = edge(graph, edges[i]).getBaseNode();
      int x = (int) ((graph.getNodeAccess().getLon(node) - box.minLon) * scale);
      int y = (int) ((graph.getNodeAccess().getLat(node) - box.minLat) * scale);
      keys[i] = (long) HilbertCode.encode(CURVE_ORDER, x, y) << 32 | edges[i];
    }
    return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
  }

  private static EdgeIteratorState edge(BaseGraph graph, int id) {
    return graph.getEdgeIteratorState(id, Integer.MIN_VALUE);
  }

  private static PointList line(EdgeIteratorState edge) {
    return edge.fetchWayGeometry(FetchMode.ALL);
  }

  /** GraphHopper's own wiring of the tag parsers that {@link RoadRules} needs. */
  private static final class Setup extends GraphHopper {
    Setup() {
      setEncodedValuesString(RoadRules.ENCODED_VALUES);
      prepareImport();
    }
  }

  /** Reports each element to the guard. These hooks all run on the importing thread. */
  private static final class GuardedReader extends OSMReader {
    private final ImportGuard guard;

    GuardedReader(BaseGraph graph, OSMParsers parsers, OSMReaderConfig config, ImportGuard guard) {
      super(graph, parsers, config);
      this.guard = guard;
    }

    @Override
    protected boolean acceptWay(ReaderWay way) {
      boolean accepted = super.acceptWay(way);
      // Each of the two passes asks once.
      guard.step(accepted ? (long) BYTES_PER_WAY_NODE * way.getNodes().size() : 0);
      return accepted;
    }

    @Override
    protected boolean isBarrierNode(ReaderNode node) {
      guard.step((long) BYTES_PER_TAG * node.getTags().size());
      return super.isBarrierNode(node);
    }

    @Override
    protected void preprocessRelations(ReaderRelation relation) {
      // Routes decide some speeds by bike. Turn restrictions are not used.
      boolean route = relation.hasTag("type", "route");
      guard.step(route ? (long) BYTES_PER_MEMBER * relation.getMembers().size() : 0);
      if (route) {
        super.preprocessRelations(relation);
      }
    }

    @Override
    protected void addEdge(
        int from, int to, PointList line, ReaderWay way, List<Map<String, Object>> nodeTags) {
      guard.step(BYTES_PER_EDGE + (long) BYTES_PER_VERTEX * line.size());
      super.addEdge(from, to, line, way, nodeTags);
    }
  }
}
