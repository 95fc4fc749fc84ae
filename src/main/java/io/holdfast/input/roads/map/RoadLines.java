package io.holdfast.input.roads.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/**
 * A map's roads, thinned out for drawing. A grid is laid over the window, and a line keeps a vertex
 * only where it enters another cell. The least prominent kinds are left out until the rest fits.
 *
 * @param lines each line as longitude and latitude, vertex after vertex
 * @param complete whether no kind of road was left out
 */
public record RoadLines(Map<RoadKind, List<double[]>> lines, boolean complete) {
  /** About 2 MB as JSON. */
  public static final int MOST_VERTICES = 100_000;

  /** The most heap that the lines take while they are made and sent. */
  public static final long BYTES = 100L * MOST_VERTICES;

  /** The cells along the window's longer side: finer than the pixels of a screen. */
  private static final int FINEST_GRID = 4096;

  /** The lines in the window, with at most so many vertices in all. */
  public static RoadLines of(RoadMap map, Envelope window, int mostVertices) {
    Envelope shown = window.intersection(map.index().bounds());
    double side = Math.max(shown.getWidth(), shown.getHeight());
    for (double cell = Math.max(side / FINEST_GRID, 1 / RoadMap.PER_DEGREE); ; cell *= 2) {
      RoadLines drawn = onGrid(map, window, cell, mostVertices);
      if (drawn.complete || !drawn.lines.isEmpty() || cell > side) {
        return drawn;
      }
    }
  }

  private static RoadLines onGrid(RoadMap map, Envelope window, double cell, int mostVertices) {
    Map<RoadKind, Integer> vertices = new EnumMap<>(RoadKind.class);
    map.index()
        .around(
            window,
            edge ->
                vertices.merge(
                    map.kind(edge), line(map, edge, window, cell).length / 2, Integer::sum));
    Map<RoadKind, List<double[]>> lines = new EnumMap<>(RoadKind.class);
    long total = 0;
    for (RoadKind kind : RoadKind.values()) {
      total += vertices.getOrDefault(kind, 0);
      if (total <= mostVertices && vertices.getOrDefault(kind, 0) > 0) {
        lines.put(kind, new ArrayList<>());
      }
    }
    map.index()
        .around(
            window,
            edge -> {
              List<double[]> ofKind = lines.get(map.kind(edge));
              if (ofKind != null) {
                double[] line = line(map, edge, window, cell);
                if (line.length > 0) {
                  ofKind.add(line);
                }
              }
            });
    return new RoadLines(lines, total <= mostVertices);
  }

  /** Empty if the edge stays within one cell, or outside the window. */
  private static double[] line(RoadMap map, int edge, Envelope window, double cell) {
    int first = map.firstVertex(edge);
    double[] line = new double[2 * (map.lastVertex(edge) - first + 1)];
    var box = new Envelope();
    int size = 0;
    for (int vertex = first; vertex <= map.lastVertex(edge); vertex++) {
      double lon = map.lon(vertex);
      double lat = map.lat(vertex);
      box.expandToInclude(lon, lat);
      boolean sameCell =
          size > 0
              && Math.floor(lon / cell) == Math.floor(line[size - 2] / cell)
              && Math.floor(lat / cell) == Math.floor(line[size - 1] / cell);
      // The latest vertex stands for its cell, so that a line ends at its junction.
      if (!sameCell || size > 2) {
        size += sameCell ? 0 : 2;
        line[size - 2] = lon;
        line[size - 1] = lat;
      }
    }
    return Arrays.copyOf(line, size > 2 && box.intersects(window) ? size : 0);
  }
}
