package io.holdfast.input.data;

import io.holdfast.input.MemoryMeter;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table of distances or times as it was read: a row for each origin, before any matching. */
public final class Matrix {
  /** A cell that was left blank: 0 from a place to itself, and unreachable otherwise. */
  public static final double BLANK = Double.NaN;

  public static final double UNREACHABLE = Double.POSITIVE_INFINITY;

  public final Axis rows = new Axis("row");
  public final Axis columns = new Axis("column");

  /** Row after row. */
  public MeteredDoubles cells;

  public @Nullable String unit;

  /** Whether the origins are known not to be the destinations, even if they are as many. */
  public boolean endsDiffer;

  /** Whether the rows are items of a list, to which a pointer can lead. */
  public boolean hasRowList = true;

  private final Reading reading;

  public Matrix(Reading reading) {
    this.reading = reading;
    cells = new MeteredDoubles(reading.meter);
  }

  /** The origins or the destinations. */
  public static final class Axis {
    public final String noun;
    public int count;

    /** The labels by which points and sites are matched, or null to match them by position. */
    public @Nullable IdTable labels;

    /** What a routing engine told of these places. */
    public @Nullable PlaceList places;

    /** The weights, demands, capacities or opening costs that the table gives these places. */
    public final Map<PlaceAttribute, Amounts> amounts = new EnumMap<>(PlaceAttribute.class);

    public final PlaceRemark notFound = PlaceRemark.notFound();
    public final PlaceRemark farSnaps = PlaceRemark.farSnaps();

    Axis(String noun) {
      this.noun = noun;
    }

    /** The label of a row or column, or else its index. */
    public String name(int index) {
      return labels == null ? Integer.toString(index) : labels.get(index);
    }
  }

  /** A number, or NaN, for each origin or for each destination. */
  public static final class Amounts {
    /** The name of its column or row. */
    public final String name;

    public final MeteredDoubles values;

    /** Why they cannot be used. It matters only if they are at the end that needs them. */
    public @Nullable String fault;

    public Amounts(String name, MemoryMeter meter) {
      this.name = name;
      values = new MeteredDoubles(meter);
    }
  }

  public void add(double cell) {
    if (cells.size() >= reading.limits.matrixCells().value()) {
      throw reading.limits.matrixCells().exceeded("/matrix", "cells in the matrix");
    }
    cells.add(cell + 0.0);
  }

  /** Ends a row of so many cells, which must be as long as the first. */
  public void endRow(int length, String pointer) {
    if (rows.count == 0) {
      columns.count = length;
    } else if (length != columns.count) {
      reading.fault(
          pointer + "/" + rows.count,
          "This row has %s, but the first has %d. Give one for each site, with null where it is unreachable."
              .formatted(Wording.count(length, "cell"), columns.count));
    }
    reading.limits.points().check(++rows.count, "/matrix", "rows");
  }

  /** Ends the matrix, which must not be empty. */
  public Matrix finish() {
    if (rows.count == 0 || columns.count == 0) {
      throw reading.fatal(
          "/matrix", "The matrix is empty. Give a row for each point, with a cell for each site.");
    }
    return this;
  }

  /** Whether either side has these amounts. */
  public boolean gives(PlaceAttribute attribute) {
    return rows.amounts.containsKey(attribute) || columns.amounts.containsKey(attribute);
  }

  public double get(int row, int column) {
    return cells.get((long) row * columns.count + column);
  }
}
