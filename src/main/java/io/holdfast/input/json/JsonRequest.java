package io.holdfast.input.json;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.InvalidInputException.Fault;
import io.holdfast.input.InvalidInputException.Kind;
import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.geography.DataSources;
import io.holdfast.input.routing.MatrixList;
import io.holdfast.input.routing.RoutingReply;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON document: a request, or a file of one kind of data. Lists are read at once. GeoJSON
 * and routing replies depend on fields that may follow them, so they wait for a second pass.
 */
public final class JsonRequest {
  /** The part of a form, or the member of a GeoJSON body, that holds the request's fields. */
  public static final String OPTIONS = "options";

  private static final Set<String> GEOJSON_MARKS =
      Set.of("features", "geometry", "geometries", "coordinates", "arcs");

  /** Fields whose names other programs' files use too. They count beside any other field. */
  private static final Set<Field> COMMON_WORDS =
      EnumSet.of(
          Field.CRS,
          Field.LAYER,
          Field.MAP,
          Field.PROFILE,
          Field.AVOID,
          Field.DIRECTED,
          Field.START,
          Field.BUDGET,
          Field.CAPACITY,
          Field.DEMAND,
          Field.RESERVE);

  private final JsonFile file;
  private final DataSources data;
  private final Reading reading;
  private final Set<String> known = new HashSet<>();
  private final Map<Field, Value> doubtful = new EnumMap<>(Field.class);
  private final Set<String> unknown = new LinkedHashSet<>();

  private JsonRequest(JsonFile file, DataSources data, Reading reading) {
    this.file = file;
    this.data = data;
    this.reading = reading;
  }

  /** Takes what the file is said to hold, or null for a request or any data. */
  public static void read(
      JsonFile file, @Nullable DataKind content, DataSources data, Reading reading) {
    var request = new JsonRequest(file, data, reading);
    if (file.read(in -> request.document(in, content))) {
      request.judgeMembers(content);
    }
  }

  /**
   * Reads the fields that a file of data carries, unless the request gives l, and so has its own.
   */
  public static void readOwnOptions(JsonFile file, Reading reading) {
    if (reading.fields.isGiven(Field.L)) {
      reading.warn(
          "unused-fields", "The file's own 'options' were left out, since the request gives 'l'.");
      return;
    }
    file.read(
        in -> {
          if (!in.isObject()) {
            throw InvalidInputException.malformed(
                "/" + OPTIONS, "The options must be a JSON object, such as {\"k\": 2, \"l\": 1}.");
          }
          for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            Field field = Field.named(name);
            if (field == null) {
              throw InvalidInputException.malformed(
                  "/" + OPTIONS + Wording.step(name),
                  "There is no option " + Wording.quote(name) + "." + Field.adviceOn(name));
            }
            reading.fields.put(field, value(in, field, reading));
          }
          return in;
        });
  }

  /** Tells whether the document is an object. */
  private boolean document(JsonCursor in, @Nullable DataKind content) {
    if (in.isObject()) {
      members(in);
      return true;
    }
    if (!in.isList() || (content == null && !reading.fields.has(Field.L))) {
      throw InvalidInputException.malformed(
          content == null ? "" : content.pointer(),
          "The JSON must be an object such as {\"k\": 2, \"l\": 1, \"points\": [[0, 0], [1, 1]]}, or a list of points with the other fields as parameters.");
    }
    DataKind held =
        content == null
            ? Objects.requireNonNullElseGet(
                data.statedContent(),
                () -> MatrixList.holdsTrips(file) ? DataKind.MATRIX : DataKind.POINTS)
            : content;
    in.treatAs(held.pointer());
    list(in, file, held);
    return false;
  }

  private void members(JsonCursor in) {
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      Field field = Field.named(name);
      DataKind content = DataKind.named(name);
      if (field == null && content == null) {
        if (unknown.size() < InvalidInputException.MOST_ERRORS) {
          unknown.add(name);
        }
        in.skip();
      } else if (known.isEmpty() && field != null && COMMON_WORDS.contains(field)) {
        if (doubtful.put(field, value(in, field, reading)) != null) {
          throw Fields.givenTwice(name);
        }
      } else {
        member(in, name, field, content);
      }
    }
    if (unknown.isEmpty()) {
      acceptDoubtful();
    }
  }

  private void member(
      JsonCursor in, String name, @Nullable Field field, @Nullable DataKind content) {
    acceptDoubtful();
    if (!known.add(name)) {
      throw Fields.givenTwice(name);
    } else if (field != null) {
      reading.fields.put(field, value(in, field, reading));
    } else if (content != null) {
      dataMember(in, content);
    }
  }

  private void acceptDoubtful() {
    doubtful.forEach(reading.fields::put);
    doubtful.keySet().forEach(field -> known.add(field.key()));
    doubtful.clear();
  }

  /** Reads the value of a field. */
  public static Value value(JsonCursor in, Field field, Reading reading) {
    if (field != Field.ASSIGNMENTS || !in.isList()) {
      return in.value(field.pointer());
    }
    if (in.pointer().isEmpty()) {
      in.treatAs(field.pointer());
    }
    return JsonAssignments.read(in, reading);
  }

  private void dataMember(JsonCursor in, DataKind content) {
    if (in.isList()) {
      list(in, file.member(content.key()), content);
    } else if (in.isObject() && content != DataKind.EDGES) {
      in.skip();
      foreign(file.member(content.key()), content);
    } else if (!in.isNull()) {
      in.mustBe(Wording.quote(content.key()), "a list");
    }
  }

  private void list(JsonCursor in, JsonFile source, DataKind content) {
    switch (content) {
      case POINTS, SITES ->
          data.places(
              content, JsonPlaces.read(in, source, content, source.equals(file), data, reading));
      case MATRIX -> data.matrix(MatrixList.read(in, reading));
      case EDGES -> data.edges(JsonEdges.read(in, reading)::finish);
    }
  }

  private void foreign(JsonFile value, DataKind content) {
    switch (content) {
      case POINTS, SITES ->
          data.places(content, () -> GeoJsonPlaces.read(value, content, data, reading));
      case MATRIX -> data.matrix(() -> RoutingReply.read(value, reading));
      case EDGES ->
          throw reading.fatal(
              "/edges",
              "Edges must be a list of [from, to, length], or a CSV file with those columns.");
    }
  }

  /** A document with none of a request's fields is another program's file. */
  private void judgeMembers(@Nullable DataKind content) {
    boolean geoJson = unknown.contains("type") && !Collections.disjoint(unknown, GEOJSON_MARKS);
    if (known.isEmpty() && content != null) {
      foreign(file, content);
    } else if (known.isEmpty() && (geoJson || unknown.contains("features"))) {
      if (unknown.contains(OPTIONS)) {
        readOwnOptions(file.member(OPTIONS), reading);
      }
      foreign(file, DataKind.POINTS);
    } else if (known.isEmpty() && RoutingReply.isMarkedBy(unknown)) {
      foreign(file, DataKind.MATRIX);
    } else if (!unknown.isEmpty()) {
      String advice =
          geoJson
              ? " Put GeoJSON under 'points', or send it alone with the other fields as parameters."
              : "";
      throw new InvalidInputException(
          Kind.MALFORMED,
          unknown.stream()
              .map(
                  name ->
                      new Fault(
                          Wording.step(name),
                          "There is no field "
                              + Wording.quote(name)
                              + "."
                              + (geoJson ? advice : Field.adviceOn(name))))
              .toList());
    }
  }
}
