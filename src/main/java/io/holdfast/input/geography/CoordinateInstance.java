package io.holdfast.input.geography;

import io.holdfast.engine.space.Metric;
import io.holdfast.engine.space.Space;
import io.holdfast.engine.space.Spaces;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.positions.LonLatChecks;
import io.holdfast.input.positions.StrayPositions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the space of points and sites whose distances follow from their coordinates. */
final class CoordinateInstance {
  private CoordinateInstance() {}

  static Instance of(PlaceList points, @Nullable PlaceList sites, Reading reading) {
    Metric stated = reading.fields.choice(Field.METRIC, Metric.values());
    reading.stopIfFaulty();
    List<PlaceList> lists = sites == null ? List.of(points) : List.of(points, sites);
    lists.forEach(CoordinateInstance::requirePositions);
    reading.stopIfFaulty();
    if (sites != null && sites.dimension() != points.dimension()) {
      throw reading.fatal(
          "/sites",
          "The sites have %s each, but the points have %d. Give both in the same form."
              .formatted(Wording.count(sites.dimension(), "coordinate"), points.dimension()));
    }
    boolean degrees = lists.stream().anyMatch(list -> list.has(Form.DEGREES));
    if (degrees && stated == null && lists.stream().anyMatch(list -> list.has(Form.PLANE))) {
      throw reading.fatal(
          sites == null ? "/points" : "/sites",
          "Some places have x and y, and others latitude and longitude. Give all in one form, name the system of x and y in 'crs', or say in 'metric' how to measure.");
    }
    Metric metric = stated != null ? stated : degrees ? Metric.HAVERSINE : Metric.EUCLIDEAN;
    boolean geographic = metric == Metric.HAVERSINE;
    if (geographic) {
      LonLatChecks.check(points, sites, reading);
    } else if (degrees && lists.stream().allMatch(LonLatChecks::isInRange)) {
      geographic = true;
      reading.warn(
          "degrees-as-plane",
          "Latitude and longitude were measured with the %s metric, which distorts real distances. Leave 'metric' out for metres on the globe."
              .formatted(Fields.spelling(metric)));
    } else if (stated == null && points.isFromTable()) {
      LonLatChecks.suspectDegrees(points, reading);
    }
    if (metric != Metric.HAVERSINE && metric != Metric.ANGULAR && points.dimension() == 2) {
      StrayPositions.onPlane(points, sites, reading);
    }
    if (metric == Metric.ANGULAR) {
      lists.forEach(CoordinateInstance::requireDirections);
    }
    reading.stopIfFaulty();
    if (metric == Metric.HAVERSINE || metric == Metric.ANGULAR) {
      lists.forEach(list -> reading.meter.reserve(8L * list.count() * (list.dimension() + 1)));
    }
    Space space =
        Spaces.coordinates(
            metric,
            points.dimension(),
            points.coordinates(),
            sites == null ? null : sites.coordinates());
    String unit = metric == Metric.HAVERSINE ? "m" : metric == Metric.ANGULAR ? "rad" : null;
    return new Instance(
        space,
        points,
        sites == null ? points : sites,
        geographic,
        unit,
        points.pointer() + "/",
        true);
  }

  private static void requirePositions(PlaceList places) {
    double[] coordinates = places.coordinates();
    int dimension = places.dimension();
    for (int place = 0; place < places.count(); place++) {
      if (dimension == 0 || Double.isNaN(coordinates[place * dimension])) {
        places.reject(
            place,
            "",
            "It has no position. Give it coordinates (such as [1, 2], x and y, lat and lon, or a Point geometry), or give the distances as a 'matrix' or 'edges'.");
      }
    }
    places.dropRejected();
  }

  private static void requireDirections(PlaceList places) {
    double[] coordinates = places.coordinates();
    int dimension = places.dimension();
    for (int place = 0; place < places.count(); place++) {
      int axis = 0;
      while (axis < dimension && coordinates[place * dimension + axis] == 0) {
        axis++;
      }
      if (axis == dimension) {
        places.reject(
            place,
            "",
            "All its coordinates are 0, so it has no direction for the angular metric. Remove it, or choose another metric.");
      }
    }
    places.dropRejected();
  }
}
