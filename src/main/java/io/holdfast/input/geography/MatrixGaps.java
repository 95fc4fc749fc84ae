package io.holdfast.input.geography;

import io.holdfast.input.data.Matrix;
import io.holdfast.input.data.PlaceList;
import io.holdfast.input.fields.NumberText;
import io.holdfast.input.fields.Reading;
import io.holdfast.input.fields.Wording;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Settles what a matrix leaves open: its blanks, and numbers that may stand for no route. */
final class MatrixGaps {
  /**
   * All nines, a power of ten, or the digits of the largest 16-, 32- or 64-bit integer or float.
   */
  private static final Pattern STAND_IN =
      Pattern.compile(
          "9{3,}|1|32767|65535|21474836[45]\\d*|4294967\\d*|9223372\\d*|1844674\\d*|34028\\d*");

  /** How many times the next largest value such a number must be, and any other number. */
  private static final double STAND_IN_GAP = 3;

  private static final double ANY_GAP = 1000;

  private final double[][] columns;
  private final PlaceList points;
  private final PlaceList sites;
  private final Reading reading;

  MatrixGaps(double[][] columns, PlaceList points, PlaceList sites, Reading reading) {
    this.columns = columns;
    this.points = points;
    this.sites = sites;
    this.reading = reading;
  }

  /** A blank is 0 from a place to itself, and unreachable otherwise. */
  void fillBlanks(boolean labelled) {
    int[] own = ownPoints(labelled);
    long blanks = 0;
    long ownBlanks = 0;
    for (int site = 0; site < columns.length; site++) {
      double[] column = columns[site];
      for (int point = 0; point < column.length; point++) {
        if (Double.isNaN(column[point])) {
          blanks++;
          ownBlanks += point == own[site] ? 1 : 0;
          column[point] = point == own[site] ? 0 : Matrix.UNREACHABLE;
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

  /**
   * The point that each site is, or -1. Two lists that are both numbered share ids by chance, which
   * shows where places of the same id are apart.
   */
  private int[] ownPoints(boolean labelled) {
    int[] own = new int[columns.length];
    Arrays.setAll(
        own, site -> points == sites ? site : labelled ? points.indexOf(sites.idOf(site)) : -1);
    int[] namesakes = IntStream.range(0, own.length).filter(site -> own[site] >= 0).toArray();
    boolean byChance =
        Arrays.stream(namesakes).allMatch(site -> NumberText.isNumber(sites.idOf(site)))
            && Arrays.stream(namesakes).noneMatch(site -> columns[site][own[site]] == 0)
            && Arrays.stream(namesakes)
                .anyMatch(site -> columns[site][own[site]] > 0 || lieApart(own[site], site));
    if (byChance) {
      Arrays.fill(own, -1);
    }
    return own;
  }

  private boolean lieApart(int point, int site) {
    int dimension = points.dimension();
    return dimension == sites.dimension()
        && IntStream.range(0, dimension)
            .anyMatch(
                axis ->
                    Math.abs(
                            points.coordinates()[point * dimension + axis]
                                - sites.coordinates()[site * dimension + axis])
                        > 1e-3);
  }

  void checkDiagonal() {
    for (int place = 0; place < columns.length; place++) {
      if (columns[place][place] != 0) {
        reading.warn(
            "nonzero-diagonal",
            "The matrix is square, so its sites were taken to be its points, but the distance from %s to itself is not 0. The cells were used as given. If the sites are other places, give 'sites'."
                .formatted(points.nameOf(place)));
        return;
      }
    }
  }

  /** Warns if the largest value stands so far above the rest that it may mean "no route". */
  void checkLargest() {
    double largest = 0;
    double next = 0;
    long count = 0;
    int farSite = 0;
    int farPoint = 0;
    for (int site = 0; site < columns.length; site++) {
      double[] column = columns[site];
      for (int point = 0; point < column.length; point++) {
        double value = column[point];
        if (value <= next || value == Matrix.UNREACHABLE) {
          continue;
        }
        if (value > largest) {
          next = largest;
          largest = value;
          count = 1;
          farSite = site;
          farPoint = point;
        } else if (value == largest) {
          count++;
        } else {
          next = value;
        }
      }
    }
    if (largest >= 999
        && next > 0
        && largest >= next * (isStandIn(largest) ? STAND_IN_GAP : ANY_GAP)) {
      reading.warn(
          "large-values",
          "The matrix has %s for %s, such as from %s to %s, and nothing else above %s. It was used as a distance. If it stands for no route, write inf, or null in JSON."
              .formatted(
                  Wording.number(largest),
                  Wording.count(count, "pair"),
                  points.nameOf(farPoint),
                  sites.nameOf(farSite),
                  Wording.number(next)));
    }
  }

  private static boolean isStandIn(double value) {
    String digits = BigDecimal.valueOf(value).stripTrailingZeros().unscaledValue().toString();
    return STAND_IN.matcher(digits).matches();
  }
}
