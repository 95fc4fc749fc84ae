package io.holdfast.input.task;

import io.holdfast.input.attributes.KeptNames;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Fields;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Value;
import io.holdfast.input.fields.Wording;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The members and columns that count only on request: amounts, labels and kept columns. */
final class RequestedColumns {
  private final PlaceList points;
  private final PlaceList sites;
  private final Reading reading;
  private final Fields fields;

  RequestedColumns(PlaceList points, PlaceList sites, Reading reading) {
    this.points = points;
    this.sites = sites;
    this.reading = reading;
    fields = reading.fields;
  }

  /** Each site's capacity, or null if the request gives none. */
  double @Nullable [] capacities() {
    return amounts(PlaceAttribute.CAPACITY, sites, site -> Double.POSITIVE_INFINITY, null);
  }

  double @Nullable [] demands(IntToDoubleFunction weight) {
    return amounts(PlaceAttribute.DEMAND, points, weight, "their weight counts as their demand");
  }

  double @Nullable [] openingCosts() {
    return amounts(PlaceAttribute.OPENING_COST, sites, site -> 0, "they cost nothing to open");
  }

  /**
   * @param ifAbsent what holds for a place without a value, where that is worth a warning
   */
  private double @Nullable [] amounts(
      PlaceAttribute attribute,
      PlaceList places,
      IntToDoubleFunction absent,
      @Nullable String ifAbsent) {
    Field field = attribute.field();
    String name = attribute.namedIn(fields);
    if (name == null) {
      warnOfUnused(attribute, places);
      return sameForAll(field, places.count());
    }
    fields.take(field);
    if (places.values.sourceOf(attribute) == null && !places.values.has(attribute)) {
      String list = attribute == PlaceAttribute.DEMAND ? "points" : "sites";
      reading.fault(
          field.pointer(),
          missing(list, name, places.values.offered())
              + " '%s' is such a name, or one number for all.".formatted(field.key()));
      return null;
    }
    int[] lacking = {0};
    double[] all =
        places.values.drain(
            attribute,
            place -> {
              lacking[0]++;
              return absent.applyAsDouble(place);
            });
    if (lacking[0] > 0 && (ifAbsent != null || lacking[0] == all.length)) {
      reading.warn(
          "missing-values",
          "%d of the %s have no value in %s, so %s."
              .formatted(
                  lacking[0],
                  places.content.key(),
                  Wording.quote(name),
                  ifAbsent == null ? "they have no limit" : ifAbsent));
    }
    return all;
  }

  private double @Nullable [] sameForAll(Field field, int count) {
    Value value = fields.take(field);
    if (value != null && value.number() == null) {
      reading.fault(
          field.pointer(),
          "'%s' must be a number, or the name of a member or column, but is %s."
              .formatted(field.key(), value.describe()));
      return null;
    }
    Double amount = fields.amount(field);
    if (amount == null) {
      return null;
    }
    reading.meter.reserve(8L * count);
    double[] all = new double[count];
    Arrays.fill(all, amount);
    return all;
  }

  /** Warns of a column of the attribute's name, or of one that is called as the number is spelt. */
  private void warnOfUnused(PlaceAttribute attribute, PlaceList places) {
    String number = fields.peek(attribute.field());
    for (String name : places.values.offered()) {
      boolean inUse =
          Arrays.stream(PlaceAttribute.values())
              .map(places.values::sourceOf)
              .anyMatch(name::equals);
      if (attribute.isSpeltAs(name) && !inUse) {
        reading.warn(
            "column-not-used",
            "The %s have a member or column %s, which is not in use. To use it, give %s=%s%s."
                .formatted(
                    places.content.key(),
                    Wording.quote(name),
                    attribute.key(),
                    Wording.shorten(name),
                    attribute == PlaceAttribute.DEMAND ? " beside 'capacity'" : ""));
      } else if (name.equals(number) && !name.matches("\\d")) {
        reading.warn(
            "column-not-used",
            "%1$s=%2$s was read as one number for all. For the column of that name, give \"%1$s\": \"%2$s\" in JSON."
                .formatted(attribute.key(), name));
      }
    }
  }

  /** Checks that the points or the sites have what labelColumn and keepColumns name. */
  void checkNames() {
    Set<String> offered = new LinkedHashSet<>(points.values.offered());
    offered.addAll(sites.values.offered());
    boolean found = fields.isUsed(Field.LABEL_COLUMN);
    String label = fields.text(Field.LABEL_COLUMN);
    if (label != null && !found && offered.stream().noneMatch(label::equalsIgnoreCase)) {
      reading.fault(Field.LABEL_COLUMN.pointer(), missing("points or sites", label, offered));
    }
    fields.take(Field.KEEP_COLUMNS);
    List<String> absent = new KeptNames(fields).missingFrom(offered);
    for (String name : absent) {
      reading.fault(Field.KEEP_COLUMNS.pointer(), missing("points or sites", name, offered));
    }
  }

  private static String missing(String places, String name, Set<String> offered) {
    return "The %s have no member or column %s.%s %s"
        .formatted(
            places,
            Wording.quote(name),
            Wording.didYouMean(name, offered),
            offered.isEmpty()
                ? "Give them as objects, GeoJSON or a table."
                : "They have: " + Wording.list(offered) + ".");
  }
}
