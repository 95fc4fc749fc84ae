package io.holdfast.input.crs;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/**
 * Brings points and sites into one coordinate system: longitude and latitude, or under a planar
 * metric the first projected system among them.
 *
 * <p>A file's own system counts. The field {@code crs} is for a file that names none, or one that
 * cannot be used as it stands.
 */
public final class Reprojection {
  /** Two names for one system put a position closer together than this, in degrees. */
  private static final double SAME_PLACE = 5e-4;

  private final Reading reading;
  private final @Nullable String stated;
  private boolean statedIsUsed;

  private Reprojection(Reading reading) {
    this.reading = reading;
    stated = reading.fields.peek(Field.CRS);
  }

  /** A list's system, and the way from it to degrees, which is null if it is in degrees already. */
  private record Located(PlaceList places, @Nullable Transformation toLonLat) {
    boolean isProjected() {
      return toLonLat != null && toLonLat.source().isProjected();
    }
  }

  /** Converts the coordinates of these distinct, finished lists in place. */
  public static void apply(List<PlaceList> lists, Reading reading) {
    var reprojection = new Reprojection(reading);
    List<PlaceList> placed =
        lists.stream()
            .filter(list -> list.dimension() >= 2 && firstPosition(list) != null)
            .toList();
    if (reprojection.stated != null || placed.stream().anyMatch(list -> list.system() != null)) {
      reprojection.convert(placed);
    }
  }

  private void convert(List<PlaceList> lists) {
    boolean someNameNone =
        lists.stream().anyMatch(list -> list.system() == null && !list.has(Form.DEGREES));
    List<Located> located = new ArrayList<>();
    for (PlaceList list : lists) {
      if (list.system() != null) {
        located.add(new Located(list, declared(list, list.system(), lists.size())));
      } else if (stated != null
          && (!list.has(Form.DEGREES) || (!someNameNone && isStatedFor(list)))) {
        located.add(new Located(list, stated(list, stated)));
      } else if (list.has(Form.DEGREES)) {
        located.add(new Located(list, null));
      }
    }
    if (statedIsUsed) {
      reading.fields.take(Field.CRS);
    }
    String metric = reading.fields.peek(Field.METRIC);
    boolean planar = metric != null && !metric.equalsIgnoreCase("haversine");
    Located plane =
        planar ? located.stream().filter(Located::isProjected).findFirst().orElse(null) : null;
    for (Located list : located) {
      move(list, plane);
    }
  }

  /** Whether {@code crs} can be meant for positions that stand as degrees, as all GeoJSON's do. */
  private boolean isStatedFor(PlaceList places) {
    CoordinateSystem system = stated == null ? null : CoordinateSystem.of(stated);
    return system == null || !system.isProjected() || !areDegrees(places);
  }

  private @Nullable Transformation declared(PlaceList places, String definition, int files) {
    boolean lonLat = CoordinateSystem.isLonLat(definition);
    Transformation own = lonLat ? null : transformation(places, definition);
    if (stated != null && !lonLat && (own == null || !own.shiftIsKnown())) {
      return stated(places, stated);
    }
    if (!lonLat && own == null) {
      return unknown(places, definition);
    }
    if (stated != null && files == 1) {
      checkAgreement(places, own, stated(places, stated));
    } else {
      statedIsUsed |= stated != null && agree(places, own, transformation(places, stated));
    }
    return own;
  }

  /** A planar metric can do without knowing the system. */
  private @Nullable Transformation unknown(PlaceList places, String definition) {
    String metric = reading.fields.peek(Field.METRIC);
    if (metric == null || metric.equalsIgnoreCase("haversine")) {
      throw reading.fatal(
          places.content.pointer() + "/crs",
          "The coordinate system of the %s, %s, cannot be converted. Give its EPSG number in 'crs', export the layer in EPSG:4326, or give metric=euclidean to measure in its own units."
              .formatted(places.content.key(), Wording.quote(definition)));
    }
    places.reinterpret(Form.PLANE);
    return null;
  }

  private @Nullable Transformation stated(PlaceList places, String name) {
    statedIsUsed = true;
    Transformation way = CoordinateSystem.isLonLat(name) ? null : transformation(places, name);
    if (way == null && !CoordinateSystem.isLonLat(name)) {
      throw reading.fatal(
          Field.CRS.pointer(),
          "%s is no coordinate system that can be converted. Give an EPSG number, such as EPSG:27700, or export the layer in EPSG:4326."
              .formatted(Wording.quote(name)));
    }
    return way;
  }

  private void checkAgreement(
      PlaceList places, @Nullable Transformation own, @Nullable Transformation other) {
    if (!agree(places, own, other)) {
      throw reading.fatal(
          Field.CRS.pointer(),
          "The %s name a coordinate system of their own, %s, and 'crs' gives another. Leave 'crs' out, or correct the file."
              .formatted(
                  places.content.key(),
                  Wording.quote(own == null ? "WGS 84" : own.source().name())));
    }
  }

