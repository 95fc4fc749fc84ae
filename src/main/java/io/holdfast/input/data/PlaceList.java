package io.holdfast.input.data;

import io.holdfast.engine.space.Spaces;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.Labels;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The points or the sites, as any reader collects them. {@link #next} starts a place, and the
 * setters describe the latest one. An array is kept only for what some place has.
 */
public final class PlaceList {
  /** How the coordinates were written. */
  public enum Form {
    /** A list of numbers. */
    PLAIN,
    /** Named x and y. */
    PLANE,
    /** Named latitude and longitude, or GeoJSON. */
    DEGREES
  }

  private static final int MOST_COORDINATES = Integer.MAX_VALUE / 2;

  public final DataKind content;
  private final Reading reading;
  private final String pointer;
  private final MeteredDoubles growing;
  private final MeteredDoubles weights;
  private final MeteredInts ownL;
  private final MeteredInts zones;
  private final IdTable zoneNames;
  private final MeteredInts lines;
  private final Set<Form> forms = EnumSet.noneOf(Form.class);
  private final PlaceIds ids;
  private double @Nullable [] coordinates;
  private int count;
  private int dimension;

  /** Starts a list whose items are at {@code pointer/0}, {@code pointer/1} and so on. */
  public PlaceList(DataKind content, String pointer, Reading reading) {
    this.content = content;
    this.pointer = pointer;
    this.reading = reading;
    growing = new MeteredDoubles(reading.meter);
    weights = new MeteredDoubles(reading.meter);
    ownL = new MeteredInts(reading.meter);
    zones = new MeteredInts(reading.meter);
    zoneNames = new IdTable(reading.meter);
    lines = new MeteredInts(reading.meter);
    ids = new PlaceIds(content, reading, this::repeated);
  }

  /** Places of which only the number is known, and perhaps the ids. */
  public static PlaceList implied(
      DataKind content, int count, @Nullable IdTable ids, Reading reading) {
    reading.limits.points().check(count, content.pointer(), content.key());
    var list = new PlaceList(content, content.pointer(), reading);
    list.count = count;
    list.ids.use(ids);
    return list;
  }

  public void next() {
    if (++count > reading.limits.points().value()) {
      throw reading.limits.points().exceeded(content.pointer(), content.key());
    }
  }

  /** Starts a place that stands on this line of a file. */
  public void next(int line) {
    next();
    lines.add(line);
  }

  public void position(double[] values, int length, Form form) {
    if (length != dimension && !setDimension(length)) {
      return;
    }
    forms.add(form);
    growing.padTo((count - 1L) * dimension, Double.NaN);
    if ((long) count * dimension > MOST_COORDINATES) {
      throw new InvalidInputException(
          InvalidInputException.Kind.TOO_LARGE,
          content.pointer(),
          "There are more than "
              + MOST_COORDINATES
              + " coordinates in all, which is a fixed limit. Send fewer.");
    }
    for (int axis = 0; axis < length; axis++) {
      if (Math.abs(values[axis]) > Spaces.LARGEST_VALUE) {
        fault("", "A coordinate is larger than " + Spaces.LARGEST_VALUE + ". Use a larger unit.");
      }
      growing.add(values[axis]);
    }
  }

  private boolean setDimension(int length) {
    if (dimension > 0) {
      fault(
          "",
          "It has %s, but those before it have %d. Give all %s the same number."
              .formatted(Wording.count(length, "coordinate"), dimension, content.key()));
      return false;
    }
    reading.limits.dimensions().check(length, pointer(count - 1), "dimensions");
    dimension = length;
    return true;
  }

  /** Says how all coordinates so far were written after all. */
  public void reinterpret(Form form) {
    forms.clear();
    forms.add(form);
  }

  /** Names the place, and notes a fault if the id is taken. */
  public void id(String id) {
    ids.name(count - 1, id);
  }

  /** Names the place, and tells whether the id was free. */
  public boolean tryId(String id) {
    return ids.tryName(count - 1, id);
  }

  /** Goes back to indices as ids. */
  public void dropIds() {
    ids.use(null);
  }

  private void repeated(int place, int first) {
    boolean table = isFromTable();
    faultAt(
        place,
        "/id",
        "The id %s is repeated: %s has it too. Give each its own id%s; one without an id has its index."
            .formatted(
                Wording.quote(idOf(first)),
                table ? "line " + lines.get(first) : pointer(first),
                table ? ", or name another column in idColumn" : ""));
  }

  public void weight(double weight) {
    if (Reading.isAmount(weight)) {
      weights.padTo(count - 1L, 1);
      weights.add(weight + 0.0);
    } else {
      fault("/weight", Reading.amountFault("weight", weight));
    }
  }

  public void ownL(double l) {
    if (l >= 1 && l <= Integer.MAX_VALUE && l == Math.rint(l)) {
      ownL.padTo(count - 1, 0);
      ownL.add((int) l);
    } else {
      fault(
          "/l",
          "A point's 'l' must be a whole number from 1 to k, but is " + Wording.number(l) + ".");
    }
  }

  public void zone(String name) {
    if (!name.isEmpty()) {
      zones.padTo(count - 1, -1);
      zones.add(zoneNames.intern(reading.checkedId(name, content.pointer())));
    }
  }

  /** Ends the list, which must not be empty. */
  public PlaceList finish() {
    if (count == 0) {
      throw reading.fatal(
          content.pointer(), "There are no " + content.key() + ". Give at least one.");
    }
    ids.complete(count);
    return this;
  }

  /** Notes a fault of the latest place, or of a member of it such as {@code /weight}. */
  public void fault(String member, String detail) {
    faultAt(count - 1, member, detail);
  }

  public void faultAt(int place, String member, String detail) {
    if (place < lines.size()) {
      reading.fault(pointer(place), "Line " + lines.get(place) + ": " + detail);
    } else {
      // A GeoJSON feature keeps its members elsewhere.
      reading.fault(pointer(place) + (pointer.equals(content.pointer()) ? member : ""), detail);
    }
  }

  public String pointer(int place) {
    return pointer + "/" + place;
  }

  /** The pointer of the list that has an item for each place. */
  public String pointer() {
    return pointer;
  }

  public int count() {
    return count;
  }

  public int dimension() {
    return dimension;
  }

  public boolean has(Form form) {
    return forms.contains(form);
  }

  /** Whether the places came from a CSV file or a workbook. */
  public boolean isFromTable() {
    return lines.size() > 0;
  }

  /** The ids, or null if each is its index. */
  public @Nullable IdTable ids() {
    return ids.table();
  }

  public String idOf(int place) {
    return ids.get(place);
  }

  /** The place with this id, or -1. */
  public int indexOf(String id) {
    int place = ids.indexOf(id);
    return place < count ? place : -1;
  }

  /** All coordinates, with NaN for a place that has none. No place can be added afterwards. */
  public double[] coordinates() {
    if (coordinates == null) {
      growing.padTo((long) count * dimension, Double.NaN);
      coordinates = growing.drain();
    }
    return coordinates;
  }

  /** Takes another list's coordinates, place by place, if this one has none. */
  public void borrowCoordinates(PlaceList other) {
    if (dimension == 0 && other.count == count) {
      dimension = other.dimension;
      coordinates = other.coordinates();
      forms.addAll(other.forms);
    }
  }

  /** Gives all weights of a list that has none. */
  public void weights(IntToDoubleFunction all) {
    for (int place = 0; place < count; place++) {
      weights.add(all.applyAsDouble(place));
    }
  }

  boolean hasWeights() {
    return weights.size() > 0;
  }

  /** Hands over the weights, or null if all are 1. */
  public double @Nullable [] drainWeights() {
    if (!hasWeights()) {
      return null;
    }
    weights.padTo(count, 1);
    return weights.drain();
  }

  /** Each place's own l, with 0 for none; or null if no place has one. */
  public int @Nullable [] ownLs() {
    return filled(ownL, 0);
  }

  /** Each place's zone, with -1 for none; or null if no place has one. */
  public int @Nullable [] zones() {
    return filled(zones, -1);
  }

  public boolean hasZones() {
    return zones.size() > 0;
  }

  public List<String> zoneNames() {
    return zoneNames.toList();
  }

  private int @Nullable [] filled(MeteredInts values, int absent) {
    if (values.size() == 0) {
      return null;
    }
    values.padTo(count, absent);
    return values.toArray();
  }

  public Labels.Places toLabels() {
    return new Labels.Places(ids.toIds(count), dimension, coordinates());
  }
}
