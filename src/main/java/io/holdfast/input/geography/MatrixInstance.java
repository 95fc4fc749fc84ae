package io.holdfast.input.geography;

import io.holdfast.engine.space.Spaces;
import io.holdfast.input.attributes.PlaceAttribute;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.Matrix.Axis;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import io.holdfast.input.positions.LonLatChecks;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a matrix's rows and columns to the points and sites: by label where it has labels. */
final class MatrixInstance {
  /** Rows that are turned into columns together, so that both stay in the cache. */
  private static final int BAND = 64;

  private final Matrix matrix;
  private final Reading reading;
  private final boolean rowsAreSites;
  private final Axis pointAxis;
  private final Axis siteAxis;

  private MatrixInstance(Matrix matrix, boolean rowsAreSites, Reading reading) {
    this.matrix = matrix;
    this.reading = reading;
    this.rowsAreSites = rowsAreSites;
    pointAxis = rowsAreSites ? matrix.columns : matrix.rows;
    siteAxis = rowsAreSites ? matrix.rows : matrix.columns;
  }

  static Instance of(
      Matrix matrix, @Nullable PlaceList points, @Nullable PlaceList sites, Reading reading) {
    String direction = reading.fields.word(Field.DIRECTION, "toSites", "fromSites");
    reading.stopIfFaulty();
    boolean rowsAreSites = "fromSites".equals(direction);
    var rows = new AxisMatch(matrix.rows, reading);
    var columns = new AxisMatch(matrix.columns, reading);
    if (direction == null
        && !(rows.covers(points) && columns.covers(sites))
        && columns.count(points) + rows.count(sites) > rows.count(points) + columns.count(sites)) {
      rowsAreSites = true;
      reading.warn(
          "direction-assumed",
          "By its labels, the matrix runs from the sites to the points, so direction=fromSites was assumed.");
    }
    return new MatrixInstance(matrix, rowsAreSites, reading).layout(points, sites);
  }

  private Instance layout(@Nullable PlaceList givenPoints, @Nullable PlaceList givenSites) {
    PlaceList points = places(givenPoints, DataKind.POINTS, pointAxis);
    boolean same = givenSites == null && isSquare();
    PlaceList sites = same ? points : places(givenSites, DataKind.SITES, siteAxis);
    int[] pointAt = new AxisMatch(pointAxis, reading).find(points);
    reading.stopIfFaulty();
    int[] siteAt = same ? counterparts(pointAt) : new AxisMatch(siteAxis, reading).find(sites);
    reading.stopIfFaulty();
    describe(points, pointAxis, pointAt, PlaceAttribute.of(DataKind.POINTS, !same));
    describe(
        sites,
        siteAxis,
        siteAt,
        same ? List.of(PlaceAttribute.values()) : PlaceAttribute.of(DataKind.SITES, true));
    requireOnItsSide(points, sites);
    double[][] columns = columns(pointAt, siteAt);
    var gaps = new MatrixGaps(columns, points, sites, reading);
    gaps.fillBlanks(pointAxis.labels != null && siteAxis.labels != null);
    gaps.checkLargest();
    if (same) {
      gaps.checkDiagonal();
    } else if (givenSites == null) {
      noteDifferentEnds();
    }
    boolean byRow =
        matrix.hasRowList
            && !rowsAreSites
            && (givenPoints == null || pointAxis.labels == null)
            && points.count() == points.sourceCount();
    String pointList =
        byRow ? "/matrix/" : givenPoints == null ? "/matrix" : points.pointer() + "/";
    return new Instance(
        Spaces.matrix(columns, same),
        points,
        sites,
        LonLatChecks.forDisplay(points, sites, reading),
        matrix.unit,
        pointList,
        same);
  }

  private boolean isSquare() {
    IdTable rows = matrix.rows.labels;
    IdTable columns = matrix.columns.labels;
    return (rows != null && columns != null)
        ? rows.hasSameIds(columns)
        : matrix.rows.count == matrix.columns.count && !matrix.endsDiffer;
  }

