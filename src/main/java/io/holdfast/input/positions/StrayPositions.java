package io.holdfast.input.positions;

import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Warns of positions that look wrong: the 0, 0 of a failed geocode, a lost minus sign, a swap in
 * one row, and points and sites in different systems. One such place can decide a placement.
 */
public final class StrayPositions {
  private static final int FEWEST_TO_JUDGE = 3;
  private static final int MOST_NAMED = 5;

  /** A stray lies this many spreads from the middle of its list, and at least so many degrees. */
  private static final double FAR = 5;

  private static final double FAR_DEGREES = 0.5;

  /** It is mended if it comes this many spreads near, or so many degrees. */
  private static final double NEAR = 2.5;

  private static final double NEAR_DEGREES = 0.2;

  /** So many places fill their region, and a mended stray must have a neighbour among them. */
  private static final int DENSE = 100;

  /** The nearest land to 0, 0 is five degrees off. */
  private static final double SEA_AROUND_ZERO = 4;

  /** On a plane, so many spreads part 0, 0 or another system from a list. */
  private static final double FAR_ON_PLANE = 20;

  private StrayPositions() {}

  static void onGlobe(PlaceList points, @Nullable PlaceList sites, Reading reading) {
    var pointCluster = new Cluster(points);
    checkList(points, pointCluster, points, reading);
    if (sites == null) {
      return;
    }
    // A few sites are judged by the points, and so are sites that are all wrong in one way.
    var siteCluster = new Cluster(sites);
    boolean allAstray = mend(siteCluster.x, siteCluster.y, pointCluster, points) != null;
    if (allAstray || sites.count() <= points.count()) {
      checkList(sites, pointCluster, points, reading);
    } else {
      checkList(sites, siteCluster, sites, reading);
    }
    if (points.count() < FEWEST_TO_JUDGE) {
      checkList(points, siteCluster, sites, reading);
    }
  }

  /** Judges some places by the cluster of others, which may be the same. */
  private static void checkList(
      PlaceList places, Cluster cluster, PlaceList others, Reading reading) {
    if (others.count() < FEWEST_TO_JUDGE) {
      return;
    }
    double[] lonLat = places.coordinates();
    boolean zeroIsLost = isRemoteFromZero(others, cluster);
    var strays = new Findings(places);
    for (int place = 0; place < places.count(); place++) {
      double lon = lonLat[2 * place];
      double lat = lonLat[2 * place + 1];
      if (lon == 0 && lat == 0) {
        strays.add(place, zeroIsLost ? "lies at 0, 0, where failed geocodes end up" : null);
      } else {
        strays.add(place, mend(lon, lat, cluster, others));
      }
    }
    strays.warn(reading);
  }

  /** Real places are on land and far from 0, 0. Those of an exercise may be anywhere. */
  private static boolean isRemoteFromZero(PlaceList places, Cluster cluster) {
    double gap = cluster.gapAround(0, 0);
    return gap > SEA_AROUND_ZERO
        && (gap > FAR * cluster.spread || LonLatChecks.landShare(places, 0, 1) >= 0.5);
  }

  /**
   * What slip would have put a position of the cluster there; null if it is near, or none would.
   */
  private static @Nullable String mend(double lon, double lat, Cluster cluster, PlaceList others) {
    if (cluster.distanceTo(lon, lat) <= Math.max(FAR * cluster.spread, FAR_DEGREES)) {
      return null;
    }
    if (isAmong(-lon, lat, cluster, others)) {
      return "would lie among the others with the other sign on its longitude";
    }
    if (isAmong(lon, -lat, cluster, others)) {
      return "would lie among the others with the other sign on its latitude";
    }
    if (isAmong(-lon, -lat, cluster, others)) {
      return "would lie among the others with the other sign on both coordinates";
    }
    return isAmong(lat, lon, cluster, others)
        ? "would lie among the others with latitude and longitude swapped"
        : null;
  }

  private static boolean isAmong(double lon, double lat, Cluster cluster, PlaceList others) {
    return cluster.distanceTo(lon, lat) <= Math.max(NEAR * cluster.spread, NEAR_DEGREES)
        && (others.count() < DENSE
            || cluster.gapAround(lon, lat) <= Math.max(cluster.spread / 8, NEAR_DEGREES));
  }

  /** Checks places with two coordinates that are measured as they stand. */
  public static void onPlane(PlaceList points, @Nullable PlaceList sites, Reading reading) {
    for (PlaceList places : sites == null ? List.of(points) : List.of(points, sites)) {
      if (places.isFromTable() && places.count() > FEWEST_TO_JUDGE) {
        checkZeros(places, reading);
      }
    }
    if (sites != null && LonLatChecks.isInRange(points) != LonLatChecks.isInRange(sites)) {
      checkSystems(points, sites, reading);
    }
  }

  private static void checkZeros(PlaceList places, Reading reading) {
    var cluster = new Cluster(places);
    if (cluster.spread == 0 || cluster.gapAround(0, 0) <= FAR_ON_PLANE * cluster.spread) {
      return;
    }
    double[] xy = places.coordinates();
    var strays = new Findings(places);
    for (int place = 0; place < places.count(); place++) {
      boolean zero = xy[2 * place] == 0 && xy[2 * place + 1] == 0;
      strays.add(place, zero ? "lies at 0, 0, far from all others" : null);
    }
    strays.warn(reading);
  }

  /** One list could be degrees, and the other could not. */
  private static void checkSystems(PlaceList points, PlaceList sites, Reading reading) {
    PlaceList small = LonLatChecks.isInRange(points) ? points : sites;
    PlaceList large = small == points ? sites : points;
    var cluster = new Cluster(large);
    boolean stated = small.has(Form.DEGREES) && small.system() == null;
    boolean apart = cluster.gapAround(0, 0) > 10_000;
    if (!apart || !(stated || cluster.gapAround(0, 0) > cluster.spread)) {
      return;
    }
    String system = large.system();
    reading.warn(
        "systems-differ",
        "The %s look like longitude and latitude, but the %s like projected coordinates%s, so the distances between them may mean nothing. Name the projected system in 'crs', or give both in one system."
            .formatted(
                small.content.key(),
                large.content.key(),
                system == null ? "" : " (" + Wording.shorten(system) + ")"));
  }

  /** The strays of one list. */
  private static final class Findings {
    private final PlaceList places;
    private final List<String> named = new ArrayList<>();
    private int count;

    Findings(PlaceList places) {
      this.places = places;
    }

    void add(int place, @Nullable String finding) {
      if (finding != null && count++ < MOST_NAMED) {
        named.add(places.nameOf(place) + " " + finding);
      }
    }

    void warn(Reading reading) {
      if (count > 0) {
        reading.warn(
            "stray-position",
            "Of the %s, %s%s. The positions were used as given; mend or remove any that is wrong."
                .formatted(
                    places.content.key(),
                    String.join("; ", named),
                    count > MOST_NAMED
                        ? "; and " + (count - MOST_NAMED) + " more look wrong"
                        : ""));
      }
    }
  }
}
