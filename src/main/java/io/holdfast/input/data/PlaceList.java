package io.holdfast.input.data;

import io.holdfast.engine.space.Spaces;
import io.holdfast.input.Labels;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The points or the sites, as any reader collects them. {@link #next} starts a place, and the
 * setters describe the latest one. Under {@code badRows=skip} the places that were rejected are
 * dropped: the others are then renumbered, and keep their ids and pointers.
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

  public final DataKind content;
  public final PlaceValues values;
  private final Reading reading;
  private final SourceRows rows;
  private final BadRows badRows;
  private final PlaceIds ids;
  private final PlacePositions positions;
  private final Set<Form> forms = EnumSet.noneOf(Form.class);
  private @Nullable String system;

  /** Starts a list whose items are at {@code pointer/0}, {@code pointer/1} and so on. */
  public PlaceList(DataKind content, String pointer, Reading reading) {
    this(new SourceRows(content, pointer, 0, reading.meter), reading);
  }

  private PlaceList(SourceRows rows, Reading reading) {
    this.rows = rows;
    this.reading = reading;
    content = rows.content;
    values = new PlaceValues(rows, reading);
    badRows = new BadRows(rows, reading);
    ids = new PlaceIds(content, reading);
    positions = new PlacePositions(content, reading.meter);
  }

  /** Places of which only the number is known, and perhaps the ids. */
  public static PlaceList implied(
      DataKind content, int count, @Nullable IdTable ids, Reading reading) {
    reading.limits.points().check(count, content.pointer(), content.key());
    var list =
        new PlaceList(new SourceRows(content, content.pointer(), count, reading.meter), reading);
    list.ids.use(ids);
    return list;
  }

  public void next() {
    rows.add();
    if (rows.rowCount() > reading.limits.points().value()) {
      throw reading.limits.points().exceeded(content.pointer(), content.key());
    }
  }

  /** Starts a place that stands on this line of a file. */
  public void next(int line) {
    next();
    rows.line(line);
  }

  public void position(double[] coordinates, int length, Form form) {
    if (dimension() == 0) {
      reading.limits.dimensions().check(length, pointer(latest()), "dimensions");
    } else if (length != dimension()) {
      fault(
          "",
          "It has %s, but those before it have %d. Give all %s the same number."
              .formatted(Wording.count(length, "coordinate"), dimension(), content.key()));
      return;
    }
    for (int axis = 0; axis < length; axis++) {
      if (Math.abs(coordinates[axis]) > Spaces.LARGEST_VALUE) {
        fault("", "A coordinate is larger than " + Spaces.LARGEST_VALUE + ". Use a larger unit.");
      }
    }
    forms.add(form);
    positions.set(latest(), coordinates, length);
  }

  /** Says how all coordinates so far were written after all. */
  public void reinterpret(Form form) {
    forms.clear();
    forms.add(form);
  }

  /** Notes the coordinate system as an EPSG name, a URN or WKT; null if it is not known. */
  public void system(@Nullable String name) {
    system = name;
  }

  public @Nullable String system() {
    return system;
  }

  /** Names the place. An id that is taken is rejected when the list ends. */
  public void id(String id) {
    ids.name(latest(), id);
  }

  /** Names the place, and tells whether the id was free. */
  public boolean tryId(String id) {
    return ids.tryName(latest(), id);
  }

  /** Replaces all ids by distinct ones; null goes back to the indices. */
  public void useIds(@Nullable IdTable table) {
    ids.use(table);
  }

  /** Gives the place an id, a label or a zone. An empty label or zone is none. */
  public void set(PlaceAttribute attribute, String text) {
    if (attribute == PlaceAttribute.ID) {
      id(text);
    } else if (attribute == PlaceAttribute.LABEL && !text.isEmpty()) {
      values.label(text);
    } else if (!text.isEmpty()) {
      values.zone(text);
    }
  }

  /** Gives the place a number, or rejects it for a wrong one. */
  public void set(PlaceAttribute attribute, double number) {
    String fault = attribute.fault(number);
    if (fault == null) {
      values.number(attribute, latest(), number);
    } else {
      fault("/" + attribute.key(), fault);
    }
  }

  /** Gives each place of a finished list a checked number, or NaN for none, from elsewhere. */
  public void setAll(PlaceAttribute attribute, IntToDoubleFunction numberOfPlace) {
    for (int place = 0; place < count(); place++) {
      values.number(attribute, place, numberOfPlace.applyAsDouble(place));
    }
  }

  /** Gives all weights of a list that has none. */
  public void weights(IntToDoubleFunction all) {
    if (!values.has(PlaceAttribute.WEIGHT)) {
      setAll(PlaceAttribute.WEIGHT, all);
    }
  }

  /** Ends the list, which must not be empty, and drops the places that were rejected. */
  public PlaceList finish() {
    if (count() == 0) {
      throw reading.fatal(
          content.pointer(), "There are no " + content.key() + ". Give at least one.");
    }
    ids.complete(count(), badRows::has, this::repeated);
    dropRejected();
    return this;
  }

  private void repeated(int place, int earlier) {
    reject(
        place,
        "/id",
        "The id %s is repeated: %s has it too. Give each its own id%s; one without an id has its index."
            .formatted(
                Wording.quote(idOf(earlier)),
                rows.where(earlier),
                isFromTable() ? ", or name another column in idColumn" : ""));
  }

  /** Holds back the faults of places until the list ends, since fields may follow it. */
  public void holdBackFaults() {
    badRows.holdBack();
  }

  /** Rejects the latest place, for a fault of it or of a member such as {@code /weight}. */
  public void fault(String member, String detail) {
    reject(latest(), member, detail);
  }

  /** Rejects the latest place, for a fault at this pointer. */
  public void faultIn(String pointer, String detail) {
    badRows.reject(latest(), pointer, detail);
  }

  /** Notes a fault, or under {@code badRows=skip} marks the place for {@link #dropRejected}. */
  public void reject(int place, String member, String detail) {
    badRows.reject(place, rows.pointer(place, member), detail);
  }

  /** Whether the place is marked to be dropped. */
  public boolean isRejected(int place) {
    return badRows.has(place);
  }

  /**
   * Drops the marked places with a warning; if none would remain, they are faults after all. Gives
   * the former numbers of those that remain, or null if the list is unchanged.
   */
  public int @Nullable [] dropRejected() {
    int[] remaining = badRows.settle(this::nameOf);
    if (remaining != null) {
      positions.take(positions, count(), remaining);
      ids.keep(remaining);
      rows.keep(remaining);
    }
    return remaining;
  }

  /** Notes a fault that leaving the place out must not mend. */
  public void faultAt(int place, String member, String detail) {
    reading.fault(rows.pointer(place, member), rows.withLine(place, detail));
  }

  public String pointer(int place) {
    return rows.pointer(place);
  }

  /** The pointer of the list that has an item for each place. */
  public String pointer() {
    return rows.pointer;
  }

  public int count() {
    return rows.placeCount();
  }

  private int latest() {
    return rows.rowCount() - 1;
  }

  /** How many places the source has, with those that were dropped. */
  public int sourceCount() {
    return rows.rowCount();
  }

  /** The place's number in its source. */
  public int sourceIndex(int place) {
    return rows.rowOf(place);
  }

  /** Each place's number in its source, or null if none was dropped. */
  public int @Nullable [] sourceIndices() {
    return rows.remaining();
  }

  public int dimension() {
    return positions.dimension();
  }

  public boolean has(Form form) {
    return forms.contains(form);
  }

  /** Whether the places came from a CSV file or a workbook. */
  public boolean isFromTable() {
    return rows.haveLines();
  }

  /** The ids, or null if each is its index. */
  public @Nullable IdTable ids() {
    return ids.table();
  }

  public String idOf(int place) {
    return ids.get(place);
  }

  /** How a message calls the place, in quotes. */
  public String nameOf(int place) {
    return "'" + Wording.place(idOf(place), values.label(place)) + "'";
  }

  public double weightOf(int place) {
    double weight = values.number(PlaceAttribute.WEIGHT, place);
    return Double.isNaN(weight) ? 1 : weight;
  }

  /** The place with this id, or -1. */
  public int indexOf(String id) {
    int place = ids.indexOf(id);
    return place < count() ? place : -1;
  }

  /** All coordinates, with NaN for a place that has none. No place can be added afterwards. */
  public double[] coordinates() {
    return positions.all(count());
  }

  /** Takes another list's coordinates, row by row, if this one has none. */
  public void borrowCoordinates(PlaceList other) {
    if (dimension() == 0 && other.count() == sourceCount()) {
      positions.take(other.positions, other.count(), rows.remaining());
      forms.addAll(other.forms);
    }
  }

  public Labels.Places toLabels() {
    return new Labels.Places(
        ids.toIds(count()),
        dimension(),
        coordinates(),
        values.labels(),
        values.kept(),
        values.firstOffered());
  }
}
