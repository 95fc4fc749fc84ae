package io.holdfast.input.routing;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.MeteredDoubles;
import io.holdfast.input.data.PairList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Measure;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a reply that has an object for each trip: Google's Routes API, Valhalla's verbose form, or
 * pgRouting's rows as JSON. Both measures are kept, since the request may choose one later.
 */
final class TripList {
  /** What a member of a trip gives. */
  private enum Member {
    ORIGIN_INDEX("originindex", "fromindex"),
    DESTINATION_INDEX("destinationindex", "toindex"),
    ORIGIN("startvid", "from", "origin"),
    DESTINATION("endvid", "to", "destination"),
    TIME("duration", "time"),
    USUAL_TIME("staticduration"),
    METRES("distancemeters"),
    DISTANCE("distance", "aggcost", "cost"),
    CONDITION("condition"),
    STATUS("status"),
    FALLBACK("fallbackinfo"),
    ERROR("error"),
    OTHER;

    private static final Map<String, Member> BY_KEY = new HashMap<>();

    static {
      for (Member member : values()) {
        member.keys.forEach(key -> BY_KEY.put(key, member));
      }
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> keys;

    Member(String... keys) {
      this.keys = List.of(keys);
    }

    /** Google's client libraries write origin_index for originIndex. */
    static Member named(String name) {
      return BY_KEY.getOrDefault(Wording.lower(name).replace("_", ""), OTHER);
    }
  }

  /** One trip, as far as it has been read. Google leaves out an index or a distance of 0. */
  private static final class Trip {
    int originIndex;
    int destinationIndex;
    @Nullable String origin;
    @Nullable String destination;
    double time = Double.NaN;
    double usualTime = Double.NaN;
    double distance = Double.NaN;
    String condition = "";
    int status;
    String message = "";
  }

  private static final int STATUS_NOT_FOUND = 5;

  private final Reading reading;
  private final PairList pairs;
  private final MeteredDoubles times;
  private final MeteredDoubles distances;
  private final JsonAmounts timeAmounts = new JsonAmounts(true);
  private final JsonAmounts distanceAmounts = new JsonAmounts(true);
  private final FailedTrips failures = new FailedTrips();
  private @Nullable String timeName;
  private @Nullable String distanceName;
  private boolean inMetres;
  private boolean inTraffic;
  private long fallbacks;

  TripList(Reading reading) {
    this.reading = reading;
    pairs = new PairList(reading);
    times = new MeteredDoubles(reading.meter);
    distances = new MeteredDoubles(reading.meter);
  }

  /** Whether an object with this member is surely such a trip, and no place. */
  static boolean isMarkedBy(String name) {
    return Wording.lower(name)
        .matches("(origin|destination|from|to)_?index|distance_?meters|start_vid");
  }

  /** Takes a trip, or a list of them. */
  void add(JsonCursor in) {
    if (in.isList()) {
      while (in.nextItem()) {
        add(in);
      }
    } else if (in.isObject()) {
      var trip = new Trip();
      for (String name = in.nextMember(); name != null; name = in.nextMember()) {
        member(in, name, trip);
        in.skip();
      }
      keep(trip, in);
    } else {
      in.mustBe("A trip", "an object");
    }
  }

  private void member(JsonCursor in, String name, Trip trip) {
    switch (Member.named(name)) {
      case ORIGIN_INDEX -> trip.originIndex = index(in);
      case DESTINATION_INDEX -> trip.destinationIndex = index(in);
      case ORIGIN -> trip.origin = in.idOrFault("An origin");
      case DESTINATION -> trip.destination = in.idOrFault("A destination");
      case TIME -> {
        timeName = name;
        trip.time = time(in);
      }
      case USUAL_TIME -> {
        timeName = timeName == null ? name : timeName;
        trip.usualTime = time(in);
      }
      case METRES, DISTANCE -> {
        distanceName = name;
        inMetres |= Member.named(name) == Member.METRES;
        trip.distance = distanceAmounts.cell(in);
      }
      case CONDITION -> trip.condition = Objects.requireNonNullElse(in.id(), "");
      case STATUS -> status(in, trip);
      case FALLBACK -> fallbacks += in.isObject() ? 1 : 0;
      case ERROR -> {
        var error = new EngineError();
        error.read(in);
        if (!error.isEmpty()) {
          throw error.refusal(reading);
        }
      }
      case OTHER -> {}
    }
  }

