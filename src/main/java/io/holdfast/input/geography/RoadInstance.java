package io.holdfast.input.geography;

import io.holdfast.engine.parallel.Parallel;
import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.NearestTable;
import io.holdfast.engine.space.Space;
import io.holdfast.input.Question;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Measure;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.positions.LonLatChecks;
import io.holdfast.input.roads.RoadMaps;
import io.holdfast.input.roads.RoadOptions;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.input.roads.snapping.SnappedNetwork;
import io.holdfast.input.roads.snapping.SnappedPlaces;
import io.holdfast.input.roads.snapping.Snapper;
import io.holdfast.input.roads.snapping.Spot;
import io.holdfast.input.roads.snapping.Travel;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts the points and sites on the roads of a map, by their positions. */
final class RoadInstance {
  private RoadInstance() {}

  static Instance of(PlaceList points, @Nullable PlaceList sites, RoadMaps maps, Reading reading) {
    RoadOptions options = RoadOptions.read(reading);
    boolean fromSites = EdgeDirections.areFromSites(reading);
    List<PlaceList> lists = sites == null ? List.of(points) : List.of(points, sites);
    lists.forEach(RoadInstance::requireLonLat);
    reading.stopIfFaulty();
    LonLatChecks.check(points, sites, reading);

    Travel travel = options.travel(maps, reading);
    reading.meter.reserve(
        SnappedNetwork.bytes(travel.map(), lists.stream().mapToLong(PlaceList::count).sum()));
    var snapper = new Snapper(travel);
    if (!snapper.hasRoads()) {
      throw options.noUsableRoad(reading);
    }
    List<SnappedPlaces> snapped =
        lists.stream()
            .map(places -> new SnappedPlaces(places, snapper, options.maxSnap(), reading))
            .toList();
    reading.stopIfFaulty();

    SnappedPlaces snappedPoints = snapped.get(0);
    List<Spot> siteSpots = sites == null ? null : snapped.get(1).spots();
    Space space = SnappedNetwork.of(travel, snappedPoints.spots(), siteSpots, fromSites);
    if (liesOnSeveralNetworks(snapped)) {
      space = withoutStranded(space, snappedPoints, reading);
    }
    if (liesOnSeveralNetworks(snapped)) {
      reading.warn(
          "roads-apart",
          "The places lie on road networks that are not connected both ways, so some trips do not exist. Each network needs its own centers. If they are connected in truth, use a wider extract, or avoid less.");
    }
    snapped.forEach(SnappedPlaces::tellHowFarTheyMoved);
    return new Instance(
        space,
        points,
        sites == null ? points : sites,
        true,
        travel.measure() == Measure.TIME ? "s" : "m",
        points.pointer() + "/",
        true,
        RoadMap.ATTRIBUTION);
  }

  private static void requireLonLat(PlaceList places) {
    for (int place = 0; place < places.count(); place++) {
      if (places.dimension() != 2 || Double.isNaN(places.coordinates()[2 * place])) {
        places.reject(
            place,
            "",
            "It has no longitude and latitude, so it cannot be put on a road. Give it lat and lon, [lon, lat], or a Point geometry.");
      }
    }
    places.dropRejected();
  }

  private static boolean liesOnSeveralNetworks(List<SnappedPlaces> snapped) {
    int first = snapped.get(0).spots().get(0).network();
    return snapped.stream()
        .flatMap(places -> places.spots().stream())
        .anyMatch(spot -> spot.network() != first);
  }

  /** Refuses, or leaves out, the clients from which the roads lead to too few sites. */
  private static Space withoutStranded(Space space, SnappedPlaces snapped, Reading reading) {
    PlaceList points = snapped.places();
    int l = Objects.requireNonNullElse(reading.fields.count(Field.L, 1), 1);
    if (l > space.siteCount() || mayServeFewer(reading)) {
      return space;
    }
    reading.meter.reserve((long) space.workingBytes(l) + 12L * l * points.count());
    NearestTable nearest = space.nearest(Indices.upTo(space.siteCount()), null, l, Parallel.SERIAL);
    for (int point = 0; point < points.count(); point++) {
      // A point that asks for more than l is left to the engine, which also knows of zones.
      double own = points.values.number(PlaceAttribute.L, point);
      int needed = own < l ? (int) own : l;
      if (points.weightOf(point) > 0 && nearest.site(point, needed - 1) < 0) {
        points.reject(
            point,
            "",
            "The roads connect %s with fewer than the %s that it needs. Add sites on its part of the network, use a wider extract, or give badRows=skip to leave it out."
                .formatted(points.nameOf(point), Wording.count(needed, "site")));
      }
    }
    int[] remaining = snapped.dropRejected();
    reading.stopIfFaulty();
    return remaining == null
        ? space
        : space.restrict(
            remaining, space.sitesArePoints() ? remaining : Indices.upTo(space.siteCount()));
  }

  /** Whether the request has an answer even if some point reaches too few sites. */
  private static boolean mayServeFewer(Reading reading) {
    Fields fields = reading.fields;
    return fields.has(Field.COVER_RADIUS)
        || (!reading.skipsBadRows()
            && (reading.question == Question.EVALUATE
                || fields.has(Field.OUTLIERS)
                || fields.has(Field.CENTERS_ARE_CLIENTS)));
  }
}
