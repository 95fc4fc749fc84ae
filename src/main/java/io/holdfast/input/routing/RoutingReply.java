package io.holdfast.input.routing;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Measure;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the matrix replies of OSRM, Mapbox, openrouteservice, GraphHopper, Valhalla and Google's
 * Distance Matrix. A first pass finds what is on offer and reads the places; a second reads one
 * table.
 */
public final class RoutingReply {
  private static final String VALHALLA = "sources_to_targets";
  private static final Set<String> TABLES = Set.of("durations", "distances", "times");

  /** The members that hold the tables in GraphHopper's and Valhalla's replies. */
  private static final Set<String> WRAPPERS = Set.of("solution", VALHALLA);

  private static final Set<String> OTHER_MARKS =
      Set.of("origin_addresses", "rows", "message", "error", "error_message");

  private final Reading reading;
  private final Matrix matrix;
  private final Set<String> tables = new HashSet<>();
  private final EngineError error = new EngineError();
  private final JsonAmounts amounts = new JsonAmounts(true);
  private @Nullable TripList trips;
  private @Nullable String statedUnit;
  private String usualUnit = "m";
  private List<String> origins = List.of();
  private List<String> destinations = List.of();

  private RoutingReply(Reading reading) {
    this.reading = reading;
    this.matrix = new Matrix(reading);
  }

  /** Whether an object with these members is a reply, if only one that reports an error. */
  public static boolean isMarkedBy(Set<String> members) {
    return Stream.of(TABLES, WRAPPERS, OTHER_MARKS)
        .anyMatch(marks -> !Collections.disjoint(members, marks));
  }

  public static Matrix read(JsonFile file, Reading reading) {
    var reply = new RoutingReply(reading);
    file.read(
        in -> {
          in.treatAs("/matrix");
          return reply.survey(in);
        });
    if (reply.trips != null) {
      reply.trips.spread(reply.matrix, reply.distanceUnit());
    } else {
      String table = reply.chooseTable();
      file.read(
          in -> {
            in.treatAs("/matrix");
            return reply.table(in, table);
          });
    }
    return reply.finish();
  }

