package io.holdfast.input.json;

import io.holdfast.input.InvalidInputException;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.cursor.JsonFile;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.data.PlaceList.Form;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.geography.DataSources;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the features of a GeoJSON FeatureCollection as places. */
final class GeoJsonPlaces {
  private final JsonCursor in;
  private final DataKind content;
  private final Reading reading;
  private final PlaceList places;
  private final MemberPlan plan;
  private final PlaceMembers properties;
  private final boolean takesFeatureIds;
  private final FeatureGeometry geometry;
  private boolean usedFeatureIds;

  private GeoJsonPlaces(JsonCursor in, DataKind content, boolean hasSites, Reading reading) {
    this.in = in;
    this.content = content;
    this.reading = reading;
    in.treatAs(content.pointer());
    places = new PlaceList(content, content.pointer() + "/features", reading);
    plan = new MemberPlan(content, hasSites, true, reading.fields);
    properties = new PlaceMembers(in, places, plan, true, reading);
    geometry = new FeatureGeometry(in, reading.meter);
    String named = plan.named(PlaceAttribute.ID);
    takesFeatureIds = named == null || named.equals("id") || !plan.mustBeFound(PlaceAttribute.ID);
  }

  static PlaceList read(JsonFile file, DataKind content, DataSources data, Reading reading) {
    boolean hasSites = data.has(DataKind.SITES);
    return file.read(
        in -> new GeoJsonPlaces(in, content, hasSites, reading).collection(data.labels()));
  }

  private PlaceList collection(@Nullable Predicate<String> labels) {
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
        places.system(crsName(in.value(in.pointer())));
      } else {
        in.skip();
      }
    }
    if (!listed || !type.equalsIgnoreCase("FeatureCollection")) {
      throw InvalidInputException.unusable(
          content.pointer(),
          "The %s must be a list, or a GeoJSON FeatureCollection with a list of 'features', but this is %s. Export the layer as GeoJSON with a feature for each place."
              .formatted(
                  content.key(),
                  type.isEmpty()
                      ? "an object without a 'type'"
                      : "of type " + Wording.quote(type)));
    }
    warnOfCentroids();
    if (usedFeatureIds) {
      reading.used(content, "id", "id");
      places.values.source(PlaceAttribute.ID, "id");
    }
    if (places.count() > 0) {
      properties.report(plan, usedFeatureIds, labels);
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

  private void warnOfCentroids() {
    if (geometry.others() > 0) {
      reading.warn(
          "lines-as-places",
          "%d of the %s are lines or groups of points. Each stands for its middle. If this is a network, send it as 'edges' or 'roads'."
              .formatted(geometry.others(), content.key()));
    }
    if (geometry.areas() > 0) {
      reading.used(content, "geometry", "centroid");
    }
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
        position();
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

  private void position() {
    double[] position = geometry.read();
    if (position != null) {
      places.position(position, 2, Form.DEGREES);
    }
  }

  private void properties() {
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      properties.read(name);
    }
  }
}
