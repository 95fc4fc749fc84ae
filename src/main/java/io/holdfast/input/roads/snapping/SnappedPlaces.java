package io.holdfast.input.roads.snapping;

import io.holdfast.engine.space.Indices;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.roads.map.RoadMap;
import io.holdfast.input.roads.map.RoadTrait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The points or the sites, each with its spot on the roads. The list keeps its own coordinates. */
public final class SnappedPlaces {
  private static final int PLACES_PER_CHECK = 1024;

  private final PlaceList places;
  private final Reading reading;
  private final RoadMap map;
  private List<Spot> spots = new ArrayList<>();

  /** Snaps each place, and refuses or leaves out those that are too many metres from a road. */
  public SnappedPlaces(PlaceList places, Snapper snapper, double maxSnap, Reading reading) {
    this.places = places;
    this.reading = reading;
    map = snapper.map();
    double[] lonLat = places.coordinates();
    for (int place = 0; place < places.count(); place++) {
      if (place % PLACES_PER_CHECK == 0) {
        // This lets a cancelled request end.
        reading.meter.reserve(0);
      }
      spots.add(snapper.snap(lonLat[2 * place], lonLat[2 * place + 1]));
    }
    if (spots.stream().allMatch(spot -> spot.moved() > maxSnap)) {
      checkSameRegion(map.index().bounds());
    }
    for (int place = 0; place < places.count(); place++) {
      if (spots.get(place).moved() > maxSnap) {
        places.reject(
            place,
            "",
            "%s is %s from the nearest usable road, and 'maxSnap' is %s m. Check its position, raise 'maxSnap', or give badRows=skip to leave it out."
                .formatted(
                    places.nameOf(place),
                    length(spots.get(place).moved()),
                    Wording.number(maxSnap)));
      }
    }
    dropRejected();
  }

  /** One fault that says so is clearer than a hundred places that are each too far. */
  private void checkSameRegion(Envelope roads) {
    double[] lonLat = places.coordinates();
    var given = new Envelope();
    boolean swapped = true;
    for (int i = 0; i < lonLat.length; i += 2) {
      if (roads.contains(lonLat[i], lonLat[i + 1])) {
        return;
      }
      given.expandToInclude(lonLat[i], lonLat[i + 1]);
      swapped &= roads.contains(lonLat[i + 1], lonLat[i]);
    }
    int nearest = Indices.ofLargest(spots.stream().mapToDouble(spot -> -spot.moved()).toArray());
    throw reading.fatal(
        places.content.pointer(),
        "The %s lie outside the map: its roads cover %s, and they cover %s. Even the nearest, %s, is %s from a usable road, which is past 'maxSnap'. %s"
            .formatted(
                places.content.key(),
                extent(roads),
                extent(given),
                places.nameOf(nearest),
                length(spots.get(nearest).moved()),
                swapped
                    ? "Latitude and longitude look swapped: in arrays and in GeoJSON the longitude comes first."
                    : "Use an extract of their region."));
  }

  public PlaceList places() {
    return places;
  }

  public List<Spot> spots() {
    return spots;
  }

  /** As {@link PlaceList#dropRejected}, with the spots kept in step. */
  public int @Nullable [] dropRejected() {
    int[] remaining = places.dropRejected();
    if (remaining != null) {
      spots = Arrays.stream(remaining).mapToObj(spots::get).toList();
    }
    return remaining;
  }

  /** Adds the warning that says how far the places are from their roads. */
  public void tellHowFarTheyMoved() {
    double[] moved = spots.stream().mapToDouble(Spot::moved).toArray();
    int farthest = Indices.ofLargest(moved);
    reading.warn(
        "snapped",
        "The %s were moved to the nearest usable road, by %s on average. The farthest is %s, by %s. The way to the road is not counted.%s"
            .formatted(
                places.content.key(),
                length(Arrays.stream(moved).average().orElse(0)),
                places.nameOf(farthest),
                length(moved[farthest]),
                tunnels()));
  }

  /** A place may well lie above the road that is nearest to it on the map. */
  private String tunnels() {
    int[] inTunnel =
        IntStream.range(0, spots.size())
            .filter(place -> (map.traits(spots.get(place).edge()) & RoadTrait.TUNNEL.bit()) != 0)
            .toArray();
    return inTunnel.length == 0
        ? ""
        : " For %d of them, such as %s, that road is in a tunnel: if it cannot be entered there, move the place to its street."
            .formatted(inTunnel.length, places.nameOf(inTunnel[0]));
  }

  private static String length(double metres) {
    return metres < 10_000 ? Math.round(metres) + " m" : Math.round(metres / 1000) + " km";
  }

  private static String extent(Envelope box) {
    return String.format(
        Locale.ROOT,
        "latitude %.3f to %.3f and longitude %.3f to %.3f",
        box.getMinY(),
        box.getMaxY(),
        box.getMinX(),
        box.getMaxX());
  }
}