  private RoutingReply survey(JsonCursor in) {
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      usualUnit = name.equals(VALHALLA) ? "km" : usualUnit;
      if (in.isList()) {
        surveyList(in, name);
      } else if (WRAPPERS.contains(name) && in.isObject()) {
        survey(in);
      } else if (name.equals("metadata")) {
        // Openrouteservice repeats the query, which may have asked for kilometres or miles.
        if (in.value("/matrix/metadata") instanceof Value.Members all
            && all.members().get("query") instanceof Value.Members query
            && query.members().get("units") instanceof Value.Quoted units) {
          noteUnit(units.given());
        }
      } else if (name.equals("units")) {
        noteUnit(in.text());
      } else if (EngineError.MEMBERS.contains(name)) {
        error.read(in);
      } else {
        in.skip();
      }
    }
    return this;
  }

  private void surveyList(JsonCursor in, String name) {
    switch (name) {
      case "sources" -> Waypoints.read(in, matrix.rows, reading);
      case "destinations", "targets" -> Waypoints.read(in, matrix.columns, reading);
      case "origin_addresses" -> origins = addresses(in);
      case "destination_addresses" -> destinations = addresses(in);
      case "rows" -> tables.addAll(GoogleRows.measures(in));
      case "fallback_speed_cells" -> noteGuesses(in);
      case "hints" -> readHints(in);
      case VALHALLA -> {
        if (trips != null) {
          throw Fields.givenTwice(name);
        }
        trips = new TripList(reading);
        trips.add(in);
      }
      default -> {
        if (TABLES.contains(name) && !tables.add(name)) {
          throw Fields.givenTwice(name);
        }
        in.skip();
      }
    }
  }

  private void noteUnit(String unit) {
    switch (unit) {
      case "km", "kilometers" -> statedUnit = "km";
      case "mi", "miles" -> statedUnit = "mi";
      default -> {}
    }
  }

  private String distanceUnit() {
    return Objects.requireNonNullElse(statedUnit, usualUnit);
  }

  private void noteGuesses(JsonCursor in) {
    long guesses = 0;
    for (; in.nextItem(); guesses++) {
      in.skip();
    }
    if (guesses > 0) {
      reading.warn(
          "guessed-cells",
          "The routing engine found no route for %s, and guessed from the straight line ('fallback_speed_cells'). Ask it without fallback_speed to have them unreachable."
              .formatted(Wording.count(guesses, "trip")));
    }
  }

  /** GraphHopper lists the places that it did not find, if it was asked to go on without them. */
  private void readHints(JsonCursor in) {
    while (in.nextItem()) {
      if (in.value("/matrix/hints") instanceof Value.Members hint) {
        noteNotFound(hint.members().get("invalid_from_points"), matrix.rows);
        noteNotFound(hint.members().get("invalid_to_points"), matrix.columns);
      }
    }
  }

  private static void noteNotFound(@Nullable Value indices, Matrix.Axis axis) {
    if (indices instanceof Value.Items list) {
      for (Value item : list.items()) {
        if (item instanceof Value.Numeric index) {
          axis.notFound.add((int) index.given().doubleValue(), "");
        }
      }
    }
  }

  private List<String> addresses(JsonCursor in) {
    List<String> addresses = new ArrayList<>();
    while (in.nextItem()) {
      addresses.add(Objects.requireNonNullElse(in.value("/matrix").text(), ""));
    }
    return addresses;
  }

  private String chooseTable() {
    String time = offered("durations", "times", GoogleRows.IN_TRAFFIC, "duration");
    String distance = offered("distances", "distance");
    if (time == null && distance == null) {
      throw error.refusal(reading);
    }
    boolean byTime =
        Measure.choose(time != null, distance != null, DataKind.MATRIX, reading) == Measure.TIME;
    String table = Objects.requireNonNull(byTime ? time : distance);
    matrix.unit = byTime ? "s" : distanceUnit();
    matrix.hasRowList = false;
    reading.used(DataKind.MATRIX, "value", table);
    return table;
  }

  private @Nullable String offered(String... names) {
    return Arrays.stream(names).filter(tables::contains).findFirst().orElse(null);
  }

  private RoutingReply table(JsonCursor in, String table) {
    boolean google = !TABLES.contains(table);
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (WRAPPERS.contains(name) && in.isObject()) {
        table(in, table);
      } else if (in.isList() && google && name.equals("rows")) {
        GoogleRows.read(in, table, matrix, amounts, reading);
      } else if (in.isList() && !google && name.equals(table)) {
        amounts.rows(in, matrix);
      } else {
        in.skip();
      }
    }
    return this;
  }

  private Matrix finish() {
    matrix.finish();
    amounts.warn(reading);
    name(matrix.rows, origins);
    name(matrix.columns, destinations);
    PlaceList from = matrix.rows.places;
    PlaceList to = matrix.columns.places;
    matrix.endsDiffer =
        !origins.equals(destinations)
            || (from != null && to != null && !Arrays.equals(from.coordinates(), to.coordinates()));
    return matrix;
  }

  /** Addresses serve as ids where they differ from each other. */
  private void name(Matrix.Axis axis, List<String> addresses) {
    if (axis.places != null && axis.places.count() != axis.count) {
      throw reading.fatal(
          axis.places.pointer(),
          "The reply lists %s for %s. Send it as the routing engine gave it."
              .formatted(
                  Wording.count(axis.places.count(), "place"),
                  Wording.count(axis.count, axis.noun)));
    }
    var ids = new IdTable(reading.meter);
    long longest = reading.limits.idLength().value();
    if (addresses.size() == axis.count
        && addresses.stream().allMatch(a -> !a.isEmpty() && a.length() <= longest && ids.add(a))) {
      axis.places = PlaceList.implied(DataKind.MATRIX, axis.count, ids, reading);
    }
  }
}
