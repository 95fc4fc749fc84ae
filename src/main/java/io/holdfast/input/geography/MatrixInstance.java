package io.holdfast.input.geography;

import io.holdfast.engine.space.Indices;
import io.holdfast.engine.space.Spaces;
import io.holdfast.input.data.IdTable;
import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.Matrix.Axis;
import io.holdfast.input.data.MeteredDoubles;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.DataKind;
import io.holdfast.input.fields.Field;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.util.Arrays;
import java.util.stream.IntStream;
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
  private long blanks;
  private long ownBlanks;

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
    if (direction == null
        && matches(points, matrix.columns) + matches(sites, matrix.rows)
            > matches(points, matrix.rows) + matches(sites, matrix.columns)
        && !(isCovered(points, matrix.rows) && isCovered(sites, matrix.columns))) {
      rowsAreSites = true;
      reading.warn(
          "direction-assumed",
          "By its labels, the matrix runs from the sites to the points, so direction=fromSites was assumed.");
    }
    return new MatrixInstance(matrix, rowsAreSites, reading).layout(points, sites);
  }

  /** How many of the places have their id among the axis's labels. */
  private static long matches(@Nullable PlaceList places, Axis axis) {
    IdTable labels = axis.labels;
    if (places == null || labels == null) {
      return 0;
    }
    return IntStream.range(0, places.count())
        .filter(place -> labels.contains(places.idOf(place)))
        .count();
  }

  private static boolean isCovered(@Nullable PlaceList places, Axis axis) {
    return places == null || axis.labels == null || matches(places, axis) == places.count();
  }

  private Instance layout(@Nullable PlaceList givenPoints, @Nullable PlaceList givenSites) {
    PlaceList points = places(givenPoints, DataKind.POINTS, pointAxis);
    boolean same = givenSites == null && isSquare();
    PlaceList sites = same ? points : places(givenSites, DataKind.SITES, siteAxis);
    int[] pointAt = match(points, pointAxis);
    reading.stopIfFaulty();
    int[] siteAt =
        same && (pointAxis.labels == null || siteAxis.labels == null)
            ? pointAt
            : match(sites, siteAxis);
    reading.stopIfFaulty();
    takeWeights(points, pointAt);
    double[][] columns = columns(pointAt, siteAt);
    fillBlanks(columns, points, sites);
    if (same) {
      checkDiagonal(columns, points);
    } else if (givenSites == null) {
      noteDifferentEnds();
    }
    boolean byRow =
        matrix.hasRowList && !rowsAreSites && (givenPoints == null || pointAxis.labels == null);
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
    IdTable own = given == null ? null : given.ids();
    if (own != null && ids != null && axis.labels == null && own.hasSameIds(ids)) {
      // The caller's ids are the reply's addresses, perhaps in another order.
      axis.labels = ids;
    }
    return places;
  }

  /** Each place's row or column. */
  private int[] match(PlaceList places, Axis axis) {
    reading.meter.reserve(4L * places.count());
    IdTable labels = axis.labels;
    String key = places.content.key();
    if (labels == null) {
      if (places.count() != axis.count) {
        reading.fault(
            places.content.pointer(),
            "There are %d %s, but the matrix has %s. Give one %s for each, in the same order; direction=fromSites says that the rows are the sites."
                .formatted(places.count(), key, Wording.count(axis.count, axis.noun), axis.noun));
      }
      return Indices.upTo(places.count());
    }
    int[] at = new int[places.count()];
    Arrays.setAll(at, place -> labels.indexOf(places.idOf(place)));
    if (Arrays.stream(at).allMatch(index -> index < 0)) {
      throw reading.fatal(
          places.content.pointer(),
          "No id of the %s is among the matrix's %s labels: the ids are like %s, and the labels like %s. Name the matching column in %s, or check 'direction'."
              .formatted(
                  key,
                  axis.noun,
                  Wording.quote(places.idOf(0)),
                  Wording.quote(labels.get(0)),
                  places.content == DataKind.SITES ? "siteIdColumn" : "idColumn"));
    }
    for (int place = 0; place < at.length; place++) {
      if (at[place] < 0) {
        places.faultAt(
            place,
            "/id",
            "The matrix has no %s labelled %s. Add it, or remove this place."
                .formatted(axis.noun, Wording.quote(places.idOf(place))));
      }
    }
    if (at.length < axis.count) {
      reading.warn(
          "unused-labels",
          "%d of the matrix's %ss are not among the %s, and were left out."
              .formatted(axis.count - at.length, axis.noun, key));
    }
    return at;
  }

  private void takeWeights(PlaceList points, int[] pointAt) {
    MeteredDoubles weights = pointAxis.weights;
    if (pointAxis.weightClash != null) {
      throw reading.fatal(Field.WEIGHT_COLUMN.pointer(), pointAxis.weightClash);
    }
    if (weights != null) {
      points.weights(point -> weights.get(pointAt[point]));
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

  private void fillBlanks(double[][] columns, PlaceList points, PlaceList sites) {
    boolean labelled = pointAxis.labels != null && siteAxis.labels != null;
    for (int site = 0; site < columns.length; site++) {
      int own = points == sites ? site : labelled ? points.indexOf(sites.idOf(site)) : -1;
      double[] column = columns[site];
      for (int point = 0; point < column.length; point++) {
        if (Double.isNaN(column[point])) {
          blanks++;
          ownBlanks += point == own ? 1 : 0;
          column[point] = point == own ? 0 : Matrix.UNREACHABLE;
        }
      }
    }
    if (blanks > ownBlanks || (blanks > 0 && points != sites)) {
      reading.warn(
          "blank-cells",
          "The matrix gives no value for %s. Read as unreachable: %d. Read as 0, from a place to itself: %d."
              .formatted(Wording.count(blanks, "pair"), blanks - ownBlanks, ownBlanks));
    }
  }

  private void checkDiagonal(double[][] columns, PlaceList points) {
    for (int place = 0; place < columns.length; place++) {
      if (columns[place][place] != 0) {
        reading.warn(
            "nonzero-diagonal",
            "The matrix is square, so its sites were taken to be its points, but the distance from %s to itself is not 0. The cells were used as given. If the sites are other places, give 'sites'."
                .formatted(Wording.quote(points.idOf(place))));
        return;
      }
    }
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
