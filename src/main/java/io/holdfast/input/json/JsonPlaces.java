package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a JSON list of points or sites: coordinate arrays, objects, or bare ids. */
final class JsonPlaces {
  private static final int MOST_IGNORED_NAMES = 50;

  /** The members of a place. */
  private enum Member {
    X,
    Y,
    LAT,
    LON,
    LATITUDE,
    LONGITUDE,
    LNG,
    COORDINATES,
    ID,
    WEIGHT,
    L,
    ZONE;

    private static final Map<String, Member> BY_KEY = new HashMap<>();

    static {
      Arrays.stream(values()).forEach(member -> BY_KEY.put(member.key(), member));
    }

    @SuppressWarnings("EnumOrdinal") // An array by ordinal spares an object for each coordinate.
    int slot() {
      return ordinal();
    }

    String key() {
      return Wording.lower(name());
    }
  }

  private static final List<Member> OTHER_SPELLINGS =
      List.of(Member.LATITUDE, Member.LONGITUDE, Member.LNG);

  private final JsonCursor in;
  private final PlaceList places;
  private final Set<String> ignored = new LinkedHashSet<>();
  private final Set<Member> seen = EnumSet.noneOf(Member.class);
  private final double[] numbers = new double[Member.values().length];
  private final double[] pair = new double[2];

  private JsonPlaces(JsonCursor in, PlaceList places) {
    this.in = in;
    this.places = places;
  }

  static PlaceList read(JsonCursor in, DataKind content, Reading reading) {
    var reader = new JsonPlaces(in, new PlaceList(content, content.pointer(), reading));
    while (in.nextItem()) {
      reader.place();
    }
    reading.ignoredMembers(reader.ignored);
    return reader.places.finish();
  }

  private void place() {
    places.next();
    if (in.isList()) {
      coordinates();
    } else if (in.isObject()) {
      object();
    } else {
      String id = in.id();
      if (id == null) {
        in.mustBe("A place", "a list of coordinates or an object");
      } else {
        places.id(id);
      }
    }
  }

  private void coordinates() {
    int count = in.coordinates();
    if (count > 0) {
      places.position(in.numbers(), count, Form.PLAIN);
    }
  }

  private void object() {
    seen.clear();
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      Member member = Member.BY_KEY.get(name);
      boolean pointsOnly = member == Member.WEIGHT || member == Member.L;
      if (member == null || (pointsOnly && places.content == DataKind.SITES)) {
        ignore(name);
        in.skip();
      } else if (seen.add(member)) {
        member(member);
      } else {
        in.fault(Wording.quote(name) + " is given more than once. Give it once.");
      }
    }
    position();
  }

  private void member(Member member) {
    switch (member) {
      case X, Y, LAT, LON -> numbers[member.slot()] = in.numberOrFault("A coordinate");
      case LATITUDE, LONGITUDE, LNG -> {
        // These count only where the usual names are absent, so their type is judged later.
        numbers[member.slot()] = in.isNumber() ? in.number() : Double.NaN;
        in.skip();
      }
      case COORDINATES -> coordinates();
      case WEIGHT, L -> {
        double value = in.numberOrFault(member == Member.L ? "A point's 'l'" : "A weight");
        if (!Double.isNaN(value)) {
          if (member == Member.L) {
            places.ownL(value);
          } else {
            places.weight(value);
          }
        }
      }
      case ID, ZONE -> {
        String name = in.isNull() ? null : in.idOrFault(member == Member.ID ? "An id" : "A zone");
        if (name != null && member == Member.ID) {
          places.id(name);
        } else if (name != null) {
          places.zone(name);
        }
      }
    }
  }

  private void position() {
    boolean plane = seen.contains(Member.X) || seen.contains(Member.Y);
    boolean degrees = seen.contains(Member.LAT) || seen.contains(Member.LON);
    boolean listed = seen.contains(Member.COORDINATES);
    if ((plane && degrees) || (listed && (plane || degrees))) {
      places.fault(
          "",
          "It has its position in two forms. Give only one of x and y, lat and lon, or coordinates.");
      return;
    }
    if (plane) {
      pair(Member.X, Member.Y, Form.PLANE);
    } else if (!listed) {
      Member lat = firstSeen(Member.LAT, Member.LATITUDE);
      Member lon = firstSeen(Member.LON, firstSeen(Member.LONGITUDE, Member.LNG));
      if (seen.contains(lat) || seen.contains(lon)) {
        pair(
            seen.contains(lon) ? lon : Member.LON,
            seen.contains(lat) ? lat : Member.LAT,
            Form.DEGREES);
      }
    }
    for (Member other : OTHER_SPELLINGS) {
      if (seen.contains(other)) {
        ignore(other.key());
      }
    }
  }

  private Member firstSeen(Member usual, Member other) {
    return seen.contains(usual) ? usual : other;
  }

  private void pair(Member across, Member up, Form form) {
    pair[0] = take(across, up);
    pair[1] = take(up, across);
    if (!Double.isNaN(pair[0]) && !Double.isNaN(pair[1])) {
      places.position(pair, 2, form);
    }
  }

  private double take(Member member, Member partner) {
    if (!seen.remove(member)) {
      places.fault(
          "/" + member.key(),
          "'%s' is missing. Give it beside '%s'.".formatted(member.key(), partner.key()));
      return Double.NaN;
    }
    double value = numbers[member.slot()];
    if (Double.isNaN(value) && OTHER_SPELLINGS.contains(member)) {
      places.fault("/" + member.key(), "A coordinate must be a number.");
    }
    return value;
  }

  private void ignore(String name) {
    if (ignored.size() < MOST_IGNORED_NAMES) {
      ignored.add(name);
    }
  }
}
