package io.holdfast.input.positions;

import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Checks longitudes and latitudes, and says so where they look swapped. */
public final class LonLatChecks {
  private static final int SAMPLE = 500;
  private static final int FEWEST_TO_JUDGE = 3;

  private LonLatChecks() {}

  /** Checks places that are to be measured on the globe. Under badRows=skip it may drop some. */
  public static void check(PlaceList points, @Nullable PlaceList sites, Reading reading) {
    if (points.dimension() != 2) {
      throw reading.fatal(
          points.pointer(0),
          "The haversine metric takes two coordinates, [lon, lat], but here are %d. Give two, or choose another metric."
              .formatted(points.dimension()));
    }
    List<PlaceList> lists = sites == null ? List.of(points) : List.of(points, sites);
    lists.forEach(LonLatChecks::rejectOutOfRange);
    reading.stopIfFaulty();
    for (PlaceList list : lists) {
      suspectSwap(list, reading);
    }
    StrayPositions.onGlobe(points, sites, reading);
  }

  /** Rejects the places whose degrees are out of range, where they serve only for display. */
  public static void dropOutOfRange(PlaceList places) {
    if (places.has(Form.DEGREES) && places.dimension() == 2) {
      rejectOutOfRange(places);
    }
  }

  private static void rejectOutOfRange(PlaceList places) {
    forEachOutOfRange(places, (place, fault) -> places.reject(place, "", fault));
    places.dropRejected();
  }

  /** Whether coordinates that serve only for display can be drawn on a map. */
  public static boolean forDisplay(PlaceList points, PlaceList sites, Reading reading) {
    List<PlaceList> placed = new ArrayList<>();
    for (PlaceList list : points == sites ? List.of(points) : List.of(points, sites)) {
      if (list.has(Form.DEGREES) && list.dimension() == 2) {
        forEachOutOfRange(list, (place, fault) -> list.faultAt(place, "", fault));
        reading.stopIfFaulty();
        suspectSwap(list, reading);
      }
      if (list.dimension() > 0) {
        placed.add(list);
      }
    }
    return placed.stream().anyMatch(list -> list.has(Form.DEGREES))
        && placed.stream().allMatch(LonLatChecks::isInRange);
  }

  public static boolean isInRange(PlaceList places) {
    double[] lonLat = places.coordinates();
    boolean inRange = places.dimension() == 2;
    for (int i = 0; inRange && i < lonLat.length; i += 2) {
      inRange = !isOutside(lonLat[i], lonLat[i + 1]);
    }
    return inRange;
  }

  private static boolean isOutside(double lon, double lat) {
    return Math.abs(lon) > 180 || Math.abs(lat) > 90;
  }

  private static void forEachOutOfRange(PlaceList places, BiConsumer<Integer, String> fault) {
    double[] lonLat = places.coordinates();
    for (int place = 0; place < places.count(); place++) {
      double lon = lonLat[2 * place];
      double lat = lonLat[2 * place + 1];
      if (isOutside(lon, lat)) {
        fault.accept(place, rangeFault(lon, lat));
      }
    }
  }

  private static String rangeFault(double east, double north) {
    String fault =
        Math.abs(north) > 90
            ? "The latitude " + Wording.number(north) + " is not within -90 to 90."
            : "The longitude " + Wording.number(east) + " is not within -180 to 180.";
    if (!isOutside(north, east)) {
      return fault
          + " Latitude and longitude look swapped: in arrays and in GeoJSON the longitude comes first.";
    }
    if (Math.abs(north) <= 90 && east > 180 && east <= 360) {
      return fault + " Subtract 360 from longitudes above 180.";
    }
    return fault
        + " Give degrees (EPSG:4326); for projected coordinates, such as metres, name their system in 'crs' or give metric=euclidean.";
  }

  /** Places are mostly on inhabited land. If these would be so only when swapped, say so. */
  private static void suspectSwap(PlaceList places, Reading reading) {
    double asGiven = landShare(places, 0, 1);
    if (asGiven < (places.count() < FEWEST_TO_JUDGE ? 0.01 : 0.7)
        && landShare(places, 1, 0) >= 0.9) {
      reading.warn(
          "lat-lon-swapped",
          "Latitude and longitude of the %s may be swapped: as given, %d%% of them lie at sea or on polar ice, and when swapped nearly all lie on land. In arrays and in GeoJSON the longitude comes first."
              .formatted(places.content.key(), Math.round(100 * (1 - asGiven))));
    }
  }

  /** GIS programs call longitude and latitude X and Y. */
  public static void suspectDegrees(PlaceList places, Reading reading) {
    boolean precise =
        Arrays.stream(places.coordinates())
            .limit(SAMPLE)
            .anyMatch(value -> Math.abs(value * 100 - Math.rint(value * 100)) > 1e-6);
    if (precise
        && places.count() >= FEWEST_TO_JUDGE
        && isInRange(places)
        && landShare(places, 0, 1) >= 0.9) {
      reading.warn(
          "looks-geographic",
          "The coordinates were measured on a plane, but look like longitude and latitude. If they are, give metric=haversine.");
    }
  }

  static double landShare(PlaceList places, int lonAxis, int latAxis) {
    double[] coordinates = places.coordinates();
    int step = Math.max(1, places.count() / SAMPLE);
    int seen = 0;
    int onLand = 0;
    for (int place = 0; place < places.count(); place += step) {
      double lon = coordinates[2 * place + lonAxis];
      double lat = coordinates[2 * place + latAxis];
      if (!Double.isNaN(lon)) {
        seen++;
        onLand += !isOutside(lon, lat) && LandMask.isLand(lon, lat) ? 1 : 0;
      }
    }
    return (double) onLand / Math.max(1, seen);
  }
}
