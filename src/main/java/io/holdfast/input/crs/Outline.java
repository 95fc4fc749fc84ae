package io.holdfast.input.crs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Collects the parts of one feature, and gives its centroid in the same coordinates. Areas count
 * before lines, and lines before points. Real files have rings that are open, short or crossed, so
 * none is refused.
 */
public final class Outline {
  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  /** A collection of multipolygons has four levels of brackets. The parser recurses. */
  private static final int MOST_NESTING = 8;

  private final Mean areas = new Mean();
  private final Mean lines = new Mean();
  private final Mean points = new Mean();

  private boolean hasRing;

  /** The centroid of a geometry in well-known text; null if it is empty or cannot be read. */
  public static double @Nullable [] centroidOfWkt(String text) {
    if (Brackets.depth(text) > MOST_NESTING) {
      return null;
    }
    var reader = new WKTReader(GEOMETRIES);
    reader.setFixStructure(true);
    try {
      return centroidOf(reader.read(text.replaceFirst("(?i)^SRID=\\d+;", "")));
    } catch (ParseException | RuntimeException e) {
      return null;
    }
  }

  /** Null if the geometry is empty, or a coordinate is no finite number. */
  private static double @Nullable [] centroidOf(Geometry geometry) {
    Coordinate centroid = Centroid.getCentroid(geometry);
    return centroid == null ? null : finite(centroid.x, centroid.y);
  }

  public void point(double x, double y) {
    points.add(new Coordinate(x, y), 1);
  }

  /** Adds a line through so many positions, given as x0, y0, x1, y1 and so on. */
  public void line(double[] xy, int count) {
    addLine(positions(xy, count, false));
  }

  /** Adds the outside of an area, or a hole in one, whichever way it runs. */
  public void ring(double[] xy, int count, boolean hole) {
    Coordinate[] ring = positions(xy, count, true);
    addRing(ring, (hole ? -1 : 1) * Area.ofRing(ring));
  }

  /** Adds a ring that is a hole if it runs against the others, as in a shapefile. */
  public void directedRing(double[] xy, int count) {
    Coordinate[] ring = positions(xy, count, true);
    addRing(ring, Area.ofRingSigned(ring));
  }

  /** Null if nothing was added, or a coordinate is no finite number. */
  public double @Nullable [] centroid() {
    Mean mean = areas.weight != 0 ? areas : lines.weight != 0 ? lines : points;
    return finite(mean.x / mean.weight, mean.y / mean.weight);
  }

  /** Whether it has length, but no ring. */
  public boolean isLine() {
    return !hasRing && lines.weight > 0;
  }

  private void addRing(Coordinate[] ring, double area) {
    hasRing = true;
    if (area == 0 || !Double.isFinite(area)) {
      addLine(ring);
    } else {
      areas.add(Centroid.getCentroid(GEOMETRIES.createPolygon(ring)), area);
    }
  }

  private void addLine(Coordinate[] line) {
    for (int i = 1; i < line.length; i++) {
      double half = line[i].distance(line[i - 1]) / 2;
      lines.add(line[i - 1], half);
      lines.add(line[i], half);
    }
    if (line.length > 0) {
      points.add(line[0], 1);
    }
  }

  private static Coordinate[] positions(double[] xy, int count, boolean closed) {
    var positions = new Coordinate[closed && count > 0 ? count + 1 : count];
    Arrays.setAll(positions, i -> new Coordinate(xy[2 * (i % count)], xy[2 * (i % count) + 1]));
    return positions;
  }

  private static double @Nullable [] finite(double x, double y) {
    return Double.isFinite(x) && Double.isFinite(y) ? new double[] {x, y} : null;
  }

  private static final class Mean {
    double x;
    double y;
    double weight;

    void add(Coordinate position, double share) {
      x += share * position.x;
      y += share * position.y;
      weight += share;
    }
  }
}
