package io.holdfast.engine.space;

/** Unit vectors, and the angles between them. */
final class Sphere {
  /** The Taylor coefficients of asin(x) / x in x squared: enough for full precision to x = 1/2. */
  private static final double[] ASIN = asinSeries(26);

  private Sphere() {}

  /** Unit vectors for {@code [lon, lat]} pairs. */
  static double[] fromDegrees(double[] lonLat) {
    int count = lonLat.length / 2;
    double[] vectors = new double[Math.multiplyExact(count, 3)];
    for (int i = 0; i < count; i++) {
      // One place must give one vector: on the antimeridian, and at the poles.
      double lon = Math.toRadians(lonLat[2 * i] == -180 ? 180 : lonLat[2 * i]);
      double lat = Math.toRadians(lonLat[2 * i + 1]);
      double across = Math.abs(lonLat[2 * i + 1]) == 90 ? 0 : Math.cos(lat);
      vectors[3 * i] = across * Math.cos(lon);
      vectors[3 * i + 1] = across * Math.sin(lon);
      vectors[3 * i + 2] = Math.sin(lat);
    }
    return vectors;
  }

  /** Each non-zero vector, scaled to length 1. */
  static double[] normalised(double[] given, int dimension) {
    double[] vectors = new double[given.length];
    for (int start = 0; start < given.length; start += dimension) {
      // Scaling by the largest coordinate first keeps tiny vectors' squares from vanishing.
      double largest = 0;
      for (int i = start; i < start + dimension; i++) {
        largest = Math.max(largest, Math.abs(given[i]));
      }
      double squares = 0;
      for (int i = start; i < start + dimension; i++) {
        vectors[i] = given[i] / largest;
        squares += vectors[i] * vectors[i];
      }
      double length = Math.sqrt(squares);
      for (int i = start; i < start + dimension; i++) {
        vectors[i] /= length;
      }
    }
    return vectors;
  }

  /** The angle between two unit vectors. On Java 17, Math.asin is a native call, and too slow. */
  static double angle(double squaredChord) {
    double half = Math.min(1, Math.sqrt(squaredChord) / 2);
    return half <= 0.5 ? 2 * asin(half) : Math.PI - 4 * asin(Math.sqrt((1 - half) / 2));
  }

  /** At least the chord of this angle, and barely more. */
  static double chordAtMost(double angle) {
    if (angle >= 3) {
      return Double.POSITIVE_INFINITY;
    }
    double square = angle * angle;
    return angle * (1 - square / 24 * (1 - square / 80));
  }

  private static double asin(double x) {
    double square = x * x;
    double fourth = square * square;
    int terms = x < 1.0 / 128 ? 4 : x < 1.0 / 8 ? 10 : ASIN.length;
    double even = 0;
    double odd = 0;
    for (int i = terms - 2; i >= 0; i -= 2) {
      even = even * fourth + ASIN[i];
      odd = odd * fourth + ASIN[i + 1];
    }
    return x * (even + odd * square);
  }

  private static double[] asinSeries(int terms) {
    double[] series = new double[terms];
    double ratio = 1;
    for (int n = 0; n < terms; n++) {
      series[n] = ratio / (2 * n + 1);
      ratio *= (2.0 * n + 1) / (2 * n + 2);
    }
    return series;
  }
}
