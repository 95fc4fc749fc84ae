package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the matrix replies of OSRM, Mapbox, openrouteservice, GraphHopper and Google's Distance
 * Matrix. A first pass finds what is on offer and reads the places; a second reads one table.
 */
final class RoutingReply {
  private static final Set<String> MARKS =
      Set.of("durations", "distances", "times", "solution", "origin_addresses", "rows");
  private static final Set<String> REMARKS =
      Set.of("code", "status", "message", "error_message", "error");

  private final Reading reading;
  private final Matrix matrix;
  private final Set<String> tables = new HashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private String distanceUnit = "m";
  private List<String> origins = List.of();
  private List<String> destinations = List.of();

  private RoutingReply(Reading reading) {
    this.reading = reading;
    this.matrix = new Matrix(reading);
  }

  /** Whether an object with these members is a reply, if only one that reports an error. */
  static boolean isMarkedBy(Set<String> members) {
    return !Collections.disjoint(members, MARKS) || members.containsAll(Set.of("code", "message"));
  }

  static Matrix read(JsonFile file, Reading reading) {
    var reply = new RoutingReply(reading);
    file.read(
        in -> {
          in.treatAs("/matrix");
          return reply.survey(in);
        });
    String table = reply.chooseTable();
    file.read(
        in -> {
          in.treatAs("/matrix");
          return reply.table(in, table);
        });
    return reply.finish();
  }

  private RoutingReply survey(JsonCursor in) {
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("solution") && in.isObject()) {
        survey(in);
      } else if (name.equals("metadata")) {
        readUnit(in.value("/matrix/metadata"));
      } else if (in.isList()) {
        surveyList(in, name);
      } else if (REMARKS.contains(name) && in.isText() && remarks.size() < REMARKS.size()) {
        remarks.add(in.text());
      } else {
        in.skip();
      }
    }
    return this;
  }

  private void surveyList(JsonCursor in, String name) {
    switch (name) {
      case "sources" -> matrix.rows.places = waypoints(in);
      case "destinations" -> matrix.columns.places = waypoints(in);
      case "origin_addresses" -> origins = addresses(in);
      case "destination_addresses" -> destinations = addresses(in);
      case "rows" -> tables.addAll(GoogleRows.measures(in));
      default -> {
        if (MARKS.contains(name) && !tables.add(name)) {
          throw Fields.givenTwice(name);
        }
        in.skip();
      }
    }
  }

  /** Openrouteservice repeats the query, which may have asked for kilometres or miles. */
  private void readUnit(Value metadata) {
    if (metadata instanceof Value.Members all
        && all.members().get("query") instanceof Value.Members query
        && query.members().get("units") instanceof Value.Quoted units
        && Set.of("km", "mi").contains(units.given())) {
      distanceUnit = units.given();
    }
  }

  private PlaceList waypoints(JsonCursor in) {
    var places = new PlaceList(DataKind.MATRIX, in.pointer(), reading);
    while (in.nextItem()) {
      places.next();
      if (!in.isObject()) {
        in.skip();
      } else if (in.skipTo("location")) {
        if (in.coordinates() >= 2) {
          places.position(in.numbers(), 2, Form.DEGREES);
        }
        in.skipRest();
      }
    }
    return places;
  }

  private List<String> addresses(JsonCursor in) {
    List<String> addresses = new ArrayList<>();
    while (in.nextItem()) {
      addresses.add(Objects.requireNonNullElse(in.value("/matrix").text(), ""));
    }
    return addresses;
  }

  private String chooseTable() {
    String time = offered("durations", "times", "duration");
    String distance = offered("distances", "distance");
    if (time == null && distance == null) {
      throw reading.fatal(
          "/matrix",
          "The matrix must be a list of rows, or a routing engine's reply with 'durations', 'times', 'distances' or 'rows'."
              + (remarks.isEmpty()
                  ? ""
                  : " This reply has no such table, and says: " + Wording.list(remarks) + "."));
    }
    boolean byTime =
        Measure.choose(time != null, distance != null, DataKind.MATRIX, reading) == Measure.TIME;
    String table = Objects.requireNonNull(byTime ? time : distance);
    matrix.unit = byTime ? "s" : distanceUnit;
    matrix.hasRowList = false;
    reading.used(DataKind.MATRIX, "value", table);
    return table;
  }

  private @Nullable String offered(String... names) {
    return Arrays.stream(names).filter(tables::contains).findFirst().orElse(null);
  }

  private RoutingReply table(JsonCursor in, String table) {
    boolean google = !MARKS.contains(table);
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("solution") && in.isObject()) {
        table(in, table);
      } else if (in.isList() && google && name.equals("rows")) {
        GoogleRows.read(in, table, matrix);
      } else if (in.isList() && !google && name.equals(table)) {
        JsonDistances.rows(in, matrix);
      } else {
        in.skip();
      }
    }
    return this;
  }

  private Matrix finish() {
    matrix.finish();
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
