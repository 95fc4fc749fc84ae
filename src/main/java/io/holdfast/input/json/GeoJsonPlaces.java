package io.holdfast.input.json;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the Point features of a GeoJSON FeatureCollection. */
public final class GeoJsonPlaces {
  /** WGS 84, and the datums within a few metres of it: NAD83, ETRS89, GDA94, GDA2020 and others. */
  private static final Pattern DEGREES =
      Pattern.compile(
          "(?i).*(CRS:?8[34]h?|\\b(4326|4979|4269|4258|4283|7844|4167|4171|4617|4674|6668|4490))");

  private final JsonCursor in;
  private final DataKind content;
  private final Reading reading;
  private final PlaceList places;
  private final MemberPlan plan;
  private final PlaceMembers properties;
  private final boolean takesFeatureIds;
  private final double[] position = new double[2];
  private @Nullable String crs;
  private boolean usedFeatureIds;

  private GeoJsonPlaces(JsonCursor in, DataKind content, boolean hasSites, Reading reading) {
    this.in = in;
    this.content = content;
    this.reading = reading;
    in.treatAs(content.pointer());
    places = new PlaceList(content, content.pointer() + "/features", reading);
    plan = new MemberPlan(content, hasSites, true, reading.fields);
    properties = new PlaceMembers(in, places, plan, reading);
    String named = plan.named(PlaceAttribute.ID);
    takesFeatureIds = named == null || named.equals("id") || !plan.mustBeFound(PlaceAttribute.ID);
  }

  static PlaceList read(JsonFile file, DataKind content, boolean hasSites, Reading reading) {
    return file.read(in -> new GeoJsonPlaces(in, content, hasSites, reading).collection());
  }

  private PlaceList collection() {
    String type = "";
    boolean listed = false;
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("features") && in.isList()) {
        if (listed) {
          throw Fields.givenTwice(name);
        }
        listed = true;
        in.withFaultsTo(places::faultIn, this::features);
      } else if (name.equals("type")) {
        type = in.text();
      } else if (name.equals("crs")) {
        crs = crsName(in.value(in.pointer()));
      } else {
        in.skip();
      }
    }
    if (!listed || !type.equalsIgnoreCase("FeatureCollection")) {
      throw InvalidInputException.unusable(
          content.pointer(),
          "The %s must be a list, or a GeoJSON FeatureCollection with a list of 'features', but this is %s. Export the layer as GeoJSON with a Point feature for each place."
              .formatted(
                  content.key(),
                  type.isEmpty()
                      ? "an object without a 'type'"
                      : "of type " + Wording.quote(type)));
    }
    checkCrs();
    if (usedFeatureIds) {
      reading.used(content, "id", "id");
    }
    if (places.count() > 0) {
      properties.report(plan, usedFeatureIds);
    }
    return places.finish();
  }

  private static @Nullable String crsName(@Nullable Value crs) {
    if (crs instanceof Value.Members object) {
      return Stream.of("properties", "name", "code", "href")
          .map(key -> crsName(object.members().get(key)))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    return crs instanceof Value.Numeric code
        ? "EPSG:" + code.describe()
        : crs == null ? null : crs.text();
  }

  /** Whether a coordinate system, by name or EPSG number, is longitude and latitude. */
  public static boolean isDegrees(String crs) {
    return DEGREES.matcher(Wording.shorten(crs)).matches();
  }

  private void checkCrs() {
    if (crs == null || isDegrees(crs)) {
      return;
    }
    String metric = reading.fields.peek(Field.METRIC);
    if (metric == null || metric.equalsIgnoreCase("haversine")) {
      throw reading.fatal(
          content.pointer() + "/crs",
          "The coordinate system %s is not WGS 84 longitude and latitude. Export the layer in EPSG:4326, or, if it is projected, give metric=euclidean to measure in its own units."
              .formatted(Wording.quote(crs)));
    }
    places.reinterpret(Form.PLANE);
  }

  private void features() {
    while (in.nextItem()) {
      feature();
    }
  }

  private void feature() {
    places.next();
    if (!in.isObject()) {
      in.mustBe("A feature", "an object");
      return;
    }
    String featureId = null;
    boolean placed = false;
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("geometry") && in.isObject() && !placed) {
        placed = true;
        geometry();
      } else if (name.equals("properties") && in.isObject()) {
        properties();
      } else {
        featureId = name.equals("id") ? in.id() : featureId;
        in.skip();
      }
    }
    if (!properties.endPlace() && featureId != null && takesFeatureIds) {
      usedFeatureIds = true;
      places.id(featureId);
    }
  }

  private void geometry() {
    String type = "";
    int count = 0;
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      if (name.equals("type")) {
        type = in.text();
      } else if (name.equals("coordinates") && in.isList()) {
        count = position(true);
      } else {
        in.skip();
      }
    }
    if (!type.equalsIgnoreCase("Point") && !(type.equalsIgnoreCase("MultiPoint") && count > 0)) {
      in.fault(
          "The geometry is of type %s, but only single points are read. Convert the layer first, for example with Centroids or Multipart to Singleparts in QGIS."
              .formatted(Wording.quote(type)));
    } else if (count < 2) {
      in.fault(
          "A Point's coordinates must be two numbers, [longitude, latitude], and perhaps an altitude.");
    } else {
      places.position(position, 2, Form.DEGREES);
    }
  }

  /** Reads a position, or a list that holds just one. Gives its length, or -1 for anything else. */
  private int position(boolean mayNest) {
    int count = 0;
    int inner = 0;
    boolean sound = true;
    for (; in.nextItem(); count++) {
      if (count == 0 && mayNest && in.isList()) {
        inner = position(false);
      } else if (count < 2 && in.isNumber()) {
        position[count] = in.number();
      } else {
        sound &= count >= 2;
        in.skip();
      }
    }
    if (inner != 0) {
      return count == 1 ? inner : -1;
    }
    return sound ? count : -1;
  }

  private void properties() {
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      properties.read(name);
    }
  }
}
