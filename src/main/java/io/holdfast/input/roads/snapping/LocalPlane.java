package io.holdfast.input.roads.snapping;

import com.graphhopper.util.DistanceCalcEarth;
import io.holdfast.input.roads.map.RoadMap;
import org.locationtech.jts.geom.Envelope;

/**
 * The map around one place, laid flat with the place at the origin. Its unit is a degree of
 * latitude, and it compares distances by their squares.
 */
final class LocalPlane {
  private final RoadMap map;
  private final double lon;
  private final double lat;
  private final double shrink;

  LocalPlane(RoadMap map, double lon, double lat) {
    this.map = map;
    this.lon = lon;
    this.lat = lat;
    shrink = Math.cos(Math.toRadians(lat));
  }

  double squareTo(Envelope box) {
    double x =
        lon >= box.getMinX() && lon <= box.getMaxX()
            ? 0
            : Math.min(Math.abs(east(lon, box.getMinX())), Math.abs(east(lon, box.getMaxX())));
    return square(x, Math.max(0, Math.max(box.getMinY() - lat, lat - box.getMaxY())));
  }

  double squareTo(int edge) {
    return squareToSegment(nearestSegment(edge));
  }

  /** The edge's nearest point. */
  Spot spotOn(int edge, int network) {
    int nearest = nearestSegment(edge);
    double foot = foot(nearest);
    double before = 0;
    double whole = 0;
    for (int segment = map.firstVertex(edge); segment < map.lastVertex(edge); segment++) {
      double length = Math.sqrt(square(dx(segment), dy(segment)));
      before = segment == nearest ? whole + foot * length : before;
      whole += length;
    }
    double moved =
        DistanceCalcEarth.DIST_EARTH.calcDist(
            lat,
            lon,
            map.lat(nearest) + foot * dy(nearest),
            map.lon(nearest) + foot * wrapped(map.lon(nearest + 1) - map.lon(nearest)));
    return new Spot(edge, whole == 0 ? 0 : before / whole, moved, network);
  }

  /** A segment is named by its first vertex. */
  private int nearestSegment(int edge) {
    int nearest = map.firstVertex(edge);
    double least = Double.POSITIVE_INFINITY;
    for (int segment = nearest; segment < map.lastVertex(edge); segment++) {
      double square = squareToSegment(segment);
      if (square < least) {
        least = square;
        nearest = segment;
      }
    }
    return nearest;
  }

  private double squareToSegment(int segment) {
    double foot = foot(segment);
    return square(x(segment) + foot * dx(segment), y(segment) + foot * dy(segment));
  }

  /** How far along the segment its nearest point lies, from 0 to 1. */
  private double foot(int segment) {
    double dx = dx(segment);
    double dy = dy(segment);
    double along = -(x(segment) * dx + y(segment) * dy);
    return along <= 0 ? 0 : Math.min(1, along / square(dx, dy));
  }

  private double x(int vertex) {
    return east(lon, map.lon(vertex));
  }

  private double y(int vertex) {
    return map.lat(vertex) - lat;
  }

  private double dx(int segment) {
    return east(map.lon(segment), map.lon(segment + 1));
  }

  private double dy(int segment) {
    return map.lat(segment + 1) - map.lat(segment);
  }

  private double east(double fromLon, double toLon) {
    return wrapped(toLon - fromLon) * shrink;
  }

  /** A difference of longitudes, the short way around the globe. */
  private static double wrapped(double degrees) {
    return degrees - 360 * Math.rint(degrees / 360);
  }

  private static double square(double x, double y) {
    return x * x + y * y;
  }
}