  private static boolean agree(
      PlaceList places, @Nullable Transformation one, @Nullable Transformation other) {
    double[] a = firstPosition(places);
    double[] b = firstPosition(places);
    return a != null
        && b != null
        && (one == null || one.convert(a, 0))
        && (other == null || other.convert(b, 0))
        && Math.hypot(a[0] - b[0], a[1] - b[1]) < SAME_PLACE;
  }

  /** Converts to degrees, and on into the plane of the target if one is given. */
  private void move(Located list, @Nullable Located target) {
    Transformation plane = target == null ? null : target.toLonLat();
    PlaceList places = list.places();
    Transformation way = list.toLonLat();
    if (plane != null && way != null && way.source().equals(plane.source())) {
      places.reinterpret(Form.PLANE);
      return;
    }
    if (way == null && places.system() != null && !isLonLat(places)) {
      return;
    }
    if (places.dimension() > 2 && (way != null || plane != null)) {
      throw threeDimensional(places);
    }
    if (way != null) {
      convertAll(places, way::convert, way.source());
      warnOfDoubts(places, way);
    }
    if (target != null && plane != null) {
      convertAll(places, plane::convertBack, plane.source());
      String own = target.places().system();
      reading.warn(
          "crs-converted",
          "The %s were converted to the coordinate system of the %s, %s, and distances and positions are in its units. Leave 'metric' out for metres on the globe."
              .formatted(
                  places.content.key(),
                  target.places().content.key(),
                  plane.source().nameAndCode(own == null ? stated : own)));
    }
    places.reinterpret(plane == null ? Form.DEGREES : Form.PLANE);
  }

  private boolean isLonLat(PlaceList places) {
    String own = places.system();
    return (own != null && CoordinateSystem.isLonLat(own))
        || (stated != null && CoordinateSystem.isLonLat(stated));
  }

  private InvalidInputException threeDimensional(PlaceList places) {
    return reading.fatal(
        places.pointer(0),
        "The %s have %d coordinates, but a map's system has two. Give x and y alone; in a table, name them in xColumn and yColumn."
            .formatted(places.content.key(), places.dimension()));
  }

  private interface Step {
    boolean convert(double[] coordinates, int at);
  }

  private void convertAll(PlaceList places, Step step, CoordinateSystem system) {
    double[] coordinates = places.coordinates();
    for (int place = 0; place < places.count(); place++) {
      if (!Double.isNaN(coordinates[2 * place]) && !step.convert(coordinates, 2 * place)) {
        places.faultAt(
            place,
            "",
            "Its position lies outside the coordinate system %s. Check the position, and 'crs'."
                .formatted(Wording.quote(system.name())));
      }
    }
    reading.stopIfFaulty();
  }

  private void warnOfDoubts(PlaceList places, Transformation way) {
    String name = Wording.quote(way.source().name());
    if (!way.shiftIsKnown()) {
      reading.warn(
          "datum-shift-unknown",
          "The shift from the datum of %s to WGS 84 is not known, so the %s may lie some hundred metres off. Give the system's EPSG number in 'crs'."
              .formatted(name, places.content.key()));
    }
    double[] lonLat = places.coordinates();
    long outside =
        IntStream.range(0, places.count())
            .filter(place -> way.source().isFarFrom(lonLat[2 * place], lonLat[2 * place + 1]))
            .count();
    if (2 * outside > places.count()) {
      reading.warn(
          "outside-crs-area",
          "Most of the %s lie far from the area that %s is made for. Check that it is the right system, and that x is the easting."
              .formatted(places.content.key(), name));
    }
  }

  private static @Nullable Transformation transformation(PlaceList places, String definition) {
    CoordinateSystem system = CoordinateSystem.of(definition);
    double[] sample = firstPosition(places);
    try {
      return system == null || sample == null ? null : Transformation.toLonLat(system, sample);
    } catch (FactoryException | TransformException | RuntimeException e) {
      // The library refuses absurd parameters in many ways.
      return null;
    }
  }

  private static boolean areDegrees(PlaceList places) {
    double[] position = firstPosition(places);
    return position != null && Math.abs(position[0]) <= 180 && Math.abs(position[1]) <= 90;
  }

  private static double @Nullable [] firstPosition(PlaceList places) {
    double[] coordinates = places.coordinates();
    for (int at = 0; at < places.count() * places.dimension(); at += places.dimension()) {
      if (!Double.isNaN(coordinates[at])) {
        return new double[] {coordinates[at], coordinates[at + 1]};
      }
    }
    return null;
  }
}
