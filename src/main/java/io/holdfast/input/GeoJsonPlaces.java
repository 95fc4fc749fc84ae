package io.holdfast.input;

import io.holdfast.input.PlaceList.Form;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the Point features of a GeoJSON FeatureCollection. */
final class GeoJsonPlaces {
  /** WGS 84, and the datums within a few metres of it: NAD83, ETRS89, GDA94, GDA2020 and others. */
  private static final Pattern DEGREES =
      Pattern.compile(
          "(?i).*(CRS:?8[34]h?|\\b(4326|4979|4269|4258|4283|7844|4167|4171|4617|4674|6668|4490))");

  private static final int MOST_PROPERTY_NAMES = 200;

  private final JsonCursor in;
  private final Content content;
  private final Reading reading;
  private final PlaceList places;
  private final List<Property> wanted = new ArrayList<>();
  private final Set<String> propertyNames = new LinkedHashSet<>();
  private final double[] position = new double[2];
  private @Nullable String id;
  private @Nullable String crs;
  private boolean usedFeatureIds;

  /** A property that gives a part of each place. */
  private static final class Property {
    final String role;
    final Field field;
    final @Nullable String named;
    @Nullable String foundAs;
    int lastPlace = -1;
    int places;

    Property(String role, Field field, @Nullable String named) {
      this.role = role;
      this.field = field;
      this.named = named;
    }

    boolean matches(String name) {
      return (foundAs != null && named != null)
          ? foundAs.equals(name) || named.equals(name)
          : name.equalsIgnoreCase(named == null ? role : named);
    }
  }

  private GeoJsonPlaces(JsonCursor in, Content content, boolean hasSites, Reading reading) {
    this.in = in;
    this.content = content;
    this.reading = reading;
    in.treatAs(content.pointer());
    places = new PlaceList(content, content.pointer() + "/features", reading);
    boolean sites = content == Content.SITES;
    want(
        "id",
        sites && reading.fields.has(Field.SITE_ID_COLUMN) ? Field.SITE_ID_COLUMN : Field.ID_COLUMN);
    if (sites || !hasSites) {
      want("zone", Field.ZONE_COLUMN);
    }
    if (!sites) {
      want("weight", Field.WEIGHT_COLUMN);
      want("l", Field.L_COLUMN);
    }
  }

  static PlaceList read(JsonFile file, Content content, boolean hasSites, Reading reading) {
    return file.read(in -> new GeoJsonPlaces(in, content, hasSites, reading).collection());
  }

  private void want(String role, Field field) {
    wanted.add(new Property(role, field, reading.fields.text(field)));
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
        while (in.nextItem()) {
          feature();
        }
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
                  type.isEmpty() ? "an object without a 'type'" : "of type " + Text.quote(type)));
    }
    checkCrs();
    places.finish();
    wanted.forEach(this::report);
    return places;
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
  static boolean isDegrees(String crs) {
    return DEGREES.matcher(Text.shorten(crs)).matches();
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
              .formatted(Text.quote(crs)));
    }
    places.reinterpret(Form.PLANE);
  }

  private void feature() {
    places.next();
    if (!in.isObject()) {
      in.mustBe("A feature", "an object");
      return;
    }
    id = null;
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
    Property idProperty = wanted.get(0);
    if (id != null) {
      places.id(id);
    } else if (featureId != null
        && (idProperty.named == null
            || idProperty.named.equals("id")
            || content == Content.SITES)) {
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
              .formatted(Text.quote(type)));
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
      if (propertyNames.size() < MOST_PROPERTY_NAMES) {
        propertyNames.add(Text.shorten(name));
      }
      for (Property property : wanted) {
        if (property.matches(name)) {
          property(property, name);
        }
      }
      in.skip();
    }
  }

  private void property(Property property, String name) {
    if (property.lastPlace == places.count()) {
      in.fault(
          "Two properties of this feature could be its %s. Remove one.".formatted(property.role));
      return;
    }
    property.foundAs = name;
    property.lastPlace = places.count();
    property.places++;
    switch (property.role) {
      case "id" -> id = in.isNull() ? null : in.idOrFault("An id");
      case "zone" ->
          places.zone(in.isNull() ? "" : Objects.requireNonNullElse(in.idOrFault("A zone"), ""));
      default -> {
        // Layers made from CSV files keep their numbers as text; naming the property vouches for
        // it.
        double value =
            property.named != null && in.isText()
                ? NumberText.plain(in.text().strip())
                : Double.NaN;
        value = Double.isNaN(value) ? in.numberOrFault("The property " + Text.quote(name)) : value;
        if (!Double.isNaN(value) && property.role.equals("l")) {
          places.ownL(value);
        } else if (!Double.isNaN(value)) {
          places.weight(value);
        }
      }
    }
  }

  private void report(Property property) {
    boolean isId = property.role.equals("id");
    if (property.foundAs != null) {
      reading.used(content, property.role, property.foundAs);
      if (property.role.equals("weight") && property.places < places.count()) {
        reading.warn(
            "missing-weights",
            "%d of the features have no property %s, and were given the weight 1."
                .formatted(places.count() - property.places, Text.quote(property.foundAs)));
      }
    } else if (isId && usedFeatureIds) {
      reading.used(content, "id", "id");
    } else if (property.named != null
        && !(content == Content.SITES && property.field == Field.ID_COLUMN)) {
      reading.fault(
          property.field.pointer(),
          "No feature of the %s has the property %s.%s The properties are: %s."
              .formatted(
                  content.key(),
                  Text.quote(property.named),
                  Text.didYouMean(property.named, propertyNames),
                  Text.list(propertyNames)));
    }
  }
}
