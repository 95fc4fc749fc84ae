package io.holdfast.engine.space;

import java.util.Arrays;

/** Properties of a table of distances among one set of places. */
final class SquareTables {
  /** The triangle check takes cubic time: about half a second at this size. */
  private static final int LARGEST_CHECKED = 1500;

  /** Distances computed along a straight line break the inequality by their rounding. */
  private static final double TOLERANCE = 1 + 1e-13;

  private SquareTables() {}

  static boolean isSymmetric(double[][] table) {
    for (int i = 0; i < table.length; i++) {
      for (int j = 0; j < i; j++) {
        if (table[i][j] != table[j][i]) {
          return false;
        }
      }
    }
    return true;
  }

  /** False also for a table that is too large to check. */
  static boolean isMetric(double[][] table) {
    if (table.length > LARGEST_CHECKED || !isSymmetric(table)) {
      return false;
    }
    double[] detour = new double[table.length];
    for (int from = 0; from < table.length; from++) {
      if (table[from][from] != 0) {
        return false;
      }
      Arrays.fill(detour, Double.POSITIVE_INFINITY);
      for (int via = 0; via < table.length; via++) {
        shorten(detour, table[from][via], table[via], from);
      }
      for (int to = 0; to < from; to++) {
        if (table[from][to] > detour[to] * TOLERANCE) {
          return false;
        }
      }
    }
    return true;
  }

  private static void shorten(double[] detour, double firstLeg, double[] secondLegs, int count) {
    for (int to = 0; to < count; to++) {
      detour[to] = Math.min(detour[to], firstLeg + secondLegs[to]);
    }
  }

  /** The table with the shorter of each pair's two directions; itself if it is symmetric. */
  static double[][] shorterWay(double[][] table) {
    if (isSymmetric(table)) {
      return table;
    }
    double[][] copy = Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
    keepShorterWay(copy);
    return copy;
  }

  static void keepShorterWay(double[][] table) {
    for (int i = 0; i < table.length; i++) {
      for (int j = 0; j < i; j++) {
        table[i][j] = Math.min(table[i][j], table[j][i]);
        table[j][i] = table[i][j];
      }
    }
  }
}