  private PlaceList places(@Nullable PlaceList given, DataKind content, Axis axis) {
    PlaceList told = axis.places;
    IdTable ids = axis.labels != null || told == null ? axis.labels : told.ids();
    PlaceList places = given == null ? PlaceList.implied(content, axis.count, ids, reading) : given;
    if (told != null) {
      places.borrowCoordinates(told);
    }
    LonLatChecks.dropOutOfRange(places);
    IdTable own = given == null ? null : given.ids();
    if (own != null && ids != null && axis.labels == null && own.hasSameIds(ids)) {
      // The caller's ids are the reply's addresses, perhaps in another order.
      axis.labels = ids;
    }
    return places;
  }

  /** Where the sites are the points: the column of each row. */
  private int[] counterparts(int[] pointAt) {
    IdTable from = pointAxis.labels;
    IdTable to = siteAxis.labels;
    return from == null || to == null
        ? pointAt
        : Arrays.stream(pointAt).map(index -> to.indexOf(from.get(index))).toArray();
  }

  /** Passes on what the matrix tells of these places, where their own list does not tell it. */
  private void describe(PlaceList places, Axis axis, int[] at, List<PlaceAttribute> wanted) {
    IntFunction<String> ids =
        index ->
            IntStream.range(0, at.length)
                .filter(place -> at[place] == index)
                .mapToObj(places::idOf)
                .findFirst()
                .orElse(Integer.toString(index));
    String noun = axis == pointAxis ? "point" : "site";
    axis.farSnaps.warn(noun, ids, reading);
    axis.notFound.warn(noun, ids, reading);
    axis.amounts.forEach(
        (attribute, amounts) -> {
          if (wanted.contains(attribute)
              && places.values.sourceOf(attribute) == null
              && !places.values.has(attribute)) {
            if (amounts.fault != null) {
              throw reading.fatal(attribute.field().pointer(), amounts.fault);
            }
            reading.fields.take(attribute.field());
            places.setAll(attribute, place -> amounts.values.get(at[place]));
            places.values.source(attribute, amounts.name);
            reading.used(DataKind.MATRIX, attribute.key(), amounts.name);
          }
        });
  }

  /** Refuses, say, weights that the request names and the matrix gives only for the sites. */
  private void requireOnItsSide(PlaceList points, PlaceList sites) {
    for (PlaceAttribute attribute : PlaceAttribute.values()) {
      if (matrix.gives(attribute)
          && attribute.namedIn(reading.fields) != null
          && Stream.of(points, sites)
              .noneMatch(
                  places ->
                      places.values.has(attribute) || places.values.sourceOf(attribute) != null)) {
        throw reading.fatal(
            attribute.field().pointer(),
            "The matrix gives '%s' for the wrong end of its trips: its %ss are the points, and its %ss the sites. Check 'direction'."
                .formatted(attribute.field().key(), pointAxis.noun, siteAxis.noun));
      }
    }
  }

  private double[][] columns(int[] pointAt, int[] siteAt) {
    reading.meter.reserve((8L * pointAt.length + 24) * siteAt.length);
    double[][] columns = new double[siteAt.length][pointAt.length];
    for (int first = 0; first < pointAt.length; first += BAND) {
      int end = Math.min(pointAt.length, first + BAND);
      for (int site = 0; site < siteAt.length; site++) {
        for (int point = first; point < end; point++) {
          columns[site][point] =
              rowsAreSites
                  ? matrix.get(siteAt[site], pointAt[point])
                  : matrix.get(pointAt[point], siteAt[site]);
        }
      }
    }
    return columns;
  }

  private void noteDifferentEnds() {
    IdTable rows = matrix.rows.labels;
    IdTable columns = matrix.columns.labels;
    int shared = rows == null || columns == null ? 0 : rows.sharedWith(columns);
    if (matrix.rows.count == matrix.columns.count && (shared > 0 || matrix.endsDiffer)) {
      reading.warn(
          "labels-differ",
          "The matrix is square, but its rows and columns are not the same places%s. The points are its %ss, and the sites its %ss."
              .formatted(
                  rows == null || columns == null
                      ? ""
                      : ": "
                          + firstMissing(rows, columns)
                          + " is only a row, and "
                          + firstMissing(columns, rows)
                          + " only a column",
                  pointAxis.noun,
                  siteAxis.noun));
    }
  }

  private static String firstMissing(IdTable ids, IdTable from) {
    return IntStream.range(0, ids.size())
        .mapToObj(ids::get)
        .filter(id -> !from.contains(id))
        .map(Wording::quote)
        .findFirst()
        .orElseThrow();
  }
}
