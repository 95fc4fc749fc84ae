package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the position of a JSON place: from x and y, lat and lon, or coordinates. */
final class PositionMembers {
  /** What the current place has for one axis. */
  private static final class Axis {
    final String key;
    @Nullable Spelling spelling;
    double value;

    Axis(String key) {
      this.key = key;
    }

    boolean hasUsualName() {
      return spelling != null && spelling.rank == 0;
    }
  }

  /**
   * A name of an axis. Rank 0 is the usual one; another counts only where no lower one is given.
   */
  private static final class Spelling {
    final String name;
    final Axis axis;
    final int rank;
    boolean seen;
    boolean used;

    Spelling(String name, Axis axis, int rank) {
      this.name = name;
      this.axis = axis;
      this.rank = rank;
    }
  }

  private final JsonCursor in;
  private final PlaceList places;
  private final PlaceMembers members;
  private final Map<String, Spelling> spellings = new HashMap<>();
  private final Axis x = axis("x");
  private final Axis y = axis("y");
  private final Axis lat = axis("lat", "latitude");
  private final Axis lon = axis("lon", "longitude", "lng", "long");
  private final double[] pair = new double[2];
  private boolean listed;

  PositionMembers(JsonCursor in, PlaceList places, PlaceMembers members) {
    this.in = in;
    this.places = places;
    this.members = members;
  }

  private Axis axis(String... names) {
    var axis = new Axis(names[0]);
    for (int i = 0; i < names.length; i++) {
      String upper = names[i].toUpperCase(Locale.ROOT);
      spellings.put(names[i], new Spelling(names[i], axis, i));
      for (String other : List.of(upper, upper.charAt(0) + names[i].substring(1))) {
        spellings.put(other, new Spelling(other, axis, names.length + i));
      }
    }
    return axis;
  }

  /** Reads the member's value if it is of the position, and tells whether it is. */
  boolean read(String name) {
    Spelling spelling = spellings.get(name);
    if (spelling != null) {
      coordinate(spelling);
    } else if (!name.equals("coordinates")) {
      return false;
    } else if (listed) {
      repeated(name);
    } else if (!in.isNull()) {
      listed = true;
      coordinates();
    }
    return true;
  }

  /** Reads a list of numbers as the latest place's position. */
  void coordinates() {
    int count = in.coordinates();
    if (count > 0) {
      places.position(in.numbers(), count, Form.PLAIN);
    }
  }

  private void coordinate(Spelling spelling) {
    Axis axis = spelling.axis;
    if (spelling.equals(axis.spelling)) {
      repeated(spelling.name);
      return;
    }
    if (!in.isBlank() && (axis.spelling == null || spelling.rank < axis.spelling.rank)) {
      axis.spelling = spelling;
      // The type of another spelling is judged when it turns out to count.
      axis.value = spelling.rank == 0 ? in.numberOrFault("A coordinate") : in.looseNumber();
    }
    spelling.seen |= !in.isBlank();
    members.keepIfAsked(spelling.name);
    in.skip();
  }

  private void repeated(String name) {
    in.fault(Wording.quote(name) + " is given more than once. Give it once.");
  }

  /** Gives the latest place the position that its members held. */
  void endPlace() {
    boolean plane = x.hasUsualName() || y.hasUsualName();
    boolean degrees = lat.hasUsualName() || lon.hasUsualName();
    if ((plane && degrees) || (listed && (plane || degrees))) {
      places.fault(
          "",
          "It has its position in two forms. Give only one of x and y, lat and lon, or coordinates.");
    } else if (!listed && !plane && (lat.spelling != null || lon.spelling != null)) {
      pair(lon, lat, Form.DEGREES);
    } else if (plane || (!listed && x.spelling != null && y.spelling != null)) {
      pair(x, y, Form.PLANE);
    }
    x.spelling = null;
    y.spelling = null;
    lat.spelling = null;
    lon.spelling = null;
    listed = false;
  }

  private void pair(Axis across, Axis up, Form form) {
    pair[0] = take(across, up);
    pair[1] = take(up, across);
    if (!Double.isNaN(pair[0]) && !Double.isNaN(pair[1])) {
      places.position(pair, 2, form);
    }
  }

  private double take(Axis axis, Axis partner) {
    Spelling spelling = axis.spelling;
    if (spelling == null) {
      places.fault(
          "/" + axis.key, "'%s' is missing. Give it beside '%s'.".formatted(axis.key, partner.key));
      return Double.NaN;
    }
    spelling.used = true;
    if (Double.isNaN(axis.value) && spelling.rank > 0) {
      places.fault("/" + spelling.name, "A coordinate must be a number.");
    }
    return axis.value;
  }

  /** The other spellings that were given, and never counted. */
  List<String> ignored() {
    return spellings.values().stream()
        .filter(spelling -> spelling.rank > 0 && spelling.seen && !spelling.used)
        .map(spelling -> spelling.name)
        .sorted()
        .toList();
  }
}