  private static int index(JsonCursor in) {
    if (in.isNumber() && in.number() >= 0 && in.number() % 1 == 0) {
      return (int) in.number();
    }
    in.mustBe("An index", "a whole number from 0");
    return 0;
  }

  /** Google writes "90s", and its client libraries {"seconds": "90"}. */
  private double time(JsonCursor in) {
    if (!in.isObject()) {
      return timeAmounts.cell(in);
    }
    double seconds = 0;
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("seconds") || name.equals("nanos")) {
        seconds += timeAmounts.cell(in) / (name.equals("nanos") ? 1e9 : 1);
      } else {
        in.fault("A duration must be a number, text such as \"90s\", or an object with 'seconds'.");
      }
    }
    return seconds;
  }

  private static void status(JsonCursor in, Trip trip) {
    if (!in.isObject()) {
      return;
    }
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("code") && in.isNumber()) {
        trip.status = (int) in.number();
      } else if (name.equals("message")) {
        trip.message = in.text();
      }
      in.skip();
    }
  }

  private void keep(Trip trip, JsonCursor in) {
    boolean labelled = trip.origin != null || trip.destination != null;
    if (labelled != (pairs.size() == 0 ? labelled : pairs.isLabelled())
        || (trip.origin == null) != (trip.destination == null)) {
      in.fault("Each trip must name its origin and its destination, all in the same way.");
      return;
    }
    if (trip.origin != null && trip.destination != null) {
      pairs.add(trip.origin, trip.destination);
    } else {
      pairs.add(trip.originIndex, trip.destinationIndex);
    }
    int origin = pairs.origin(pairs.size() - 1);
    int destination = pairs.destination(pairs.size() - 1);
    if (trip.status == STATUS_NOT_FOUND) {
      failures.notFound(origin, destination);
    } else if (trip.status != 0) {
      failures.error(Wording.quote(trip.status + " " + trip.message));
    } else {
      failures.found(origin, destination);
    }
    inTraffic |= Math.abs(trip.time - trip.usualTime) > 0;
    double time = Double.isNaN(trip.time) ? trip.usualTime : trip.time;
    // The conditions have the numbers 1 and 2 where a client library writes numbers.
    boolean exists = trip.condition.equals("ROUTE_EXISTS") || trip.condition.equals("1");
    boolean missing =
        trip.status != 0 || trip.condition.equals("ROUTE_NOT_FOUND") || trip.condition.equals("2");
    times.add(missing ? Matrix.UNREACHABLE : time);
    distances.add(
        missing ? Matrix.UNREACHABLE : exists && Double.isNaN(trip.distance) ? 0 : trip.distance);
  }

  /** Fills the matrix with the measure that the request asks for, and takes the reply's unit. */
  void spread(Matrix matrix, @Nullable String distanceUnit) {
    reading.stopIfFaulty();
    if (timeName == null && distanceName == null) {
      throw reading.fatal(
          "/matrix",
          "A row must be a list of numbers. Objects are read as trips, but none has a 'duration', 'time', 'distanceMeters', 'distance' or 'agg_cost'.");
    }
    boolean byTime =
        Measure.choose(timeName != null, distanceName != null, DataKind.MATRIX, reading)
            == Measure.TIME;
    reading.used(
        DataKind.MATRIX, "value", Objects.requireNonNull(byTime ? timeName : distanceName));
    pairs.spread(
        matrix, byTime ? times : distances, (trip, fault) -> reading.fault("/matrix", fault));
    matrix.unit = byTime ? (pairs.isLabelled() ? null : "s") : inMetres ? "m" : distanceUnit;
    (byTime ? timeAmounts : distanceAmounts).warn(reading);
    failures.report(matrix, reading);
    if (byTime && inTraffic) {
      reading.warn(
          "traffic-used",
          "The reply gives times in traffic, so 'duration' was used, and not 'staticDuration'.");
    }
    if (fallbacks > 0) {
      reading.warn(
          "guessed-cells",
          "For %s the routing engine fell back on another way of routing than was asked for ('fallbackInfo')."
              .formatted(Wording.count(fallbacks, "trip")));
    }
  }
}
