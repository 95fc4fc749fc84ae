package io.holdfast.engine.space;

/**
 * A metric's arithmetic on stored coordinates. It works in two steps: a cheap <em>key</em> that
 * rises with the distance, and the distance itself, which is only needed for what the key lets
 * pass.
 *
 * <p>The two spherical metrics store unit vectors, and their key is the squared chord.
 */
final class Geometry {
  /** Covers the rounding between a key and its distance. */
  private static final double SLACK = 1 + 1e-12;

  /** Past this squared chord two vectors are so nearly opposite that the chord says too little. */
  private static final double NEARLY_OPPOSITE = 3.99;

  final Metric metric;

  /** The number of stored coordinates of a point. */
  final int dimension;

  private final boolean spherical;
  private final boolean squared;
  private final double radius;

  Geometry(Metric metric, int givenDimension) {
    this.metric = metric;
    dimension = metric == Metric.HAVERSINE ? 3 : givenDimension;
    spherical = metric == Metric.HAVERSINE || metric == Metric.ANGULAR;
    squared = spherical || metric == Metric.EUCLIDEAN;
    radius = metric == Metric.HAVERSINE ? Metric.EARTH_RADIUS : 1;
  }

  /** The caller's coordinates as they are stored. */
  double[] embed(double[] given) {
    return switch (metric) {
      case HAVERSINE -> Sphere.fromDegrees(given);
      case ANGULAR -> Sphere.normalised(given, dimension);
      default -> given;
    };
  }

  boolean isSpherical() {
    return spherical;
  }

  /** The key of the coordinates that start at {@code a[i]} and {@code b[j]}. */
  double key(double[] a, int i, double[] b, int j) {
    if (squared && dimension == 2) {
      double x = a[i] - b[j];
      double y = a[i + 1] - b[j + 1];
      return x * x + y * y;
    }
    double key = 0;
    for (int axis = 0; axis < dimension; axis++) {
      key = fold(key, a[i + axis] - b[j + axis]);
    }
    return key;
  }

  /**
   * No key from {@code a[i]} to a point in the box is smaller. A box is its lows, then its highs.
   */
  double keyToBox(double[] a, int i, double[] boxes, int box) {
    double key = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double below = boxes[box + axis] - a[i + axis];
      double above = a[i + axis] - boxes[box + dimension + axis];
      // At most one of the two is positive, and this finds it without a branch.
      key = fold(key, (below + Math.abs(below) + (above + Math.abs(above))) / 2);
    }
    return key;
  }

  /** No key from {@code a[i]} to a point in the box is larger. */
  double keyAcrossBox(double[] a, int i, double[] boxes, int box) {
    double key = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double below = a[i + axis] - boxes[box + axis];
      double above = boxes[box + dimension + axis] - a[i + axis];
      key = fold(key, below > above ? below : above);
    }
    return key;
  }

  private double fold(double key, double difference) {
    if (squared) {
      return key + difference * difference;
    }
    double size = Math.abs(difference);
    return metric == Metric.MANHATTAN ? key + size : Math.max(key, size);
  }

  double distance(double[] a, int i, double[] b, int j) {
    return distance(key(a, i, b, j), a, i, b, j);
  }

  /** The distance of two points whose key is known. */
  double distance(double key, double[] a, int i, double[] b, int j) {
    if (spherical && key > NEARLY_OPPOSITE) {
      double sum = 0;
      for (int axis = 0; axis < dimension; axis++) {
        double along = a[i + axis] + b[j + axis];
        sum += along * along;
      }
      return radius * (Math.PI - Sphere.angle(sum));
    }
    return fromKey(key);
  }

  /** No two points with this key or a larger one are closer. */
  double leastDistance(double key) {
    return spherical ? fromKey(Math.min(key, NEARLY_OPPOSITE)) / SLACK : fromKey(key);
  }

  private double fromKey(double key) {
    if (spherical) {
      return radius * Sphere.angle(key);
    }
    return squared ? Math.sqrt(key) : key;
  }

  /** No two points within this distance have a larger key. Negative for a negative distance. */
  double keyLimit(double distance) {
    if (!squared || distance < 0) {
      return distance;
    }
    double chord = spherical ? Sphere.chordAtMost(distance / radius) : distance;
    return chord * chord * SLACK;
  }
}
