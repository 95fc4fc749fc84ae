package io.holdfast.input.json;

import io.holdfast.input.cursor.JsonCursor;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The property of GeoJSON features that gives one part of each place: its id, weight, zone or l.
 */
final class FeatureProperty {
  final Field field;
  private final String role;
  private final @Nullable String named;
  private final Reading reading;
  private @Nullable String foundAs;
  private int features;

  // What the current feature has.
  private boolean present;
  private boolean exact;
  private @Nullable String text;
  private double number = Double.NaN;

  FeatureProperty(String role, Field field, Reading reading) {
    this.role = role;
    this.field = field;
    this.reading = reading;
    named = reading.fields.text(field);
  }

  /** Whether the caller named a property other than the usual one. */
  boolean isRenamed() {
    return named != null && !named.equals(role);
  }

  void startFeature() {
    present = false;
    exact = false;
    text = null;
    number = Double.NaN;
  }

  /**
   * Takes the value at the cursor if the name is this property's. The exact spelling beats another
   * case.
   */
  void offer(String name, JsonCursor in) {
    String wanted = named == null ? role : named;
    if (!name.equals(wanted)
        && (present || wanted.length() == 1 || !name.equalsIgnoreCase(wanted))) {
      return;
    }
    if (exact) {
      in.fault(Wording.quote(name) + " is given more than once. Give it once.");
      return;
    }
    features += present ? 0 : 1;
    present = true;
    exact = name.equals(wanted);
    foundAs = name;
    if (role.equals("id") || role.equals("zone")) {
      text = in.isNull() ? null : in.idOrFault("The property " + Wording.quote(name));
    } else {
      // Layers made from CSV files keep their numbers as text; naming the property vouches for it.
      number = (named != null && in.isText()) ? NumberText.plain(in.text().strip()) : Double.NaN;
      number =
          Double.isNaN(number) ? in.numberOrFault("The property " + Wording.quote(name)) : number;
    }
  }

  /** Gives the latest place what its feature had, and tells whether that was anything. */
  boolean apply(PlaceList places) {
    if (text != null && role.equals("id")) {
      places.id(text);
    } else if (text != null) {
      places.zone(text);
    } else if (Double.isNaN(number)) {
      return false;
    } else if (role.equals("l")) {
      places.ownL(number);
    } else {
      places.weight(number);
    }
    return true;
  }

  /** Notes the property as used, or as missing if the caller named it and it must be there. */
  void report(PlaceList places, boolean needed, Set<String> allNames) {
    if (foundAs != null) {
      reading.used(places.content, role, foundAs);
      if (role.equals("weight") && features < places.count()) {
        reading.warn(
            "missing-weights",
            "%d of the features have no property %s, and were given the weight 1."
                .formatted(places.count() - features, Wording.quote(foundAs)));
      }
    } else if (named != null && needed) {
      reading.fault(
          field.pointer(),
          "No feature of the %s has the property %s.%s The properties are: %s."
              .formatted(
                  places.content.key(),
                  Wording.quote(named),
                  Wording.didYouMean(named, allNames),
                  Wording.list(allNames)));
    }
  }
}
